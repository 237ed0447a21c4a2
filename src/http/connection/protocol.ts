import type { Header } from '../exchange.js';
import type { Arrival } from './raw-response.js';

export interface WireRequest {
  method: string;
  /** The request target: a path and query, or a whole URL for a proxy. */
  path: string;
  host: string;
  /** Without `Host`. */
  headers: Header[];
  body?: Buffer;
}

/** Speaks one version of HTTP over one open socket, a request at a time. It never reconnects or sends twice. */
export type Protocol = (request: WireRequest, arrival: Arrival) => Promise<void>;
