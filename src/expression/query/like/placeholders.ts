import { Fault } from '../../../source/fault.js';
import { didYouMean } from '../../../source/suggest.js';
import { numericOf } from '../../number.js';
import { parseIsoTime } from '../../time.js';
import { isNumber, memberOf, type Value } from '../../value.js';
import { compileRegex } from '../regex.js';

export interface Placeholder {
  /** The words after "expected" in a failure message. */
  wants: string;
  accepts(value: Value): boolean;
  /** Whether the field may also be absent. */
  optional?: boolean;
}

const anything: Placeholder = { wants: 'any value', accepts: () => true };

function matching(pattern: string, regex: RegExp): Placeholder {
  return { wants: `text matching ${pattern}`, accepts: (value) => typeof value === 'string' && regex.test(value) };
}

export const PLACEHOLDERS: Record<string, (argument: string) => Placeholder> = {
  'json-unit.ignore': () => anything,
  'json-unit.ignore-element': () => ({ ...anything, optional: true }),
  'json-unit.any-string': () => ({ wants: 'any text', accepts: (value) => typeof value === 'string' }),
  'json-unit.any-number': () => ({ wants: 'any number', accepts: isNumber }),
  'json-unit.any-boolean': () => ({ wants: 'any boolean', accepts: (value) => typeof value === 'boolean' }),
  'json-unit.regex': (pattern) => {
    const { source, flags } = compileRegex(pattern);
    return matching(pattern, new RegExp(`^(?:${source})$`, flags));
  },
  'xmlunit.ignore': () => anything,
  'xmlunit.isNumber': () => ({ wants: 'any number', accepts: (value) => numericOf(value) !== undefined }),
  'xmlunit.isDateTime': () => ({
    wants: 'an ISO 8601 time',
    accepts: (value) => typeof value === 'string' && parseIsoTime(value) !== undefined,
  }),
  'xmlunit.matchesRegex': (pattern) => matching(pattern, compileRegex(pattern)),
};

const WRITTEN = /^[$#]\{((?:json-unit|xmlunit)\.[\w:-]*)(?:\(([^]*)\)\}$|\}([^]*))/;

export function placeholderOf(expected: Value): Placeholder | undefined {
  const [, name, inside, after] = (typeof expected === 'string' && WRITTEN.exec(expected)) || [];
  if (name === undefined) return undefined;
  const create = memberOf(PLACEHOLDERS, name);
  if (!create) throw new Fault(`Unknown placeholder "${name}"`, { hint: didYouMean(name, Object.keys(PLACEHOLDERS)) });
  const argument = inside ?? after ?? '';
  if (argument !== '' && create.length === 0) throw new Fault(`The placeholder "${name}" must stand alone`);
  return create(argument);
}
