import type { Socket } from 'node:net';
import { Receiver, Sender } from 'ws';
import { Fault } from '../../source/fault.js';
import { formatSize } from '../../source/size.js';
import type { ChannelEnd, MessageQueue } from '../channel/queue.js';

const NORMAL = 1000;
const NO_CODE = 1005;
const NO_CLOSE_FRAME = 1006;

/**
 * WebSocket frames over a socket whose handshake is done. Our own client makes the handshake, because no library's would
 * honour a step's `auth`, redirects, cookies and proxy, or show the answer to one that is refused.
 */
export class WebSocketConnection {
  readonly #sender: Sender;
  #isClosing = false;

  /** Messages go to `onMessage`. The end, and any failure to read, go to the queue. */
  constructor(
    private readonly socket: Socket,
    private readonly queue: MessageQueue,
    maxSize: number,
    onMessage: (data: Buffer, isBinary: boolean) => void,
  ) {
    this.#sender = new Sender(socket);
    const receiver = new Receiver({ isServer: false, maxPayload: Math.min(maxSize, 2 ** 31 - 1) });
    receiver.on('message', onMessage);
    receiver.on('ping', (data: Buffer) => this.#isClosing || this.#sender.pong(data, true));
    receiver.on('conclude', (code: number, reason: Buffer) => {
      queue.end(this.#endOf(code, reason.toString()));
      this.close(code === NO_CODE ? NORMAL : code);
      socket.end();
    });
    receiver.on('error', (error) => queue.fail(frameFault(error, maxSize)));
    receiver.on('finish', () => queue.end(this.#endOf(NO_CLOSE_FRAME, '')));
    const end = (): void => void receiver.end();
    socket.on('data', (chunk: Buffer) => queue.ended ?? receiver.write(chunk));
    socket.once('end', end).once('close', end).resume();
    if (socket.destroyed) end();
  }

  send(data: string | Buffer): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#sender.send(data, { binary: typeof data !== 'string', fin: true, mask: true }, (error) =>
        error ? reject(new Fault('The connection closed before the message was sent')) : resolve(),
      );
    });
  }

  close(code = NORMAL): void {
    if (!this.#isClosing && this.socket.writable) this.#sender.close(code, '', true);
    this.#isClosing = true;
  }

  destroy(): void {
    this.queue.end({ reason: 'A step closed the connection' });
    this.close();
    this.socket.destroy();
  }

  #endOf(status: number, statusText: string): ChannelEnd {
    const how =
      status === NO_CLOSE_FRAME ? 'without a close frame' : `with code ${status}${statusText && ` (${statusText})`}`;
    // Once we have asked to close, many servers simply hang up.
    const isNormal = status === NORMAL || status === NO_CODE || (status === NO_CLOSE_FRAME && this.#isClosing);
    const reason =
      this.#isClosing && isNormal ? 'A step closed the connection' : `The server closed the connection ${how}`;
    return { reason, status, statusText, isFailure: !isNormal, isHangUp: status === NO_CLOSE_FRAME };
  }
}

function frameFault(error: NodeJS.ErrnoException, maxSize: number): Fault {
  if (error.code !== 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH')
    return new Fault(`The server broke the protocol: ${error.message}`);
  const hint = 'If that is expected, raise `maxResponseSize`.';
  return new Fault(`A message is over the limit of ${formatSize(maxSize)}`, { hint });
}
