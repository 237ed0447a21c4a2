import { isObject, type ValueObject } from '../../expression/value.js';
import { MOCKS } from '../../flow/mock/mocks.js';
import type { Inbox } from './inbox.js';
import type { FlowContext } from '../../run/context.js';

/**
 * Keyed by the value of `mocks.NAME`, so that a mock can be found wherever that variable is visible, including
 * sub-flows.
 */
export const inboxes = new WeakMap<ValueObject, Inbox>();

export function addressesIn({ variables }: FlowContext): ValueObject {
  const addresses = variables.all()[MOCKS];
  return isObject(addresses) ? addresses : {};
}

export function inboxesIn(context: FlowContext): Map<string, Inbox> {
  const entries = Object.entries(addressesIn(context)).flatMap(([name, address]) => {
    const inbox = isObject(address) ? inboxes.get(address) : undefined;
    return inbox ? [[name, inbox] as const] : [];
  });
  return new Map(entries);
}
