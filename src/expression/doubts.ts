// An assertion may pass for a reason that its author did not mean. Where that is likely but not certain, it gets a warning.
import { nearest } from '../source/suggest.js';
import type { Evaluation } from './evaluation.js';
import { locate } from './items.js';
import { STRING } from './query/json-path/dialect.js';
import type { Expression, JsonPath, Test } from './syntax/tree.js';
import { isObject } from './value.js';

const SEARCHES = ['contains', 'startsWith', 'endsWith', 'matches'];
const MOST_ITEMS_READ = 1000;

/** Why the pass of this evaluation may mean nothing, if there is a reason to think so. */
export async function doubtOf(evaluation: Evaluation): Promise<string | undefined> {
  for (const [node, value] of [...evaluation.values]) {
    const isNoMatch = node.kind === 'path' && !node.keys && Array.isArray(value) && value.length === 0;
    const doubt = isNoMatch
      ? await misspeltFilter(node, evaluation)
      : node.kind === 'test' && value === true && emptySearch(node, evaluation);
    if (doubt) return doubt;
  }
  return undefined;
}

function emptySearch({ operator, negated, subject, operands }: Test, { values }: Evaluation): string | undefined {
  const wanted: Expression | undefined = operands[0];
  if (negated || !SEARCHES.includes(operator) || !wanted || wanted.kind === 'literal') return undefined;
  if (values.get(wanted) !== '' || typeof values.get(subject) !== 'string') return undefined;
  return `${wanted.text} is empty, so this passes on any text`;
}

/** A filter may well read a field that no item has. It is suspect only if the items have one of nearly that name. */
async function misspeltFilter(node: JsonPath, evaluation: Evaluation): Promise<string | undefined> {
  const texts = node.segments.map(({ parts }) => parts.filter((part) => typeof part === 'string').join(''));
  const at = texts.findIndex((text) => /^\[\s*\?/.test(text));
  const filter = texts[at]?.replace(STRING, '');
  // Within a nested filter, `@` stands for other items.
  if (filter === undefined || filter.indexOf('?') !== filter.lastIndexOf('?')) return undefined;
  const segments = [...node.segments.slice(0, at), { parts: ['[*]'] }];
  const items = await locate({ segments }, segments.length, evaluation);
  const objects = items.map(({ value }) => value).filter(isObject);
  for (const [, field = ''] of filter.matchAll(/@\.([A-Za-z_][\w-]*)/g)) {
    if (objects.some((item) => Object.hasOwn(item, field))) continue;
    const meant = nearest(field, new Set(objects.slice(0, MOST_ITEMS_READ).flatMap(Object.keys)));
    if (meant !== undefined) return `No item has "${field}", which the filter reads. Did you mean "${meant}"?`;
  }
  return undefined;
}
