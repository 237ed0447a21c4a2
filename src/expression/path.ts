import { describe } from './describe.js';
import { ExpressionError } from './errors.js';
import { forRegex, openQuote } from './escape.js';
import type { Evaluation } from './evaluation.js';
import { textOf, toJson } from './json.js';
import { missing, readKey } from './member.js';
import { ask } from './query/ask.js';
import { documentOf } from './query/document.js';
import { isScriptDialect, STRING, type PathQuestion } from './query/json-path/dialect.js';
import { answer as walk, type Step } from './query/json-path/singular.js';
import { isRaw, type JsonPath, type Part, type PathKey, type Segment } from './syntax/tree.js';
import type { Value } from './value.js';

const PATTERN_ARGUMENT = /(?<![.\w])(?:match|search)\([^()]*,\s*$/;

/** A singular path gives its value, and any other path the list of its matches. */
export async function readPath(node: JsonPath, evaluation: Evaluation): Promise<Value> {
  const document = documentOf(evaluation.scope);
  if (node.keys) {
    const question = { steps: await stepsOf(node.keys, evaluation) };
    const found = document.isHeavy ? await ask('singularPath', question, document) : walk(question, document);
    if ('value' in found) return found.value;
    throw missing(node, found);
  }
  const question = await fillPath(node.parts, evaluation);
  const matches = await ask(isScriptDialect(question.path) ? 'scriptPath' : 'jsonPath', question, document);
  if (matches.length === 0) await requireStart(node, evaluation);
  return matches;
}

/** No match says something about a list only if the list is there: `$.items[?@.bad]` finds none in an error either. */
export async function requireStart(node: JsonPath, evaluation: Evaluation): Promise<void> {
  const document = documentOf(evaluation.scope);
  const question = { steps: await stepsOf(leadingKeys(node.segments), evaluation), isStart: true };
  const found = document.isHeavy ? await ask('singularPath', question, document) : walk(question, document);
  if ('value' in found) return;
  throw missing(node, { ...found, hint: found.hint ?? `If the list may be absent, write default(${node.text}, [])` });
}

/** The keys up to the first segment that can select several values. */
export function leadingKeys(segments: Segment[]): PathKey[] {
  const keys: PathKey[] = [];
  for (const { key } of segments) {
    if (key === undefined || (typeof key === 'object' && isRaw(key))) break;
    keys.push(key);
  }
  return keys;
}

export async function stepsOf(keys: PathKey[], evaluation: Evaluation): Promise<Step[]> {
  const steps: Step[] = [];
  for (const key of keys) steps.push(typeof key === 'object' ? { computed: await readKey(key, evaluation) } : key);
  return steps;
}

/** Writes each `{{ }}` as a literal, or as part of the string that contains it. `filled` holds their offsets. */
export async function fillPath(parts: Part[], evaluation: Evaluation): Promise<PathQuestion> {
  let path = '';
  const filled: number[] = [];
  for (const part of parts) {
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
