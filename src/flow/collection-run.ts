import type { TlsSettings } from '../http/exchange.js';

/** What a Postman collection that runs as it is has besides a flow's keys. Its rows of `data` are its iterations. */
export interface CollectionRun {
  /** How long to wait before each request. */
  delayMs?: number;
  /** The client certificate and the further authorities for a URL. */
  tlsFor?: (url: string) => TlsSettings;
}
