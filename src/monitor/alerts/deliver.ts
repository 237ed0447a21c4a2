import { setTimeout as sleep } from 'node:timers/promises';
import type { HttpClient } from '../../http/client.js';
import type { Header } from '../../http/exchange.js';
import { messageOf } from '../../source/fault.js';
import { MB } from '../../source/size.js';

interface Receiver {
  url: string;
  headers: Header[];
  redact: (text: string) => string;
}

interface Refusal {
  reason: string;
  /** Set where another attempt may fare better. */
  retryInMs?: number;
}

const ATTEMPTS = 3;
const TIMEOUT_MS = 10_000;
const PAUSE_MS = 1000;

/** A hook's address is its password, and an error page may echo any part of it. */
function withoutAddress(text: string, { url, redact }: Receiver): string {
  const parts = url.replace(/^\w+:\/\/[^/?]*/, '').match(/[^/?&=]{8,}/g) ?? [];
  return parts.reduce((rest, part) => rest.replaceAll(part, '***'), redact(text));
}

async function post(receiver: Receiver, body: Buffer, client: HttpClient): Promise<Refusal | undefined> {
  const typed = receiver.headers.some(([name]) => name.toLowerCase() === 'content-type');
  const headers: Header[] = typed ? receiver.headers : [...receiver.headers, ['Content-Type', 'application/json']];
  // A redirect would turn the post into a GET, whose 200 would look like a delivery.
  const limits = { timeoutMs: TIMEOUT_MS, followRedirects: false, maxResponseSize: MB };
  try {
    const response = await client.send({ method: 'POST', url: receiver.url, headers, body, ...limits });
    const { status, statusText } = response;
    if (status >= 200 && status < 300) return undefined;
    const said = withoutAddress(response.bytes.toString(), receiver).replace(/\s+/g, ' ').trim().slice(0, 200);
    const reason = `it answered ${status} ${withoutAddress(statusText, receiver)}`.trim() + (said && `: ${said}`);
    if (status !== 429 && status < 500) return { reason };
    const asked = Number(response.headers.get('retry-after')?.[0]) * 1000;
    return { reason, retryInMs: asked >= 0 ? Math.min(asked, TIMEOUT_MS) : PAUSE_MS };
  } catch (error) {
    return { reason: withoutAddress(messageOf(error), receiver), retryInMs: PAUSE_MS };
  }
}

/** Posts JSON, and returns the redacted reason where it did not arrive. Twice is better than never, so it retries. */
export async function deliver(message: object, receiver: Receiver, client: HttpClient): Promise<string | undefined> {
  const body = Buffer.from(JSON.stringify(message));
  for (let attempt = 1; ; attempt++) {
    const refusal = await post(receiver, body, client);
    if (refusal?.retryInMs === undefined || attempt === ATTEMPTS) return refusal?.reason;
    await sleep(refusal.retryInMs);
  }
}
