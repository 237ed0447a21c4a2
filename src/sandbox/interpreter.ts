import {
  StaticLifetime,
  type JSValueConstPointer,
  type QuickJSContext,
  type QuickJSHandle,
  type VmCallResult,
} from 'quickjs-emscripten-core';
import { now } from '../source/clock.js';
import { readAsset } from '../source/bundled.js';
import { messageOf } from '../source/fault.js';
import type { Bridge, Guest, ScriptPosition, ScriptApi, TestInStack } from './calls.js';
import { imageOf, restore, type Image } from './image.js';
import { limitMessages, MEMORY_LIMIT, TIME_LIMIT_MS } from './limits.js';
import { startMachine, type Machine } from './machine.js';
import type { Parked, RunOrder, Source } from './messages.js';
import { programOf, type Program } from './program.js';

export type Line = Pick<Bridge, 'ask' | 'tell'>;

type Result = QuickJSHandle | VmCallResult<QuickJSHandle> | undefined;

const JOBS_BETWEEN_CHECKS = 100;

/** Runs a flow's scripts, one after another, in one QuickJS context. */
export class Interpreter {
  readonly #machine: Machine;
  readonly #context: QuickJSContext;
  readonly #guest: QuickJSHandle;
  /** The guest of a flow that began in another interpreter. */
  #resumedGuest: QuickJSHandle | undefined;
  #sources: Parked['sources'] = [];
  readonly #programs = new Map<number, Program>();
  readonly #compiled = new Map<number, QuickJSHandle>();
  /** The state before any script, and the libraries that have been loaded since. */
  #image: Image = [];
  readonly #newLibraries = new Set<string>();
  #order: RunOrder | undefined;
  #deadline = Infinity;
  /** A script's output is stored outside its sandbox, so it is counted against the memory limit here. */
  #charactersOut = 0;

  static async start(api: ScriptApi, line: Line, withChai = false): Promise<Interpreter> {
    const interpreter = new Interpreter(await startMachine(), api, line);
    interpreter.#keepImage(withChai ? ['chai'] : []);
    return interpreter;
  }

