import { Fault } from '../../../source/fault.js';
import { describe, firstFew, pathTo } from '../../describe.js';
import { parseJson, tryParseJson } from '../../json.js';
import { equals } from '../../operators/equality.js';
import { isObject, memberOf, type Value, type ValueObject } from '../../value.js';
import { leftOver } from './pairing.js';
import { placeholderOf } from './placeholders.js';

interface Question {
  actual: Value;
  expected: Value;
  name: string;
  strict: boolean;
}

/** The ways in which `actual` is not like `expected`. Either may be JSON text. */
export function answer({ actual, expected, name, strict }: Question): string[] {
  const wanted = typeof expected === 'string' && /^\s*[[{]/.test(expected) ? readExpected(expected) : expected;
  const isText = typeof actual === 'string' && (isObject(wanted) || Array.isArray(wanted));
  const found = isText ? tryParseJson(actual) : actual;
  if (found === undefined) throw new Fault(`${name} is not JSON: it is ${describe(actual)}`);
  return firstFew(Array.from(differences(found, wanted, name, strict), (difference) => difference()));
}

function readExpected(text: string): Value {
  try {
    return parseJson(text);
  } catch (error) {
    throw error instanceof Fault ? new Fault(`The text after "like" is ${error.message.replace(/^N/, 'n')}`) : error;
  }
}

/**
 * The message is built only if it is shown, because pairing list items finds many differences that are then dropped.
 */
type Differences = Generator<() => string>;

function* differences(actual: Value, expected: Value, path: string, strict: boolean): Differences {
  const placeholder = placeholderOf(expected);
  if (!placeholder && isObject(actual) && isObject(expected)) yield* inMembers(actual, expected, path, strict);
  else if (Array.isArray(actual) && Array.isArray(expected)) yield* inItems(actual, expected, path, strict);
  else if (!(placeholder?.accepts(actual) ?? equals(actual, expected, { strict }))) {
    yield () => `${path} is ${describe(actual)}, expected ${placeholder?.wants ?? describe(expected)}`;
  }
}

function* inMembers(actual: ValueObject, expected: ValueObject, path: string, strict: boolean): Differences {
  for (const [name, wanted] of Object.entries(expected)) {
    const member = memberOf(actual, name);
    if (member !== undefined) yield* differences(member, wanted, pathTo(path, name), strict);
    else if (!placeholderOf(wanted)?.optional) yield () => `${pathTo(path, name)} is missing`;
  }
  for (const name of Object.keys(actual)) {
    if (!Object.hasOwn(expected, name)) yield () => `${pathTo(path, name)} is not expected`;
  }
}

function* inItems(actual: Value[], expected: Value[], path: string, strict: boolean): Differences {
  const fits = (wanted: Value, item: Value): boolean => differences(item, wanted, '', strict).next().done === true;
  const { missing, extra } = leftOver(expected, actual, fits);
  for (const [turn, index] of extra.entries()) {
    const item = actual[index] ?? null;
    const wanted = expected[missing[turn] ?? -1];
    if (wanted === undefined) yield () => `${pathTo(path, index)} is not expected`;
    else yield* differences(item, wanted, pathTo(path, index), strict);
  }
  for (const index of missing.slice(extra.length))
    yield () => `${path} lacks an item: ${describe(expected[index] ?? null)}`;
}
