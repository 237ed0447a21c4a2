import type { EngineName } from './engines.js';

/** Questions and answers cross as JSON text, since a copy between threads would lose the class of an `ExactNumber`. */
export interface Request {
  engine: EngineName;
  question: string;
  /** Left out when it is that of the worker's last request, which the worker keeps parsed. */
  document?: { text: string; type: string };
}

export type WorkerReply = { answer: string } | { fault: string; hint?: string };
