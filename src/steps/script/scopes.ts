import type { Value } from '../../expression/value.js';
import type { VariableScope } from '../../sandbox/calls.js';
import type { FlowContext } from '../../run/context.js';

/** The strongest first. */
const PRECEDENCE: VariableScope[] = ['local', 'data', 'environment', 'collection', 'globals'];
const HOME_OF_LAYER = { config: 'globals', flow: 'collection', environment: 'environment' } as const;

/** One name's values. */
interface Stack {
  /** What the files or a step gave it. Without a `home`, unsetting it in any scope removes it. */
  declared?: { value: Value; home?: VariableScope; ranksAtHome: boolean };
  /** What scripts gave it; undefined where they unset it. */
  written: Map<VariableScope, Value | undefined>;
  /** What the flow's variable was made, to notice a step that sets it anew. */
  shown: Value | undefined;
}

/** Postman's scopes over a flow's variables. Each variable has the value of its strongest scope. */
export class Scopes {
  readonly #stacks = new Map<string, Stack>();

  constructor(private readonly context: FlowContext) {}

  get(name: string, scope: VariableScope): Value | undefined {
    const stack = this.#current(name);
    if (stack?.written.has(scope)) return stack.written.get(scope);
    if (scope === 'data') return this.#isCell(name) ? this.context.row?.[name] : undefined;
    if (this.#isCell(name) || scope === 'local') return undefined;
    // Files do not say which scope a variable was in, so each of the lasting ones shows it.
    return stack ? stack.declared?.value : this.context.variables.get(name);
  }

  set(name: string, scope: VariableScope, value: Value | undefined): void {
    const { variables, run } = this.context;
    const stack = this.#current(name) ?? this.#open(name);
    if (value !== undefined) run.secrets.inferNamed(name, value);
    else if (scope === (stack.declared?.home ?? (scope === 'local' ? undefined : scope))) stack.declared = undefined;
    stack.written.set(scope, value);
    stack.shown = strongestOf(stack);
    if (stack.shown === undefined) variables.delete(name);
    else variables.set(name, stack.shown);
  }

  names(scope: VariableScope): string[] {
    const { variables } = this.context;
    const values = variables.all();
    // One whose definition failed is there, and fails when it is read.
    return [...variables.names()].filter((name) =>
      Object.hasOwn(values, name) ? this.get(name, scope) !== undefined : scope === 'environment',
    );
  }

  #isCell(name: string): boolean {
    return Object.hasOwn(this.context.row ?? {}, name);
  }

  #current(name: string): Stack | undefined {
    const stack = this.#stacks.get(name);
    return stack && stack.shown === this.context.variables.get(name) ? stack : undefined;
  }

  #open(name: string): Stack {
    const { variables, flow, run } = this.context;
    const stack: Stack = { written: new Map(), shown: undefined };
    const values = variables.has(name) ? variables.all() : {};
    if (Object.hasOwn(values, name)) {
      const from = flow.variables.findLast((definition) => definition.name === name)?.from;
      const isGiven = run.inputs.variables.has(name);
      const declaredIn = isGiven ? 'environment' : from && HOME_OF_LAYER[from];
      const home = variables.changed.has(name) ? undefined : this.#isCell(name) ? 'data' : declaredIn;
      stack.declared = {
        value: values[name] ?? null,
        home,
        ranksAtHome: home === 'data' || (home === 'environment' && !isGiven),
      };
    }
    this.#stacks.set(name, stack);
    return stack;
  }
}

function strongestOf({ declared, written }: Stack): Value | undefined {
  for (const scope of PRECEDENCE) {
    const value = written.get(scope);
    if (value !== undefined) return value;
    if (declared?.ranksAtHome && declared.home === scope) break;
  }
  return declared?.value;
}
