import { Fault, messageOf } from '../source/fault.js';
import { KB } from '../source/size.js';
import {
  PLAIN_TEXT,
  type Calls,
  type Failure,
  type ScriptPosition,
  type CallReply,
  type SandboxCalls,
  type ScriptHost,
  type SideRequest,
  type TestReport,
} from './calls.js';
import { LOG_LIMIT, SEND_LIMIT, TEST_LIMIT } from './limits.js';
import type { Listener } from './thread.js';

type Call = [name: keyof Calls, argument: never];

const SMALL_BODY = 256 * KB;
/** A waiting script polls at this interval, so that its thread notices the time limit. */
const LONGEST_WAIT_MS = 250;

const hintOf = (error: unknown): string | undefined => (error instanceof Fault ? error.details.hint : undefined);

/** A string is passed without JSON encoding, to save parsing, unless a UTF-8 C string cannot hold it. */
function answerWith(value: unknown): string {
  return typeof value === 'string' && !/[\0\p{Surrogate}]/u.test(value)
    ? PLAIN_TEXT + value
    : JSON.stringify({ value });
}

/** One run of one script, as the main thread sees it: answers its calls, and keeps what it reports. */
export class Execution implements Listener {
  readonly tests: TestReport[] = [];
  readonly failures: Failure[] = [];
  readonly #logs: string[] = [];
  readonly #host: ScriptHost;
  readonly #calls: Calls;
  readonly #replies: CallReply[] = [];
  #sending: AbortController | undefined;
  #sent = 0;
  #loggedCharacters = 0;
  #logsLeftOut = 0;
  #wake: (() => void) | undefined;

  constructor(host: ScriptHost) {
    this.#host = host;
    const own: SandboxCalls = {
      log: (text) => this.#log(String(text)),
      test: (report) => this.#test(report),
      fail: (failure) => this.#fail(failure),
      randomBytes: (count) => [...crypto.getRandomValues(new Uint8Array(Math.min(count, 64 * KB)))],
      startSending: ({ id, request }) => this.#send(id, request),
      nextReply: (milliseconds) => this.#nextReply(milliseconds),
    };
    this.#calls = { ...host, ...own };
  }

  /** Answers to what nearly every script that follows a response asks. */
  answersAhead(): Record<string, string> {
    const response = this.#host.response();
    const answers: Record<string, string> = { '["response"]': answerWith(response) };
    try {
      if (response && response.size <= SMALL_BODY) {
        answers['["responseBody"]'] = answerWith(this.#host.responseBody());
      }
    } catch {
      // A body that cannot be decoded fails only a script that asks for it.
    }
    return answers;
  }

  told(call: string): void {
    let at: ScriptPosition | undefined;
    try {
      const parsed = JSON.parse(call) as Call;
      at = (parsed[1] as { at?: ScriptPosition } | null | undefined)?.at;
      this.#call(parsed);
    } catch (error) {
      this.#fail({ message: messageOf(error), hint: hintOf(error), at });
    }
  }

  async asked(call: string): Promise<string> {
    try {
      return answerWith(await this.#call(JSON.parse(call) as Call));
    } catch (error) {
      return JSON.stringify({ error: messageOf(error), hint: hintOf(error) });
    }
  }

  /** Cancels the script's pending work, and returns its log. */
  finish(): string[] {
    this.#sending?.abort();
    this.#wake?.();
    if (this.#logsLeftOut === 0) return this.#logs;
    const limit = `${LOG_LIMIT.entries} entries and ${LOG_LIMIT.characters / KB} KB`;
    return [...this.#logs, `… and ${this.#logsLeftOut} more, left out: a script's log is limited to ${limit}`];
  }

  #call([name, argument]: Call): unknown {
    if (!Object.hasOwn(this.#calls, name)) throw new Fault(`A script cannot call ${String(name)}`);
    return this.#calls[name](argument);
  }

  // An entry is kept whole or not at all, since half a secret could not be redacted.
  #log(text: string): void {
    if (this.#logs.length >= LOG_LIMIT.entries || this.#loggedCharacters + text.length > LOG_LIMIT.characters) {
      this.#logsLeftOut++;
      return;
    }
    this.#loggedCharacters += text.length;
    this.#logs.push(text);
  }

  #test(report: TestReport): void {
    if (this.tests.length < TEST_LIMIT) this.tests.push(report);
    else this.#fail({ message: `The script has more tests than the limit of ${TEST_LIMIT}` });
  }

  #fail(failure: Failure): void {
    const isNew = !this.failures.some(
      ({ message, at }) => message === failure.message && at?.line === failure.at?.line,
    );
    if (isNew && this.failures.length < 100) this.failures.push(failure);
  }

  #send(id: number, request: SideRequest): void {
    if (++this.#sent > SEND_LIMIT) throw new Fault(`A script may send ${SEND_LIMIT} requests at most`);
    this.#sending ??= new AbortController();
    void this.#host
      .send(request, AbortSignal.any([this.#sending.signal]))
      .then(
        (response): CallReply => ({ id, response }),
        (error): CallReply => ({ id, error: messageOf(error) }),
      )
      .then((reply) => {
        this.#log(`${request.method} ${request.url} → ${reply.response?.status ?? reply.error}`);
        this.#replies.push(reply);
        this.#wake?.();
      });
  }

  async #nextReply(milliseconds: number): Promise<CallReply | undefined> {
    if (this.#replies.length === 0) {
      const timer = setTimeout(() => this.#wake?.(), Math.max(0, Math.min(milliseconds, LONGEST_WAIT_MS)));
      await new Promise<void>((resolve) => (this.#wake = resolve));
      clearTimeout(timer);
    }
    return this.#replies.shift();
  }
}
