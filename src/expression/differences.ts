import { count, describe, firstFew, pathTo } from './describe.js';
import { toJson } from './json.js';
import { equals, type Rules } from './operators/equality.js';
import { isObject, memberOf, type Value, type ValueObject } from './value.js';

/** A message is built only if it is shown, since two large values may differ everywhere. */
type Differences = Generator<() => string>;

const MOST_ITEMS_COMPARED = 1000;
const LONGEST_ITEM = 120;

/** Names every way in which `actual`, which is called `name`, differs from `expected`, each on a line. */
export function describeDifferences(name: string, actual: Value, expected: Value, rules: Rules): string | undefined {
  if (equals(actual, expected, rules)) return undefined;
  return firstFew([...differences(name, actual, expected, rules)]).join('\n');
}

/** For a list that lacks an object, says how the item that comes nearest to it differs. */
export function describeNearest(name: string, items: Value[], wanted: Value, rules: Rules): string | undefined {
  if (!isObject(wanted)) return undefined;
  const shared = (item: Value): number =>
    Object.entries(wanted).filter(([key, value]) => {
      const member = isObject(item) ? memberOf(item, key) : undefined;
      return member !== undefined && equals(member, value, rules);
    }).length;
  const scores = items.slice(0, MOST_ITEMS_COMPARED).map(shared);
  const best = Math.max(0, ...scores);
  if (best === 0) return undefined;
  const index = scores.indexOf(best);
  return `In the nearest item:\n${describeDifferences(pathTo(name, index), items[index] ?? null, wanted, rules)}`;
}

/** A small object is written out, since its names alone would not tell it from its neighbours. */
function brief(item: Value): string {
  const json = isObject(item) ? toJson(item) : '';
  return json && json.length <= LONGEST_ITEM ? json : describe(item);
}

function* differences(path: string, actual: Value, expected: Value, rules: Rules): Differences {
  if (Array.isArray(actual) && Array.isArray(expected)) yield* inItems(path, actual, expected, rules);
  else if (isObject(actual) && isObject(expected)) yield* inMembers(path, actual, expected, rules);
  else if (!equals(actual, expected, rules))
    yield () => `${path} is ${describe(actual)}, expected ${describe(expected)}`;
}

function* inMembers(path: string, actual: ValueObject, expected: ValueObject, rules: Rules): Differences {
  for (const [name, wanted] of Object.entries(expected)) {
    const member = memberOf(actual, name);
    if (member === undefined) yield () => `${pathTo(path, name)} is missing`;
    else yield* differences(pathTo(path, name), member, wanted, rules);
  }
  if (rules.atLeast) return;
  for (const name of Object.keys(actual)) {
    if (!Object.hasOwn(expected, name)) yield () => `${pathTo(path, name)} is not expected`;
  }
}

/** An item that was added or dropped is named as that, and not as a change of every item after it. */
function* inItems(path: string, actual: Value[], expected: Value[], rules: Rules): Differences {
  if (actual.length !== expected.length)
    yield () => `${path} has ${count(actual.length, 'item')}, expected ${expected.length}`;
  let [here, there] = [0, 0];
  while (here < actual.length || there < expected.length) {
    const [item, wanted] = [actual[here], expected[there]];
    const at = pathTo(path, here);
    const surplus = actual.length - here - (expected.length - there);
    const isAmong = (value: Value, list: Value[], from: number, isActual: boolean): boolean =>
      list
        .slice(from + 1, from + 1 + Math.min(Math.abs(surplus), MOST_ITEMS_COMPARED / 10))
        .some((other) => (isActual ? equals(value, other, rules) : equals(other, value, rules)));
    const isSame = item !== undefined && wanted !== undefined && equals(item, wanted, rules);
    if (
      item !== undefined &&
      (wanted === undefined || (!isSame && surplus > 0 && isAmong(wanted, actual, here, false)))
    ) {
      yield () => `${at} is not expected: ${brief(item)}`;
      here++;
    } else if (item === undefined || (!isSame && surplus < 0 && isAmong(item, expected, there, true))) {
      const index = there++;
      yield () => `${path} lacks the item expected at ${index}: ${brief(wanted ?? null)}`;
    } else {
      if (!isSame) yield* differences(at, item, wanted ?? null, rules);
      here++;
      there++;
    }
  }
}
