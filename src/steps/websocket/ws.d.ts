/** The two classes of `ws` that read and write frames. The package's published types leave them out. */
declare module 'ws' {
  import type { Socket } from 'node:net';
  import { Writable } from 'node:stream';

  export class Receiver extends Writable {
    constructor(options: { isServer: boolean; maxPayload: number });
  }

  export class Sender {
    constructor(socket: Socket);
    send(
      data: string | Buffer,
      options: { binary: boolean; fin: true; mask: true },
      done: (error?: Error) => void,
    ): void;
    pong(data: Buffer, mask: true): void;
    close(code: number | undefined, reason: string, mask: true): void;
  }
}
