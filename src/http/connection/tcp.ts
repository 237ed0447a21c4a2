import net from 'node:net';
import type { Deadline } from '../deadline.js';
import { hostnameOf, portOf } from '../request-url.js';
import type { Stopwatch } from './stopwatch.js';

export interface Clocks {
  deadline: Deadline;
  stopwatch: Stopwatch;
}

// How long to wait for one address before also trying the next (RFC 8305).
const HEAD_START_MS = 250;

/** Connects to whichever of the host's addresses answers first. `name` is what messages call it. */
export async function connectTcp(url: URL, name: string, clocks: Clocks): Promise<net.Socket> {
  const addresses = await addressesOf(hostnameOf(url), clocks);
  const race = new Race(addresses, portOf(url));
  try {
    return await clocks.deadline.wait(
      () => `connecting to ${name}`,
      () => clocks.stopwatch.time('connect', () => race.start()),
    );
  } finally {
    race.stop();
  }
}

async function addressesOf(hostname: string, { deadline, stopwatch }: Clocks): Promise<string[]> {
  if (/^[\d.]+$|:/.test(hostname)) return [hostname];
  // Whatever the hosts file says, a local server may listen on IPv4 or IPv6 (RFC 6761).
  if (/(^|\.)localhost\.?$/.test(hostname)) return ['127.0.0.1', '::1'];
  const { lookup } = await import('node:dns/promises');
  const found = await deadline.wait(
    () => `looking up ${hostname}`,
    () => stopwatch.time('dns', () => lookup(hostname, { all: true })),
  );
  // Alternate between IPv6 and IPv4, so that a broken family delays the connection only once.
  const turns = new Map<number, number>();
  return found
    .map(({ address, family }) => ({ address, turn: turns.set(family, (turns.get(family) ?? 0) + 1).get(family) ?? 0 }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ address }) => address);
}

/** Node's own `autoSelectFamily` gives up on an address when it tries the next, which fails on a slow network. */
class Race {
  readonly #running = new Set<net.Socket>();
  readonly #errors: NodeJS.ErrnoException[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly waiting: string[],
    private readonly port: number,
  ) {}

  start(): Promise<net.Socket> {
    return new Promise((resolve, reject) => this.#tryNext(resolve, reject));
  }

  stop(): void {
    clearTimeout(this.#timer);
    for (const socket of this.#running) socket.destroy();
  }

  #tryNext(resolve: (socket: net.Socket) => void, reject: (error?: Error) => void): void {
    clearTimeout(this.#timer);
    const host = this.waiting.shift();
    if (host === undefined) {
      // "Connection refused" is more useful than an error that the other IP version has no route.
      if (this.#running.size === 0) reject(this.#errors.find(({ code }) => code === 'ECONNREFUSED') ?? this.#errors[0]);
      return;
    }
    const socket = net.connect({
      host,
      port: this.port,
      noDelay: true,
      keepAlive: true,
      keepAliveInitialDelay: 60_000,
    });
    this.#running.add(socket);
    this.#timer = setTimeout(() => this.#tryNext(resolve, reject), HEAD_START_MS);
    socket.on('error', (error) => {
      if (!this.#running.delete(socket)) return;
      this.#errors.push(error);
      this.#tryNext(resolve, reject);
    });
    socket.once('connect', () => {
      this.#running.delete(socket);
      this.stop();
      resolve(socket);
    });
  }
}
