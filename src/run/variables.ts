import type { Gaps } from '../expression/gaps.js';
import type { Value, ValueObject } from '../expression/value.js';
import { Fault } from '../source/fault.js';
import type { Secrets } from '../secrets/secrets.js';

/** A function gives the value at each use. */
export type Held = Value | Fault | (() => Value);

const isValue = (held: Held): held is Value => !(held instanceof Fault) && typeof held !== 'function';

/** The variables of one flow. One whose definition failed holds the fault, and throws it when it is read. */
export class Variables {
  /** The names that steps have set or deleted: what a sub-flow hands back. */
  readonly changed = new Set<string>();
  /** Shared with sub-flows, since texts pass both ways. */
  readonly gaps: Gaps;
  readonly #values: Map<string, Held>;
  /** The names whose text had a gap when they got it. */
  #withGap: Set<string> | undefined;

  constructor(
    private readonly secrets: Secrets,
    inherited?: Variables,
  ) {
    this.gaps = inherited?.gaps ?? (new Map() as Gaps);
    this.#values = inherited ? new Map(inherited.#values) : new Map<string, Held>();
    if (inherited && inherited.#withGap) this.#withGap = new Set(inherited.#withGap);
  }

  get(name: string): Value | undefined {
    const value = this.#values.get(name);
    if (value instanceof Fault) throw new Fault(value.message, { ...value.details });
    return typeof value === 'function' ? value() : value;
  }

  held(name: string): Held | undefined {
    return this.#values.get(name);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  wasSetWithoutGap(name: string): boolean {
    return typeof this.#values.get(name) === 'string' && !this.#withGap?.has(name);
  }

  names(): Iterable<string> {
    return this.#values.keys();
  }

  /** Those that have a value. */
  all(): ValueObject {
    return Object.fromEntries(
      [...this.#values].flatMap(([name, held]) => {
        try {
          return held instanceof Fault ? [] : [[name, typeof held === 'function' ? held() : held]];
        } catch (error) {
          if (error instanceof Fault) return [];
          throw error;
        }
      }),
    );
  }

  /** Gives a variable the value that it starts with. */
  define(name: string, value: Held): void {
    if (isValue(value)) this.secrets.inferNamed(name, value, 'user');
    this.#hold(name, value);
  }

  set(name: string, value: Held): void {
    if (isValue(value)) this.secrets.inferNamed(name, value);
    this.#hold(name, value);
    this.changed.add(name);
  }

  delete(name: string): void {
    this.#values.delete(name);
    this.changed.add(name);
  }

  /** Gives `name` this value while `work` runs, and then the one it had. */
  async during<T>(name: string, value: Value | Fault, work: () => Promise<T>): Promise<T> {
    const before = this.#values.get(name);
    this.define(name, value);
    try {
      return await work();
    } finally {
      if (before === undefined) this.#values.delete(name);
      else this.#hold(name, before);
    }
  }

  #hold(name: string, value: Held): void {
    this.#values.set(name, value);
    if (this.gaps.size > 0 && typeof value === 'string' && this.gaps.has(value))
      (this.#withGap ??= new Set()).add(name);
    else this.#withGap?.delete(name);
  }
}
