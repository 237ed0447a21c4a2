import { Fault } from '../source/fault.js';
import { isStackOverflow } from './errors.js';
import { Evaluation } from './evaluation.js';
import { tryParseJson } from './json.js';
import type { Key } from './member.js';
import { fillPath, leadingKeys, stepsOf } from './path.js';
import { ask } from './query/ask.js';
import { documentOf } from './query/document.js';
import { isScriptDialect } from './query/json-path/dialect.js';
import type { Scope } from './scope.js';
import { childrenOf, type Expression, type JsonPath } from './syntax/tree.js';

/** The names and indexes that lead to a value in a JSON body. */
export type Field = Key[];

const MOST_MATCHES = 20;
const SEGMENT = /\.([\p{L}_][\p{L}\p{N}_-]*)|\[(-?\d+|"(?:[^"\\]|\\.)*")\]/gu;
const LEADING_PATH = new RegExp(`^(?:Cannot extract "[^"]*": )?(?:\\$|body)((?:${SEGMENT.source})*)(?= )`, 'u');

/** The field that a line of a message is about, as in `$.items[2].price is missing`. */
export function fieldNamedBy(line: string): Field | undefined {
  const path = LEADING_PATH.exec(line)?.[1];
  return path ? keysOf(path) : undefined;
}

function keysOf(path: string): Field {
  return Array.from(path.matchAll(SEGMENT), ([, name, key = '']) => name ?? ((tryParseJson(key) ?? key) as Key));
}

/** The fields that the JSONPaths of an expression lead to, whether or not the body has them. */
export async function fieldsRead(node: Expression, scope: Scope): Promise<Field[]> {
  if (node.kind !== 'path')
    return (await Promise.all(childrenOf(node).map((child) => fieldsRead(child, scope)))).flat();
  try {
    return await fieldsOf(node, new Evaluation(scope));
  } catch (error) {
    // The check has already reported why this path cannot be read.
    if (error instanceof Fault || isStackOverflow(error)) return [];
    throw error;
  }
}

async function fieldsOf(node: JsonPath, evaluation: Evaluation): Promise<Field[]> {
  const steps = await stepsOf(node.keys ?? leadingKeys(node.segments), evaluation);
  const start = steps.map((step) => (typeof step === 'object' ? step.computed : step));
  if (node.keys) return [start];
  const question = await fillPath(node.parts, evaluation);
  const matches = isScriptDialect(question.path)
    ? []
    : await ask('locatedPath', question, documentOf(evaluation.scope));
  // With no match, the place to look at is the one that was searched.
  return matches.length === 0 ? [start] : matches.slice(0, MOST_MATCHES).map(({ path }) => keysOf(path));
}
