import type { Value, ValueObject } from '../expression/value.js';
import { Fault } from '../source/fault.js';
import type { Secrets } from '../secrets/secrets.js';

/** The variables of one flow. One whose definition failed holds the fault, and throws it when it is read. */
export class Variables {
  /** The names that steps have set or deleted: what a sub-flow hands back. */
  readonly changed = new Set<string>();
  readonly #values: Map<string, Value | Fault>;

  constructor(
    private readonly secrets: Secrets,
    inherited?: Variables,
  ) {
    this.#values = new Map(inherited ? inherited.#values : []);
  }

  get(name: string): Value | undefined {
    const value = this.#values.get(name);
    if (value instanceof Fault) throw new Fault(value.message, { ...value.details });
    return value;
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  names(): Iterable<string> {
    return this.#values.keys();
  }

  /** Those that have a value. */
  all(): ValueObject {
    return Object.fromEntries(
      [...this.#values].filter((entry): entry is [string, Value] => !(entry[1] instanceof Fault)),
    );
  }

  /** Gives a variable the value that it starts with. */
  define(name: string, value: Value | Fault): void {
    if (!(value instanceof Fault)) this.secrets.inferNamed(name, value, 'user');
    this.#values.set(name, value);
  }

  set(name: string, value: Value): void {
    this.secrets.inferNamed(name, value);
    this.#values.set(name, value);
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
      else this.#values.set(name, before);
    }
  }
}
