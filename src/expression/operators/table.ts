import { Fault } from '../../source/fault.js';
import { describe, listNames } from '../describe.js';
import { describeDifferences, describeNearest } from '../differences.js';
import { forDocument, forRegex, type Escape } from '../escape.js';
import { textOf } from '../json.js';
import { ask } from '../query/ask.js';
import { Document } from '../query/document.js';
import type { Scope } from '../scope.js';
import { Bytes, isNumber, isObject, type Value } from '../value.js';
import { isCollection, withChoices, withItems, withOperands, type Clash } from './clash.js';
import { equals } from './equality.js';
import { KINDS } from './kinds.js';
import { compare } from './order.js';
import { breaches } from './schema.js';
import type { Finding } from './test.js';

interface Context {
  /** The subject as it was written. */
  name: string;
  /** A JSONPath is being compared with a written literal. */
  strict: boolean;
  /** The right side is a written literal. */
  literal: boolean;
  scope: Scope;
}

export interface Operator {
  description: string;
  /** The operator's key in the long form, if the operator is a symbol. */
  key?: string;
  /** The words between "expected" and the operand in a failure message. */
  expects: string;
  /** Set when the operand is written in another language, such as a regular expression. */
  escape?: Escape;
  clash?: Clash;
  /** Only `exists` lacks this function, because it must run when there is no value. */
  test?: (subject: Value, operands: Value[], context: Context) => boolean | Finding | Promise<boolean | Finding>;
}

function ordering(key: string, words: string, accepts: (sign: number) => boolean): Operator {
  return {
    key,
    description: `It is ${words} this`,
    expects: words,
    clash: withOperands,
    test: (a, [b = null]) => accepts(compare(a, b)),
  };
}

export const OPERATORS: Record<string, Operator> = {
  '==': {
    key: 'equals',
    description: 'It is the same value',
    expects: '',
    clash: withOperands,
    test: (a, [b = null], { name, strict }) =>
      isCollection(a) && isCollection(b)
        ? unless(describeDifferences(name, a, b, { strict }))
        : equals(a, b, { strict }),
  },
  '!=': {
    key: 'notEquals',
    description: 'It is another value',
    expects: 'not',
    clash: withOperands,
    test: (a, [b = null]) => !equals(a, b, { strict: false }),
  },
  '<': ordering('lessThan', 'less than', (sign) => sign < 0),
  '<=': ordering('atMost', 'at most', (sign) => sign <= 0),
  '>': ordering('greaterThan', 'greater than', (sign) => sign > 0),
  '>=': ordering('atLeast', 'at least', (sign) => sign >= 0),
  contains: {
    description: 'Text holds this text, a list holds this item, or an object has at least these members',
    expects: 'containing',
    clash: (a, operands) => (Array.isArray(a) ? withItems(a, operands) : undefined),
    test: (a, [b = null], context) => contains(a, b, context),
  },
  startsWith: {
    description: 'The text starts with this',
    expects: 'starting with',
    test: (a, [b = null], { name }) =>
      a instanceof Bytes ? a.buffer.indexOf(bytes(b)) === 0 : text(a, name).startsWith(text(b)),
  },
  endsWith: {
    description: 'The text ends with this',
    expects: 'ending with',
    test: (a, [b = null], { name }) =>
      a instanceof Bytes ? a.buffer.includes(bytes(b), -bytes(b).length) : text(a, name).endsWith(text(b)),
  },
  matches: {
    description: 'This regular expression matches somewhere in the text',
    expects: 'matching',
    escape: forRegex,
    test: async (a, [b = null], { name }) =>
      (await ask('regex', { pattern: text(b), group: 0, all: false }, new Document(text(a, name)))).length > 0,
  },
  in: {
    description: 'It is one of the items of this list',
    expects: 'one of',
    clash: withChoices,
    test(a, [b = null], { strict }) {
      if (Array.isArray(b)) return b.some((item) => equals(a, item, { strict }));
      throw new Fault(`"in" needs a list, not ${describe(b)}`, { hint: 'To look within text, use "contains".' });
    },
  },
  between: {
    description: 'It lies between these two ends, which both count',
    expects: 'between',
    clash: withOperands,
    test(a, [low = null, high = null]) {
      if (compare(low, high) > 0) throw new Fault('"between" takes the lower end first');
      return compare(a, low) >= 0 && compare(a, high) <= 0;
    },
  },
  exists: { description: 'It is there, even as null', expects: '' },
  hasKey: {
    description: 'The object has a member of this name',
    expects: 'having the key',
    test(a, [b = null], { name }) {
      if (!isObject(a)) throw new Fault(`${name} is ${describe(a)}, not an object`);
      const names = Object.keys(a);
      return (
        Object.hasOwn(a, text(b)) || unless(names.length > 0 ? `${name} has ${listNames(names)}` : `${name} is empty`)
      );
    },
  },
  hasValue: {
    description: 'The object or the list holds this value',
    expects: 'having the value',
    clash: withItems,
    test(a, [b = null], { name, strict }) {
      if (!isCollection(a)) throw new Fault(`${name} is ${describe(a)}, not an object or a list`);
      return Object.values(a).some((member) => equals(member, b, { strict }));
    },
  },
  is: {
    description: `It is of this kind: ${Object.keys(KINDS).join(', ')}`,
    expects: '',
    test: (a, [kind = null], { name }) => KINDS[textOf(kind)]?.(a, name) ?? false,
  },
  like: {
    description: 'It is the same JSON or XML, whatever the order and white space; placeholders stand for values',
    expects: 'like',
    escape: forDocument,
    test: async (actual, [expected = null], { name, literal }) => {
      const isXml = typeof expected === 'string' && expected.trimStart().startsWith('<');
      const differences = isXml
        ? await ask('likeXml', { expected, name }, new Document(text(actual, name)))
        : await ask('likeJson', { actual, expected, name, strict: literal });
      return unless(differences.join('\n'));
    },
  },
  schema: {
    description: 'It satisfies this JSON Schema, given inline or as the path of a file',
    expects: 'satisfying the schema',
    escape: forDocument,
    test: async (a, [b = null], { name, scope }) => unless((await breaches(a, b, name, scope)).join('\n')),
  },
};

function contains(a: Value, b: Value, { name, strict }: Context): boolean | Finding {
  if (Array.isArray(a)) {
    const rules = { strict, atLeast: true };
    return a.some((item) => equals(item, b, rules)) || { holds: false, reason: describeNearest(name, a, b, rules) };
  }
  if (a instanceof Bytes) return a.buffer.includes(bytes(b));
  if (!isObject(a)) return text(a, name).includes(text(b));
  if (isObject(b)) return unless(describeDifferences(name, a, b, { strict, atLeast: true }));
  throw new Fault(`${name} is an object, which cannot contain ${describe(b)}`, { hint: 'Use "hasKey" or "hasValue".' });
}

function unless(reason: string | undefined): Finding {
  return reason ? { holds: false, reason } : { holds: true };
}

function bytes(value: Value): Buffer {
  return value instanceof Bytes ? value.buffer : Buffer.from(text(value));
}

/** Numbers and booleans are converted to strings. `null` is not, or `not contains` would pass on it. */
function text(value: Value, name = 'The value on the right'): string {
  if (typeof value === 'string' || typeof value === 'boolean' || isNumber(value)) return String(value);
  throw new Fault(`${name} is ${describe(value)}, not text`);
}
