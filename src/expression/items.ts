import { describe } from './describe.js';
import { ExpressionError } from './errors.js';
import type { Evaluation } from './evaluation.js';
import type { Miss } from './member.js';
import { fillPath, leadingKeys, requireStart, stepsOf } from './path.js';
import { ask } from './query/ask.js';
import { documentOf } from './query/document.js';
import { isScriptDialect } from './query/json-path/dialect.js';
import { follow } from './query/json-path/singular.js';
import type { Expression, JsonPath } from './syntax/tree.js';
import type { Value } from './value.js';

export interface Item {
  path: string;
  value: Value;
}

export interface Items {
  present: Item[];
  /** The items that lack the field which the path goes on to. A plain JSONPath leaves these out in silence. */
  lacking: (Miss & { path: string })[];
  /** Set if there are items, and none of them has that field. */
  absent?: Miss;
}

/** The items of a list, or the matches of a path, each with its own path. */
export async function itemsOf(node: Expression, evaluation: Evaluation): Promise<Items> {
  if (node.kind === 'path' && !node.keys) return matchesOf(node, evaluation);
  const list = await evaluation.value(node);
  if (Array.isArray(list)) return { present: numbered(list, node.text), lacking: [] };
  throw new ExpressionError(`${node.text} is ${describe(list)}, not a list`, node).showing(list);
}

/** A misspelt field gives no matches, and an empty list is unique, is sorted, and contains nothing forbidden. */
export async function refuseAbsentField(node: Expression, value: Value, evaluation: Evaluation): Promise<void> {
  if (node.kind !== 'path' || node.keys || !Array.isArray(value) || value.length > 0) return;
  const { absent } = await matchesOf(node, evaluation);
  if (!absent) return;
  const hint = absent.hint ?? `If every item may lack it, write default(${node.text}, [])`;
  throw new ExpressionError(`No item has ${node.text}: ${absent.message}`, node, hint);
}

function numbered(list: Value[], name: string): Item[] {
  return list.map((value, index) => ({ path: `${name}[${index}]`, value }));
}

/** The library finds the matches up to each wildcard or filter, and the names that follow it are looked up here. */
async function matchesOf(node: JsonPath, evaluation: Evaluation): Promise<Items> {
  await requireStart(node, evaluation);
  const { segments } = node;
  const items: Items = { present: [], lacking: [] };
  for (let end = leadingKeys(segments).length + 1; end <= segments.length; end++) {
    const heads = await locate(node, end, evaluation);
    const keys = leadingKeys(segments.slice(end));
    const steps = await stepsOf(keys, evaluation);
    end += keys.length;
    const earlier = items.lacking.length;
    for (const { path, value } of heads) {
      const found = follow(value, path, steps);
      if (!('value' in found)) items.lacking.push({ ...found, path });
      else if (end === segments.length) items.present.push(found);
    }
    if (items.lacking.length - earlier === heads.length) items.absent ??= items.lacking[earlier];
  }
  evaluation.values.set(
    node,
    items.present.map(({ value }) => value),
  );
  return items;
}

/** The matches of the path's first `count` segments. */
export async function locate(
  { segments }: Pick<JsonPath, 'segments'>,
  count: number,
  evaluation: Evaluation,
): Promise<Item[]> {
  const document = documentOf(evaluation.scope);
  const question = await fillPath(['$', ...segments.slice(0, count).flatMap(({ parts }) => parts)], evaluation);
  if (!isScriptDialect(question.path)) return ask('locatedPath', question, document);
  return numbered(await ask('scriptPath', question, document), `(${question.path})`);
}
