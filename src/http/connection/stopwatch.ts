import type { HttpResponse } from '../exchange.js';
import { now } from '../../source/clock.js';

type Phase = 'dns' | 'connect' | 'tls';

/** Adds up the time that a request spends on the network, leaving out our own work between its phases. */
export class Stopwatch {
  readonly #timings = { dns: 0, connect: 0, tls: 0, firstByte: 0 };
  #total = 0;

  async time<T>(phase: Phase, work: () => Promise<T>): Promise<T> {
    const start = now();
    const result = await work();
    const elapsed = now() - start;
    this.#timings[phase] += elapsed;
    this.#total += elapsed;
    return result;
  }

  addExchange(sentAt: number, firstByteAt: number, endedAt: number): void {
    this.#timings.firstByte = this.#total + firstByteAt - sentAt;
    this.#total += endedAt - sentAt;
  }

  /** The wait on a connection that was dropped without an answer. Leaving it out would hide the server's stall. */
  addDropped(sentAt: number): void {
    this.#total += now() - sentAt;
  }

  read(): Pick<HttpResponse, 'durationMs' | 'timings'> {
    const { dns, connect, tls, firstByte } = this.#timings;
    return {
      durationMs: round(this.#total),
      timings: { dns: round(dns), connect: round(connect), tls: round(tls), firstByte: round(firstByte) },
    };
  }
}

function round(milliseconds: number): number {
  return Math.round(milliseconds * 10) / 10;
}
