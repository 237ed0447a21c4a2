import { describe } from './describe.js';
import { ExpressionError, MissingValue } from './errors.js';
import { forRegex, openQuote } from './escape.js';
import type { Evaluation } from './evaluation.js';
import { textOf, toJson } from './json.js';
import { readKey } from './member.js';
import { ask } from './query/ask.js';
import { documentOf } from './query/document.js';
import { isScriptDialect, STRING, type PathQuestion } from './query/json-path/dialect.js';
import { answer as walk, type Step } from './query/json-path/singular.js';
import { isRaw, type JsonPath } from './syntax/tree.js';
import type { Value } from './value.js';

const PATTERN_ARGUMENT = /(?<![.\w])(?:match|search)\([^()]*,\s*$/;

/** A singular path gives its value, and any other path the list of its matches. */
export async function readPath(node: JsonPath, evaluation: Evaluation): Promise<Value> {
  const document = documentOf(evaluation.scope);
  if (!node.keys) {
    const question = await fillPath(node, evaluation);
    return ask(isScriptDialect(question.path) ? 'scriptPath' : 'jsonPath', question, document);
  }

  const steps: Step[] = [];
  for (const key of node.keys) steps.push(typeof key === 'object' ? { computed: await readKey(key, evaluation) } : key);
  const found = document.isHeavy ? await ask('singularPath', { steps }, document) : walk({ steps }, document);
  if ('value' in found) return found.value;
  throw new MissingValue(`${node.text} is missing: ${found.message}`, node, found.hint ?? undefined);
}

/** Writes each `{{ }}` as a literal, or as part of the string that contains it. `filled` holds their offsets. */
async function fillPath(node: JsonPath, evaluation: Evaluation): Promise<PathQuestion> {
  let path = '';
  const filled: number[] = [];
  for (const part of node.parts) {
    if (typeof part === 'string' || isRaw(part)) {
      path += typeof part === 'string' ? part : textOf(await evaluation.value(part));
      continue;
    }
    const value = await evaluation.value(part);
    const quote = openQuote(path, `"'`);
    if (!quote && (Array.isArray(value) || toJson(value).startsWith('{'))) {
      throw new ExpressionError(`A JSONPath cannot hold ${describe(value)}`, part);
    }
    filled.push(path.length);
    const isPattern = PATTERN_ARGUMENT.test(`${path}${quote}`.replace(STRING, ''));
    const inString = toJson(isPattern ? forRegex(value, '') : textOf(value)).slice(1, -1);
    if (quote === "'")
      path += inString.replace(/\\[^]|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found));
    else path += quote ? inString : isPattern ? `"${inString}"` : toJson(value);
  }
  return { path, filled };
}
