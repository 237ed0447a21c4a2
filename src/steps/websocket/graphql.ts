import { toJson, tryParseJson } from '../../expression/json.js';
import { isObject, memberOf, type Value } from '../../expression/value.js';
import { now } from '../../source/clock.js';
import { Fault } from '../../source/fault.js';
import { graphqlErrorsIn } from '../channel/graphql-errors.js';
import type { MessageQueue } from '../channel/queue.js';

export const GRAPHQL_PROTOCOL = 'graphql-transport-ws';

const ID = '1';
const LONGEST_WAIT_FOR_PONG_MS = 1000;

/** One operation over graphql-transport-ws. Its results go to the queue, and the protocol's other messages do not. */
export class Subscription {
  readonly #seen = new Set<Value | undefined>();

  constructor(
    private readonly queue: MessageQueue,
    private readonly write: (text: string) => Promise<void>,
  ) {}

  /** Says whether the server accepted the connection in time. `operation` is the JSON of a GraphQL request. */
  async start(operation: string, params: Value | undefined, timeoutMs: number, signal?: AbortSignal): Promise<boolean> {
    this.#send({ type: 'connection_init', ...(params !== undefined && { payload: params }) });
    await this.queue.waitFor(() => this.#seen.has('connection_ack'), timeoutMs, signal);
    if (!this.#seen.has('connection_ack')) return false;
    this.#send({ id: ID, type: 'subscribe', payload: tryParseJson(operation) ?? null });
    // Nothing confirms a subscription. A pong at least shows that the server has read it before the next step acts.
    this.#send({ type: 'ping' });
    await this.queue.waitFor(() => this.#seen.has('pong'), LONGEST_WAIT_FOR_PONG_MS, signal);
    return true;
  }

  stop(): void {
    this.#send({ id: ID, type: 'complete' });
  }

  receive(text: string): void {
    const message = tryParseJson(text) ?? null;
    if (!isObject(message))
      return this.queue.fail(new Fault(`The server sent a message that is not ${GRAPHQL_PROTOCOL}`));
    const type = memberOf(message, 'type');
    const payload = memberOf(message, 'payload') ?? null;
    if (type === 'connection_ack' || type === 'pong') {
      this.#seen.add(type);
      this.queue.wake();
    }
    if (type === 'ping') this.#send({ type: 'pong' });
    if (type === 'next') this.#push(payload);
    if (type === 'error') this.#push({ errors: payload });
    if (type === 'error' || type === 'complete') this.queue.end({ reason: 'The server ended the subscription' });
  }

  #push(result: Value): void {
    this.queue.push({ text: toJson(result), arrivedAt: now(), errors: graphqlErrorsIn(result) });
  }

  /** A write fails only when the connection has closed, which the queue reports with its reason. */
  #send(message: Value): void {
    this.write(toJson(message)).catch(() => undefined);
  }
}
