// Tells the names of fields from keys that are data. Data is never stored, since it may be personal or secret.
import { isObject, memberOf, type Value, type ValueObject } from '../expression/value.js';
import { looksRandom } from '../secrets/credential-signs.js';
import { UNTAGGED } from './shape.js';

const TAG_FIELDS = ['__typename', '@type', '$type', '_type', 'type', 'kind', 'object'];
const LONGEST_NAME = 64;
/** An object with this many values that are all alike is a map, whatever its keys look like. */
const MANY_OBJECTS = 20;
const MANY_VALUES = 100;

/** Numbers that belong to a name, as in `sha256`, `iso_3166_1` or `last_365_days`. */
const NUMBER_IN_NAME = /(sha|md|iso|rfc|base|utf|int|ipv|oauth|x(?=509)|e(?=164))[_-]?\d+|\d{1,3}_?(days|px)/gi;
/** A short id such as `u1` or `user_42`, but not a numbered field such as `address1`, `line_2` or `p95`. */
const NUMBERED_ID = /^(?!(?:address|line|street|phone|sha|md|ipv|last|[pv])[_-]?\d)[a-z]+[_-]?\d+$/i;
const ADDRESS = /.@|[\s/\\|=]|\.(com|org|net|io|dev|edu|gov|test|example|[a-z]{2}\.[a-z]{2})$/i;

export function isDataKey(key: string): boolean {
  if (key === '+1' || key === '-1') return false;
  if (key.length > LONGEST_NAME || !/\p{L}/u.test(key) || ADDRESS.test(key)) return true;
  const rest = key.replace(NUMBER_IN_NAME, '_');
  if (/\d{3}|\d\D+\d+\D+\d|:\d/.test(rest)) return true;
  return rest.length >= (/\d/.test(rest) ? 10 : 16) && looksRandom(rest) && !/^[a-z]+([A-Z][a-z]+)+\d?$/.test(rest);
}

/** Whether all of the object's keys are data, even those that look like names. */
export function hasOnlyDataKeys(object: ValueObject): boolean {
  const entries = Object.entries(object);
  if (entries.length === 0) return false;
  const keys = Object.keys(object);
  const values = Object.values(object);
  if (entries.every(([key, value]) => repeatsKey(value, key))) return true;
  if (!areAlike(values, kindOf)) return false;
  if (keys.length >= MANY_VALUES) return true;
  // Beside ids, a word that holds a number is a field such as `total`, while one that holds a record is another id.
  const holdsRecords = values.every(isObject) && areAlike(values, fieldNamesOf);
  if (holdsRecords && keys.filter(isDataKey).length >= keys.length / 2) return true;
  if (keys.every((key) => NUMBERED_ID.test(key)) && areAlike(keys, (key) => key.replace(/\d+$/, ''))) return true;
  return holdsRecords && keys.length >= MANY_OBJECTS;
}

/** The object's tag, as in `type=card`. Only a short, word-like value counts as one. */
export function tagOf(object: ValueObject): string {
  for (const name of TAG_FIELDS) {
    const value = memberOf(object, name);
    if (typeof value === 'string' && /^[A-Za-z][\w.#-]{0,39}$/.test(value) && !isDataKey(value))
      return `${name}=${value}`;
  }
  return UNTAGGED;
}

/** As in `{ "ada": { "login": "ada" } }`. */
function repeatsKey(value: Value, key: string): boolean {
  return isObject(value) && Object.entries(value).some(([name, inner]) => inner === key && !TAG_FIELDS.includes(name));
}

const kindOf = (value: Value): string => (Array.isArray(value) ? 'list' : isObject(value) ? 'object' : 'scalar');
const fieldNamesOf = (object: ValueObject): string => Object.keys(object).sort().join();
const areAlike = <T>(all: T[], describe: (one: T) => string): boolean => new Set(all.map(describe)).size === 1;
