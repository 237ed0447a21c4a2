import type { IncomingMessage } from 'node:http';
import { decodeBody } from '../../http/charset.js';
import { decompress } from '../../http/decompress.js';
import { readHeaders } from '../../http/headers.js';
import { incomingFrom, type Incoming } from './request.js';
import { REQUEST_BODY_LIMIT } from './server.js';
import { Fault } from '../../source/fault.js';
import { formatSize } from '../../source/size.js';

export interface Refusal {
  status: number;
  problem: string;
}

/** If the body is refused, the request is returned without one. */
export async function readRequest(
  message: IncomingMessage,
  sent: Buffer | undefined,
): Promise<{ request: Incoming; refusal?: Refusal }> {
  const headers = readHeaders(message.rawHeaders);
  const type = headers.get('content-type')?.at(-1);
  const withBody = (bytes: Buffer, text: string): Promise<Incoming> =>
    incomingFrom(message, { headers, bytes, content: { text: () => text, type, bytes } });
  const refuse = async (status: number, problem: string): ReturnType<typeof readRequest> => ({
    request: await withBody(Buffer.alloc(0), ''),
    refusal: { status, problem },
  });

  if (!sent) return refuse(413, `The body is larger than the limit of ${formatSize(REQUEST_BODY_LIMIT)}`);
  try {
    const encoding = headers.get('content-encoding')?.join(',') ?? '';
    const bytes = sent.length > 0 ? await decompress(sent, encoding, 'the caller', REQUEST_BODY_LIMIT) : sent;
    return { request: await withBody(bytes, decodeBody(bytes, type)) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return refuse(400, error.message.replace('The response', 'The request'));
  }
}
