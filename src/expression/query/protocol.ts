import type { EngineName } from './engines.js';

/** Questions and answers cross as JSON text, since a copy between threads would lose the class of an `ExactNumber`. */
export interface Request {
  engine: EngineName;
  question: string;
  /** Left out when the document is the same as in the worker's last request. The worker keeps that one parsed. */
  document?: { text: string; type: string };
}

export type WorkerReply = { answer: string } | { fault: string; hint?: string };
