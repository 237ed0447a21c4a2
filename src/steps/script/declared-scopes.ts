import { references } from '../../expression/references.js';
import { shadowedName } from '../../flow/scopes.js';
import { BASE_URL } from '../../flow/variables.js';
import { Written, type WrittenValue } from '../../flow/written.js';
import type { VariableScope } from '../../sandbox/calls.js';
import { Fault } from '../../source/fault.js';
import type { FlowState } from '../../run/context.js';
import { scopeOf } from '../../run/scope.js';
import { writtenValue } from '../../run/written.js';
import { placeholdersIn } from './late-placeholders.js';
import { scopesOf, type Entry } from './scopes.js';

/** Puts each variable that the flow's `scopes` lists, and those of the run's environment, into its Postman scope. */
export async function declareScopes(context: FlowState): Promise<void> {
  const { flow, job, row = {} } = context;
  // A sub-flow works on its caller's variables, whose scopes its own file does not know.
  if (!flow.scopes || flow !== job.flow) return;
  const own = new Map(flow.ownLayer.variables?.map(({ name, value }) => [name.text, value]));
  if (flow.ownLayer.baseUrl) own.set(BASE_URL, flow.ownLayer.baseUrl);
  const winners = new Map(flow.variables.map((definition) => [definition.name, definition.value]));
  const stacks = new Map<string, Map<VariableScope, Entry>>();
  const add = (name: string, scope: VariableScope, entry: Entry): void => {
    stacks.set(name, (stacks.get(name) ?? new Map<VariableScope, Entry>()).set(scope, entry));
  };
  for (const scope of ['globals', 'collection', 'environment'] as const) {
    for (const { name, value: type } of flow.scopes[scope] ?? []) {
      const written = own.get(shadowedName(scope, name.text)) ?? own.get(name.text);
      if (written === undefined) continue;
      add(name.text, scope, { ...(await entryOf(name.text, written, winners.get(name.text), context)), type });
    }
  }
  for (const { name, value, from } of flow.variables) {
    if (from === 'environment') add(name, 'environment', await entryOf(name, value, winners.get(name), context));
  }
  for (const [name, value] of Object.entries(row)) add(name, 'data', { value });
  for (const [name, entries] of stacks) scopesOf(context).declare(name, entries);
}

async function entryOf(
  name: string,
  written: WrittenValue,
  winner: WrittenValue | undefined,
  context: FlowState,
): Promise<Entry> {
  const { variables, run, row = {}, service } = context;
  // What the run was given replaces the variable in every scope that has it.
  const isGiven = run.inputs.variables.has(name) || (name === BASE_URL && service !== undefined);
  const text = !isGiven && written instanceof Written ? written.at.text : '';
  const names = placeholdersIn(text);
  const isMadeOfVariables = names.length > 0 && names.every((each) => each !== BASE_URL && variables.has(each));
  if (isMadeOfVariables && !names.includes(name)) return { value: text, placeholders: names };
  try {
    const isEvaluated = isGiven || (written === winner && !Object.hasOwn(row, name));
    const value = isEvaluated ? (variables.get(name) ?? null) : await writtenValue(written, scopeOf(context));
    const isLiteral = !isGiven && written instanceof Written && references(written.parsed).length === 0;
    return { value, placeholders: isLiteral && typeof value === 'string' ? placeholdersIn(value) : [] };
  } catch (error) {
    if (error instanceof Fault) return { value: error };
    throw error;
  }
}
