import { textOf } from '../../expression/json.js';
import { isNumber, type Value } from '../../expression/value.js';
import { withoutScope, type VariableType } from '../../flow/scopes.js';
import { BASE_URL } from '../../flow/variables.js';
import type { VariableScope } from '../../sandbox/calls.js';
import { cached } from '../../source/cached.js';
import { Fault } from '../../source/fault.js';
import type { FlowState } from '../../run/context.js';
import type { Held, Variables } from '../../run/variables.js';
import { filledAtUse } from './late-placeholders.js';

/** The strongest first. */
const PRECEDENCE: VariableScope[] = ['local', 'data', 'environment', 'collection', 'globals'];
const HOME_OF_LAYER = { config: 'globals', flow: 'collection', environment: 'environment' } as const;

/** A variable's value in one scope. A definition that failed is thrown when it is read. */
export interface Entry {
  value: Value | Fault;
  type?: VariableType;
  /** The placeholders in the value that the flow's author wrote. They are filled at each use. */
  placeholders?: string[];
}

/** One name's values. */
interface Stack {
  /**
   * A value that is in no known scope, because a step set it or `scopes` does not list it. Each lasting scope shows it.
   * Without a `home`, unsetting it in any scope removes it.
   */
  unplaced?: Entry & { home?: VariableScope; ranksAtHome: boolean };
  /** Undefined where a script unset it. */
  entries: Map<VariableScope, Entry | undefined>;
  /** What the flow's variable was made, to notice a step that sets it anew. */
  shown: Held | undefined;
}

const allScopes = new WeakMap<Variables, Scopes>();

export const scopesOf = (context: FlowState): Scopes => cached(allScopes, context.variables, () => new Scopes(context));

/** Postman's scopes over a flow's variables. Each variable has the value of its strongest scope. */
class Scopes {
  /** The author's placeholders in the values that scripts have read, and so may pass on. */
  readonly placeholdersRead = new Set<string>();
  readonly #stacks = new Map<string, Stack>();

  constructor(private readonly context: FlowState) {}

  /** Gives a variable the values that it starts with. */
  declare(name: string, entries: Map<VariableScope, Entry | undefined>): void {
    const stack: Stack = { entries, shown: undefined };
    this.#stacks.set(name, stack);
    stack.shown = this.#heldFor(name, stack);
    if (stack.shown !== undefined) this.context.variables.define(name, stack.shown);
  }

  /** Takes over the variables as an earlier iteration left them, all but its row of data. */
  continueFrom(earlier: Scopes): void {
    for (const [name, { entries, unplaced }] of earlier.#stacks) {
      const stack: Stack = { entries: new Map(entries), shown: undefined };
      if (unplaced?.home !== 'data') stack.unplaced = unplaced;
      stack.entries.delete('data');
      if (this.#isCell(name)) stack.entries.set('data', { value: this.context.row?.[name] ?? null });
      this.#stacks.set(name, stack);
      this.#show(name, stack);
    }
  }

  /** The value as it was stored, with its placeholders. */
  get(name: string, scope: VariableScope | 'strongest'): Value | undefined {
    const { value, placeholders = [] } = this.#entry(name, scope) ?? {};
    if (value instanceof Fault) throw new Fault(value.message, { ...value.details });
    for (const placeholder of placeholders) this.placeholdersRead.add(placeholder);
    return value;
  }

  set(name: string, scope: VariableScope, entry: (Entry & { value: Value }) | undefined): void {
    const stack = this.#stackOf(name);
    if (entry) {
      const type = stack.entries.get(scope)?.type;
      const value = converted(entry.value, type);
      this.context.run.secrets.inferNamed(name, value);
      stack.entries.set(scope, { ...entry, type, value });
    } else {
      if (scope === (stack.unplaced?.home ?? (scope === 'local' ? undefined : scope))) stack.unplaced = undefined;
      stack.entries.set(scope, undefined);
    }
    this.#show(name, stack);
  }

  names(scope: VariableScope | 'strongest'): string[] {
    const names = [...this.context.variables.names()];
    // An import adds the base URL and the hidden values to the variables that the collection had.
    const isAdded = (name: string): boolean =>
      withoutScope(name) !== name ||
      (name === BASE_URL && this.context.flow.scopes !== undefined && this.#stackOf(name).entries.size === 0);
    return names.filter((name) => !isAdded(name) && this.#entry(name, scope));
  }

  #entry(name: string, scope: VariableScope | 'strongest'): Entry | undefined {
    if (!this.context.variables.has(name)) return undefined;
    const stack = this.#stackOf(name);
    if (scope === 'strongest') return strongestOf(stack);
    if (stack.entries.has(scope)) return stack.entries.get(scope);
    if (scope === 'data') return this.#isCell(name) ? { value: this.context.row?.[name] ?? null } : undefined;
    return this.#isCell(name) || scope === 'local' ? undefined : stack.unplaced;
  }

  #show(name: string, stack: Stack): void {
    stack.shown = this.#heldFor(name, stack);
    if (stack.shown === undefined) this.context.variables.delete(name);
    else this.context.variables.set(name, stack.shown);
  }

  #heldFor(name: string, stack: Stack): Held | undefined {
    const { value, placeholders = [] } = strongestOf(stack) ?? {};
    return typeof value === 'string' && placeholders.length > 0
      ? filledAtUse(name, value, placeholders, this.context)
      : value;
  }

  #isCell(name: string): boolean {
    return Object.hasOwn(this.context.row ?? {}, name);
  }

  #stackOf(name: string): Stack {
    const { variables, flow, run } = this.context;
    const held = variables.held(name);
    const known = this.#stacks.get(name);
    if (known && known.shown === held) return known;
    const stack: Stack = { entries: new Map(), shown: held };
    if (held !== undefined) {
      const from = flow.variables.findLast((definition) => definition.name === name)?.from;
      const isGiven = run.inputs.variables.has(name);
      const declaredIn = isGiven || held instanceof Fault ? 'environment' : from && HOME_OF_LAYER[from];
      const home = variables.changed.has(name) ? undefined : this.#isCell(name) ? 'data' : declaredIn;
      stack.unplaced = {
        value: typeof held === 'function' ? held() : held,
        home,
        ranksAtHome: home === 'data' || (home === 'environment' && !isGiven && !(held instanceof Fault)),
      };
    }
    this.#stacks.set(name, stack);
    return stack;
  }
}

function strongestOf({ unplaced, entries }: Stack): Entry | undefined {
  for (const scope of PRECEDENCE) {
    const entry = entries.get(scope);
    if (entry) return entry;
    if (unplaced?.ranksAtHome && unplaced.home === scope) break;
  }
  return unplaced;
}

function converted(value: Value, type: VariableType = 'any'): Value {
  if (type === 'string') return value === null ? 'null' : textOf(value);
  if (type === 'boolean') return Boolean(value);
  if (type !== 'number' || isNumber(value)) return value;
  return Number.isFinite(Number(value)) ? Number(value) : 'NaN';
}
