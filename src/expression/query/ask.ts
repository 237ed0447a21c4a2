import { Document } from './document.js';
import { loadEngine, type QueryResult, type EngineName, type Question } from './engines.js';

/**
 * Puts a question to an engine. Other flows are timing their requests on this thread, so a question gets only a moment
 * here. One that needs longer, or that reads a large body, goes to a worker, which can also be stopped.
 */
export async function ask<Name extends EngineName>(
  name: Name,
  question: Question<Name>,
  document = new Document(''),
): Promise<QueryResult<Name>> {
  if (!document.isHeavy) {
    const [engine, { briefly }] = await Promise.all([loadEngine(name), import('../time-limit.js')]);
    engine.prepare?.(question);
    const done = await briefly(() => engine.answer(question, document));
    if (done) return done.result;
    document.isHeavy = true;
  }
  const { askWorker } = await import('./workers.js');
  return (await askWorker(name, question, document)) as QueryResult<Name>;
}
