import { isObject } from '../expression/value.js';
import type { ComparisonHooks } from '../run/comparison.js';
import type { FlowContext } from '../run/context.js';
import { Fault } from '../source/fault.js';
import { addressesIn, inboxes } from '../steps/mock/running.js';

/** Where a step of a journey runs. The mark is handed down to everything within a sub-flow that runs `once`. */
export type JourneyContext = FlowContext & { isOnce?: boolean };

/** A WebSocket has the origin of its handshake. */
export const webOrigin = (url: string): string | undefined => URL.parse(url.replace(/^ws/i, 'http'))?.origin;

export function parseOrigin(text: string): string {
  const url = URL.parse(text.replace(/^ws/i, 'http'));
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !url.host.includes('*'))
    return url.origin;
  throw new Fault(`An origin to allow is a scheme, a host and a port, such as https://cdn.example.com, not "${text}"`);
}

function isMock(origin: string, context: FlowContext): boolean {
  return Object.values(addressesIn(context)).some(
    (address) =>
      isObject(address) &&
      inboxes.has(address) &&
      [address.url, address.localUrl].some((url) => typeof url === 'string' && webOrigin(url) === origin),
  );
}

/** Sees each message as it leaves, a redirect's and a script's too, and lets it go only to these origins or a mock. */
export function originGuard(origins: string[], onRefusal: (message: string) => void): ComparisonHooks {
  const prefixes = origins.map((origin) => `${origin}/`);
  return {
    isReference: false,
    observe: () => undefined,
    afterSteps: () => undefined,
    guardFor:
      (context: JourneyContext) =>
      ({ url }) => {
        if (context.isOnce || prefixes.some((prefix) => url.startsWith(prefix))) return;
        const origin = webOrigin(url) ?? url;
        if (origins.includes(origin) || isMock(origin, context)) return;
        const message = `No load is sent to ${origin}, which is not a named target`;
        onRefusal(message);
        throw new Fault(message, { hint: `If it is yours to load, pass --allow-origin ${origin}.` });
      },
  };
}
