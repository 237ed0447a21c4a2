import { didYouMean } from '../source/suggest.js';
import { listNames } from './describe.js';
import { ExpressionError, MissingValue, UnknownVariable } from './errors.js';
import type { Evaluation } from './evaluation.js';
import { textOf } from './json.js';
import type { Scope } from './scope.js';
import { chainOf, isVariableOnly, type Expression, type NodeOf } from './syntax/tree.js';
import { Bytes, memberOf, type Value } from './value.js';

export const NO_RESPONSE = 'There is no response to read here';

/** A bare name: a subject where there is one of that name, else a variable. */
export function readName(node: NodeOf<'name'>, scope: Scope): Value {
  const { name } = node;
  const { subjects } = scope;
  const subject = subjects && !yieldsToVariable(name, scope) && memberOf(subjects.values, name);
  if (subject) return present(subject(), () => new MissingValue(`There is no ${name} here`, node));
  if (name === 'headers' && subjects?.headers) {
    return Object.fromEntries([...subjects.headers].map(([header, values]) => [header, values.join(', ')]));
  }
  if (name === 'baseUrl') {
    const hint = 'Pass --base-url, or set "baseUrl" in the flow.';
    return present(scope.baseUrl() ?? scope.variable(name), () => new MissingValue('There is no base URL', node, hint));
  }
  return present(scope.variable(name), () => unknownVariable(name, node, scope));
}

/** A variable named `bytes` hides the subject, unless it holds a body: `bytes == vars.bytes` must be able to fail. */
function yieldsToVariable(name: string, scope: Scope): boolean {
  const variable = name === 'bytes' ? scope.variable(name) : undefined;
  return variable !== undefined && !(variable instanceof Bytes);
}

export function readWhole(node: NodeOf<'whole'>, evaluation: Evaluation): Value | Promise<Value> {
  const value = node.name === 'baseUrl' ? undefined : evaluation.scope.variable(node.name);
  if (value !== undefined) return value;
  if (isVariableOnly(node)) throw unknownVariable(node.name, node, evaluation.scope);
  return evaluation.value(node.otherwise).catch((error: unknown) => {
    const root = chainOf(node).at(-1);
    if (!(error instanceof UnknownVariable) || root?.kind !== 'name') throw error;
    throw unknownVariable(root.name, node, evaluation.scope);
  });
}

export async function readLookup(node: NodeOf<'lookup'>, evaluation: Evaluation): Promise<Value> {
  const { scope } = evaluation;
  const name = textOf(await evaluation.value(node.key));
  switch (node.table) {
    case 'vars':
      return present(scope.variable(name), () => unknownVariable(name, node, scope));
    case 'env':
      return present(scope.env(name), () => new MissingValue(`The environment variable ${name} is not set`, node));
    case 'secrets': {
      const hint =
        scope.missingSecretHint ??
        `Pass it in the Action's "secrets" input, with --secret, or as the environment variable ${name}.`;
      return present(
        scope.secret(name) || undefined,
        () => new MissingValue(`The secret ${name} is missing or empty`, node, hint),
      );
    }
    case 'headers':
      return readHeader(name, node, scope);
  }
}

function readHeader(name: string, node: Expression, scope: Scope): Value {
  const headers = scope.subjects?.headers;
  if (!headers) throw new ExpressionError(NO_RESPONSE, node);
  const values = headers.get(name.toLowerCase());
  if (values) return values.join(', ');
  const names = [...headers.keys()];
  const others = names.length > 0 ? `. The headers are: ${listNames(names)}` : '';
  throw new MissingValue(`There is no header "${name}"${others}`, node, didYouMean(name, names));
}

function unknownVariable(name: string, node: Expression, scope: Scope): UnknownVariable {
  const subjects = Object.keys(scope.subjects?.values ?? {});
  const near = subjects.includes(name)
    ? `It is no variable: write ${name} alone, without braces or "vars".`
    : didYouMean(name, [...scope.variableNames(), ...subjects]);
  const quotes = node.kind === 'name' ? `If it is text, write it in quotes: "${name}".` : undefined;
  const flag = name === 'location' ? "For the run's location, pass --location NAME or the Action's input." : undefined;
  return new UnknownVariable(`Unknown variable "${name}"`, node, near ?? flag ?? quotes);
}

function present(value: Value | undefined, fault: () => MissingValue): Value {
  if (value === undefined) throw fault();
  return value;
}