  private constructor(machine: Machine, api: ScriptApi, line: Line) {
    this.#machine = machine;
    const context = (this.#context = machine.context);
    context.runtime.setInterruptHandler(() => this.#limitReached() !== undefined);
    const connect = `(function (bridge) {
      let guest;
      const provide = (start) => (guest = start(bridge));
      ${readAsset(`${api}.js`)};
      return guest;
    })`;
    const start = context.unwrapResult(context.evalCode(connect, api, { type: 'global' }));
    this.#guest = context.unwrapResult(context.callFunction(start, context.undefined, this.#bridge(line)));
  }

  /**
   * Runs a script and reports its calls to the main thread. A returned message says why this interpreter cannot be used
   * again.
   */
  async run(order: RunOrder): Promise<string | undefined> {
    this.#order = order;
    this.#deadline = now() + TIME_LIMIT_MS;
    this.#charactersOut = 0;
    try {
      if (order.resume) await this.#resume(order.resume);
      await this.#learn({ script: order.script, code: order.code, isLibrary: order.info.phase === 'library' });
      this.#context.newString(JSON.stringify(order.info)).consume((info) => this.#callGuest('begin', info));
      while (!this.#limitReached() && this.#advance());
    } catch (error) {
      const overflow = error instanceof RangeError && error.message.includes('call stack');
      const message = overflow ? limitMessages.stack : `The script broke its sandbox: ${messageOf(error)}`;
      return this.#limitReached() ?? message;
    }
    return this.#limitReached();
  }

  /** A syntax error is reported later, when the script runs. */
  async compileAhead({ script, code }: Source): Promise<void> {
    this.#order = undefined;
    if (this.#programs.has(script)) return;
    await this.#learn({ script, code, isLibrary: false });
    const result = this.#compile(script);
    (result.error ?? result.value).dispose();
  }

  /**
   * Makes it new for another flow, if it can. Putting the whole memory back leaves nothing of the last flow, and takes a
   * tenth of the time that a new start does.
   */
  reset(): boolean {
    if (!restore(this.#machine.memory, this.#image)) return false;
    this.#resumedGuest = undefined;
    this.#sources = [];
    this.#programs.clear();
    this.#compiled.clear();
    this.#deadline = Infinity;
    // The next flow is likely to use the same libraries.
    if (this.#newLibraries.size > 0) this.#keepImage([...this.#newLibraries]);
    return true;
  }

  /** A memory that has grown cannot be restored into another interpreter. */
  park(): Parked | undefined {
    if (this.#machine.hasGrown()) return undefined;
    const guest = (this.#resumedGuest ?? this.#guest).value;
    return { image: imageOf(this.#machine.memory, this.#order?.resume?.image), guest, sources: this.#sources };
  }

  // Every interpreter makes its context and its bridge alike, so only the guest's address differs.
  async #resume({ image, guest, sources }: Parked): Promise<void> {
    if (!restore(this.#machine.memory, image)) throw new Error('Its memory could not be restored');
    this.#resumedGuest = new StaticLifetime(guest as JSValueConstPointer);
    for (const source of sources) await this.#learn(source);
  }

  async #learn(source: Parked['sources'][number]): Promise<void> {
    if (this.#programs.has(source.script)) return;
    this.#programs.set(source.script, await programOf(source.code, source.isLibrary));
    this.#sources.push(source);
  }

  #keepImage(libraries: string[]): void {
    for (const name of libraries) this.#context.newString(name).consume((handle) => this.#callGuest('load', handle));
    this.#newLibraries.clear();
    this.#image = imageOf(this.#machine.memory);
  }

  #compile(script: number): VmCallResult<QuickJSHandle> {
    const known = this.#compiled.get(script);
    if (known) return { value: known.dup() };
    const result = this.#context.evalCode(this.#programs.get(script)?.text ?? '', `script-${script}`, {
      type: 'global',
    });
    if (!result.error) this.#compiled.set(script, result.value.dup());
    return result;
  }

  #advance(): boolean {
    const { runtime } = this.#context;
    if (!runtime.hasPendingJob()) return this.#callGuest('turn');
    runtime.executePendingJobs(JOBS_BETWEEN_CHECKS).unwrap();
    return true;
  }

  #callGuest(method: keyof Guest, ...args: QuickJSHandle[]): boolean {
    const context = this.#context;
    const result = context.unwrapResult(context.callMethod(this.#resumedGuest ?? this.#guest, method, args));
    return result.consume((value) => context.eq(value, context.true));
  }

  #limitReached(): string | undefined {
    if (this.#machine.isOutOfMemory() || this.#charactersOut > MEMORY_LIMIT) return limitMessages.memory;
    return now() > this.#deadline ? limitMessages.time : undefined;
  }

  #bridge(line: Line): QuickJSHandle {
    const context = this.#context;

    const mayCall = (call: string): boolean => {
      this.#charactersOut += call.length;
      return this.#order !== undefined && this.#limitReached() === undefined;
    };
    const functions: Record<keyof Bridge, (text: string) => Result> = {
      ask: (call) => {
        const answers = this.#order?.answers ?? {};
        if (Object.hasOwn(answers, call)) return context.newString(answers[call] ?? '');
        return context.newString(mayCall(call) ? line.ask(call) : '{"error":"interrupted"}');
      },
      tell: (call) => void (mayCall(call) && line.tell(call)),
      tellTest: (test) => {
        const { stack, ...report } = JSON.parse(test) as TestInStack;
        return functions.tell(JSON.stringify(['test', { ...report, at: this.#placeIn(String(stack)) }]));
      },
      locate: (stack) => context.newString(JSON.stringify(this.#placeIn(stack) ?? null)),
      mayHoldLongNumber: (json) => (/(?:^|[\s:,[])-?\d[\d.]{15}/.test(json) ? context.true : context.false),
      evaluate: () => this.#compile(this.#order?.script ?? 0),
      asset: (name) => {
        if (!/^[a-z0-9-]+$/.test(name)) throw new Error(`There is no library ${name}`);
        const source = readAsset(`${name}.js`);
        this.#newLibraries.add(name);
        return context.evalCode(`(function (provide, require) {${source}\n})`, name, { type: 'global' });
      },
    };
    const bridge = context.newObject();
    for (const [name, call] of Object.entries(functions)) {
      const handle = context.newFunction(name, (text?: QuickJSHandle) => call(text ? context.getString(text) : ''));
      context.setProp(bridge, name, handle);
    }
    return bridge;
  }

  #placeIn(stack: string): ScriptPosition | undefined {
    const frame = /\bscript-(\d+):(\d+):(\d+)/.exec(stack);
    const script = Number(frame?.[1]);
    const program = this.#programs.get(script);
    if (!frame || !program) return undefined;
    const direct = !stack.slice(0, frame.index).includes('\n');
    return { script, direct, ...program.origin(Number(frame[2]), Number(frame[3])) };
  }
}
