import { parentPort } from 'node:worker_threads';
import { diagnosticOf } from '../source/fault.js';
import { isStackOverflow, TOO_DEEP } from './errors.js';
import { parseJson, toJson } from './json.js';
import { Document } from './query/document.js';
import { loadEngine, type EngineName, type Question } from './query/engines.js';
import type { WorkerReply, Request } from './query/protocol.js';
import type { Value } from './value.js';

/** Answers the questions that are too heavy for the main thread, one at a time. */
export function serve(): void {
  let document = new Document('');
  parentPort?.on('message', (request: Request) => {
    if (request.document) document = new Document(request.document.text, request.document.type);
    void replyTo(request, document).then((reply) => parentPort?.postMessage(reply));
  });
}

async function replyTo(request: Request, document: Document): Promise<WorkerReply> {
  try {
    const engine = await loadEngine(request.engine);
    return { answer: toJson(engine.answer(parseJson(request.question) as Question<EngineName>, document) as Value) };
  } catch (error) {
    const { message, hint } = diagnosticOf(error);
    return { fault: isStackOverflow(error) ? TOO_DEEP : message, hint };
  }
}
