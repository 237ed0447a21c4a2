import type { DataNode } from '../../data/data-node.js';
import type { Header } from '../../http/exchange.js';

/** A field of a recorded form. One with a `filename` is an upload. */
export interface RecordedPart {
  name: string;
  content: Buffer;
  filename?: string;
  type?: string;
}

export interface RecordedResponse {
  status: number;
  headers: Header[];
  /** Decoded only when it is asked for: most of a browser's recording is never read. */
  body(): Buffer;
}

/** One request of a recording, whatever tool made it. */
export interface RecordedExchange {
  at: DataNode;
  method: string;
  url: string;
  headers: Header[];
  /** `missing` where the recorder saw a body and did not keep it. */
  body: Buffer | RecordedPart[] | 'missing';
  response?: RecordedResponse;
  /** What the browser wanted it for, such as `image` or `xhr`. */
  purpose?: string;
  /** Why it was not answered. */
  failure?: string;
}
