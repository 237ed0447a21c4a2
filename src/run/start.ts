import type { Value } from '../expression/value.js';
import { columnsOf } from '../flow/data.js';
import type { Flow } from '../flow/flow.js';
import type { Definition } from '../flow/variables.js';
import type { WrittenValue } from '../flow/written.js';
import { CookieJar } from '../http/cookie-jar.js';
import { Fault } from '../source/fault.js';
import type { FlowContext, FlowState, RunContext } from './context.js';
import type { Job } from './plan.js';
import { Resources } from './resources.js';
import { scopeOf } from './scope.js';
import { Variables } from './variables.js';
import { writtenValue } from './written.js';

/** Defines a job's variables. The run's own win over the data row's, and the row's win over the files' definitions. */
export async function startJob(job: Job, run: RunContext): Promise<FlowState> {
  const { flow, data = { cells: {} } } = job;
  const given = run.inputs.variables;
  const variables = new Variables(run.secrets);
  const context: FlowState = {
    run,
    job,
    flow,
    variables,
    jar: new CookieJar(),
    defaults: flow.defaults,
    resources: new Resources(),
    signal: run.settings.signal,
  };
  for (const [name, value] of [...('cells' in data ? Object.entries(data.cells) : []), ...given])
    variables.define(name, value);

  // A written row and the definitions may read each other, so a cell that fails is evaluated again afterwards.
  const cells = 'written' in data ? data.written.filter(({ name }) => !given.has(name.text)) : [];
  const failed: typeof cells = [];
  for (const cell of cells) if (!(await define(cell.name.text, cell.value, context))) failed.push(cell);
  const fixed = new Set(variables.names());
  await defineAll(flow.variables, (name) => fixed.has(name), context);
  for (const { name, value } of failed) await define(name.text, value, context);

  const all = variables.all();
  if (job.data) context.row = Object.fromEntries(columnsOf(data).map((name) => [name, all[name] ?? null]));
  context.home = baseUrlOf(context);
  return context;
}

/** Defines a sub-flow's variables. `given` wins over the run's and the environment's, which win over the sub-flow's own. */
export async function startSubFlow(flow: Flow, given: Map<string, Value>, caller: FlowContext): Promise<FlowContext> {
  const { run } = caller;
  const context = { ...caller, flow, defaults: flow.defaults, variables: new Variables(run.secrets, caller.variables) };
  for (const [name, value] of given) context.variables.define(name, value);
  // The caller has already evaluated the config's and the environment's variables. Doing so again would change a `uuid()`.
  const overridden = new Set(flow.variables.filter(({ from }) => from === 'environment').map(({ name }) => name));
  const own = flow.variables.filter(({ from }) => from === 'flow');
  await defineAll(own, (name) => given.has(name) || run.inputs.variables.has(name) || overridden.has(name), context);
  return context;
}

/** Evaluates the failed definitions again. One may read a variable that is defined only when the flow is set up. */
export async function defineFailedAgain(context: FlowState): Promise<void> {
  const sound = context.variables.all();
  await defineAll(context.flow.variables, (name) => Object.hasOwn(sound, name), context);
}

/** The flow's base URL. It is undefined where there is none, or where its definition failed. */
export function baseUrlOf(context: FlowState): string | undefined {
  try {
    return scopeOf(context).baseUrl();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

async function defineAll(
  definitions: Definition[],
  isFixed: (name: string) => boolean,
  context: FlowState,
): Promise<void> {
  for (const { name, value } of definitions) if (!isFixed(name)) await define(name, value, context);
}

/** A fault is kept for the first step that reads the variable. */
async function define(name: string, written: WrittenValue, context: FlowState): Promise<boolean> {
  try {
    context.variables.define(name, await writtenValue(written, scopeOf(context)));
    return true;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const { message, details } = error;
    const place = `${details.file}:${details.line}`;
    context.variables.define(
      name,
      new Fault(`The variable "${name}" (${place}) has no value: ${message}`, { hint: details.hint }),
    );
    return false;
  }
}
