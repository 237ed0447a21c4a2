import { MissingValue } from '../errors.js';
import type { Evaluation } from '../evaluation.js';
import { refuseAbsentField } from '../items.js';
import type { Expression, NodeOf } from '../syntax/tree.js';
import { Bytes, type Value } from '../value.js';
import { Arguments } from './arguments.js';
import { FUNCTIONS } from './table.js';

/** Given no matches, these would return a list or a total that looks right, and so hide a misspelt field. */
const NEEDS_FIELD = ['sum', 'sort', 'reverse', 'unique'];

export async function callFunction(call: NodeOf<'call'>, evaluation: Evaluation): Promise<Value> {
  const { run, language, readsBytes } = FUNCTIONS[call.name] ?? {};
  if (!run) return firstPresent(call.args as [Expression, Expression], evaluation);
  const [first] = call.args;
  const isBody = readsBytes && first?.kind === 'name' && first.name === 'body';
  const bytes = isBody ? evaluation.scope.subjects?.content?.bytes : undefined;
  const values: Value[] = bytes ? [new Bytes(bytes)] : [];
  for (const arg of call.args.slice(values.length)) {
    values.push(
      await (values.length === language?.at ? evaluation.source(arg, language.escape) : evaluation.value(arg)),
    );
  }
  if (first && NEEDS_FIELD.includes(call.name)) await refuseAbsentField(first, values[0] ?? null, evaluation);
  return run(new Arguments(values, call, evaluation.scope));
}

async function firstPresent([value, fallback]: [Expression, Expression], evaluation: Evaluation): Promise<Value> {
  try {
    return await evaluation.value(value);
  } catch (error) {
    if (error instanceof MissingValue) return evaluation.value(fallback);
    throw error;
  }
}
