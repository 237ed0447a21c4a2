import { createHash, randomBytes } from 'node:crypto';
import type { Header, HttpResponse, Message } from '../../http/exchange.js';
import { headerValue } from '../../http/headers.js';

/** RFC 6455 fixes this text. */
const KEY_SUFFIX = '258EAFA5-E914-47DA-95CA-C5AB0DC85B11';

export const PROTOCOL_HEADER = 'Sec-WebSocket-Protocol';

/** The two ends of one opening handshake. */
export class Handshake {
  readonly #key = randomBytes(16).toString('base64');

  get headers(): Header[] {
    return [
      ['Connection', 'Upgrade'],
      ['Upgrade', 'websocket'],
      ['Sec-WebSocket-Version', '13'],
      ['Sec-WebSocket-Key', this.#key],
    ];
  }

  /** Why a browser would refuse this answer of 101, if it would. */
  faultIn({ headers }: HttpResponse, sent: Message): string | undefined {
    const read = (name: string): string | undefined => headers.get(name)?.join(', ');
    if (read('upgrade')?.toLowerCase() !== 'websocket') return 'The server switched to another protocol than WebSocket';
    const key = headerValue(sent.headers, 'sec-websocket-key') ?? this.#key;
    if (
      read('sec-websocket-accept') !==
      createHash('sha1')
        .update(key + KEY_SUFFIX)
        .digest('base64')
    )
      return "The server's Sec-WebSocket-Accept does not fit the key that was sent";
    if (read('sec-websocket-extensions')) return 'The server chose a WebSocket extension, and none is supported';
    const offered = headerValue(sent.headers, PROTOCOL_HEADER.toLowerCase())?.split(/\s*,\s*/) ?? [];
    const chosen = read(PROTOCOL_HEADER.toLowerCase());
    if (!chosen)
      return offered.length > 0 ? `The server chose none of the subprotocols ${offered.join(', ')}` : undefined;
    return offered.includes(chosen) ? undefined : `The server chose the subprotocol "${chosen}", which was not offered`;
  }
}
