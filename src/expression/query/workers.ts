import { once } from 'node:events';
import { startWorker } from '../../source/bundled.js';
import { Fault, messageOf } from '../../source/fault.js';
import { parseJson, toJson } from '../json.js';
import type { Value } from '../value.js';
import type { Document } from './document.js';
import type { EngineName } from './engines.js';
import { keptAnswersOf } from './kept-answers.js';
import type { WorkerReply, Request } from './protocol.js';
import { afterWorkingTime } from './working-time.js';

const LIMIT_SECONDS = 10;
const MOST_WORKERS = 4;

class QueryWorker {
  readonly #thread = startWorker('query');
  /** The document that the thread holds parsed. */
  document?: Document;

  /** If this throws, the thread has ended. */
  async send(engine: EngineName, question: string, document: Document): Promise<WorkerReply> {
    const request: Request = { engine, question };
    if (document !== this.document) request.document = { text: document.text, type: document.type };
    this.document = document;
    this.#thread.ref();
    this.#thread.postMessage(request);
    const limit = new AbortController();
    const { signal } = limit;
    const stopClock = afterWorkingTime(LIMIT_SECONDS * 1000, () => limit.abort());
    try {
      return ((await once(this.#thread, 'message', { signal })) as [WorkerReply])[0];
    } catch (error) {
      void this.#thread.terminate();
      throw signal.aborted ? overTheLimit(engine) : new Fault(`The query could not be finished: ${messageOf(error)}`);
    } finally {
      stopClock();
      this.#thread.unref();
    }
  }
}

function overTheLimit(engine: EngineName): Fault {
  const isRegex = engine === 'regex';
  const hint = isRegex
    ? 'A repeat within a repeat, such as (a+)+, can take for ever on text that does not match.'
    : undefined;
  return new Fault(`The ${isRegex ? 'regular expression' : 'query'} was stopped at the limit of ${LIMIT_SECONDS} s`, {
    hint,
  });
}

const idle: QueryWorker[] = [];
const waiting: (() => void)[] = [];
let busy = 0;

export async function askWorker(engine: EngineName, question: unknown, document: Document): Promise<Value> {
  const text = toJson(question as Value);
  const kept = keptAnswersOf(document);
  const key = `${engine} ${text}`;
  const known = kept.get(key);
  if (known !== undefined) return known;
  while (busy >= MOST_WORKERS) await new Promise<void>((resolve) => waiting.push(resolve));
  busy++;
  try {
    const holder = idle.findIndex((worker) => worker.document === document);
    const [worker = new QueryWorker()] = idle.splice(Math.max(0, holder), 1);
    const reply = await worker.send(engine, text, document);
    idle.push(worker);
    if ('fault' in reply) throw new Fault(reply.fault, { hint: reply.hint });
    const answer = parseJson(reply.answer);
    kept.keep(key, answer, reply.answer.length);
    return answer;
  } finally {
    busy--;
    waiting.shift()?.();
  }
}
