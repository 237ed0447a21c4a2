import type { Span } from '../source/source-file.js';
import type { Failure, ScriptPosition, ScriptApi, ScriptHost, ScriptInfo } from './calls.js';
import { Execution } from './execution.js';
import { correctedPlace, explain, expressionBefore } from './explain.js';
import { FlowGlobals } from './flow-globals.js';

export interface Script {
  code: string;
  at: Span;
  spanOf(line: number, column: number): Span;
}

export interface ScriptFailure extends Omit<Failure, 'at'> {
  at: Span;
}

export interface ScriptTest {
  name: string;
  at: Span;
  failure?: ScriptFailure;
  warn?: boolean;
}

export interface ScriptOutcome {
  tests: ScriptTest[];
  /** The failures that happened outside any test. */
  failures: ScriptFailure[];
  logs: string[];
}

/** Where one flow's scripts run, one at a time. They share its globals, and nothing with any other flow. */
export class Sandbox {
  readonly #api: ScriptApi;
  readonly #libraries: Script[];
  readonly #scripts: Script[];
  readonly #numbers: Map<Script, number>;
  #globals: FlowGlobals | undefined;
  #librariesLoaded = false;

  /** Starts the sandbox in the background. `scripts` lists every script that it may run, in their likely order. */
  constructor(api: ScriptApi, libraries: Script[], scripts: Script[]) {
    this.#scripts = [...new Set([...libraries, ...scripts])];
    this.#numbers = new Map(this.#scripts.map((script, number) => [script, number]));
    this.#api = api;
    this.#libraries = libraries;
    this.#globals = new FlowGlobals(api);
  }

  /** Never throws. After a script that met a limit, the next one starts with fresh globals. */
  async run(script: Script, info: ScriptInfo, host: ScriptHost, signal?: AbortSignal): Promise<ScriptOutcome> {
    const outcome: ScriptOutcome = { tests: [], failures: [], logs: [] };
    for (const library of this.#librariesLoaded ? [] : this.#libraries) {
      await this.#execute(library, { ...info, phase: 'library' }, host, outcome, signal);
      if (outcome.failures.length > 0) {
        this.close();
        return outcome;
      }
    }
    this.#librariesLoaded = true;
    await this.#execute(script, info, host, outcome, signal);
    return outcome;
  }

  close(): void {
    this.#globals?.leave();
    this.#globals = undefined;
    this.#librariesLoaded = false;
  }

  /** The range of source text that ends at a position that QuickJS reported, such as the `(` of a call. */
  #spanAt(place: ScriptPosition | undefined): Span | undefined {
    const script = place && this.#scripts[place.script];
    if (!script) return undefined;
    const { line, column, length } = expressionBefore(script.code, place);
    return { ...script.spanOf(line, column), length: Math.max(1, length) };
  }

  async #execute(
    script: Script,
    info: ScriptInfo,
    host: ScriptHost,
    outcome: ScriptOutcome,
    signal?: AbortSignal,
  ): Promise<void> {
    const number = this.#numbers.get(script);
    if (number === undefined) throw new Error('The sandbox was not told of this script');
    const following = info.phase === 'library' ? undefined : this.#scripts[number + 1];
    const next = following && { script: number + 1, code: following.code };
    const execution = new Execution(host);
    const order = { script: number, code: script.code, next, info, answers: execution.answersAhead() };
    this.#globals ??= new FlowGlobals(this.#api);
    const brokenBy = await this.#globals.run({ kind: 'run', ...order }, execution, signal);

    const spanAt = (place?: ScriptPosition): Span => this.#spanAt(place) ?? script.spanOf(1, 1);
    const placed = ({ at, ...failure }: Failure): ScriptFailure => {
      const message = String(failure.message);
      const code = at && this.#scripts[at.script]?.code;
      const place = code === undefined ? undefined : at && correctedPlace(message, code, at);
      return { ...failure, message: explain(message, code, place), at: spanAt(place) };
    };
    outcome.logs.push(...execution.finish());
    outcome.failures.push(...execution.failures.map(placed));
    for (const { name, at, failure, warn } of execution.tests) {
      outcome.tests.push({ name: String(name), at: spanAt(at), failure: failure && placed({ at, ...failure }), warn });
    }
    if (brokenBy === undefined) return;
    outcome.failures.push({ message: brokenBy, at: spanAt() });
    this.close();
  }
}
