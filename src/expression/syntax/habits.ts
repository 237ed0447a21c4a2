// What people write out of habit from other tools, each with what to write here.
import { memberOf } from '../value.js';

/** Operators of other languages and tools, each with our equivalent. */
export const OPERATOR_HABITS: Record<string, string> = {
  '=': '==',
  '===': '==',
  '!==': '!=',
  '<>': '!=',
  '=>': '>=',
  '=<': '<=',
  '=~': 'matches',
  '&&': 'and',
  '||': 'or',
  '!': 'not',
  AND: 'and',
  OR: 'or',
  equals: '==',
  eq: '==',
  includes: 'contains',
  has: 'contains',
  isEmpty: 'is empty',
  empty: 'is empty',
  isInteger: 'is integer',
  isFloat: 'is number',
  isNumber: 'is number',
  isString: 'is string',
  isBoolean: 'is boolean',
  isCollection: 'is array',
  isList: 'is array',
  isObject: 'is object',
  isIsoDate: 'is date',
  isUuid: 'is uuid',
};

const DYNAMIC_VARIABLES: Record<string, string> = {
  $guid: 'uuid()',
  $uuid: 'uuid()',
  $randomUUID: 'uuid()',
  $timestamp: 'timestamp()',
  $isoTimestamp: 'now()',
  $randomInt: 'randomInt(0, 1000)',
};

export function dynamicVariableHint(name: string): string | undefined {
  const call = memberOf(DYNAMIC_VARIABLES, name) ?? (name.startsWith('$random') ? 'randomString(8)' : undefined);
  return call && `Write ${call} in place of ${name}.`;
}

export function functionHint(name: string): string | undefined {
  if (/^(len|count|size)$/.test(name)) return 'Write length(...).';
  if (/^(all|any|none)$/.test(name)) return `Write it before a test, with a space: ${name} $.items[*].price > 0`;
  return undefined;
}

/** For an unknown variable that is another tool's name for the response. `text` starts at that name. */
export function bodyNameHint(name: string, text: string): string | undefined {
  if (name === 'pm') return 'Write a check such as status == 200 or $.id exists, or put the script under "after".';
  if (!/^(json|jsonData|res|resp|response)$/.test(name)) return undefined;
  const rest = /^\w+((?:\.[\w-]+|\[\d+\])*)/.exec(text)?.[1] ?? '';
  const isResponse = name.startsWith('res');
  if (isResponse && /^\.(status|headers)\b/.test(rest)) return `Write ${rest.slice(1)} by itself.`;
  const path = isResponse ? rest.replace(/^\.(body|json|data)\b/, '') : rest;
  return `A JSON body is read with a JSONPath: write $${path || '.name'}`;
}

/** For Hurl's queries and filters. `before` is the text that was understood, and `rest` what follows it. */
export function hurlHint(before: string, rest: string): string | undefined {
  if (before.trim() === 'HTTP' && /^\d{3}$/.test(rest)) return `Write status == ${rest}`;
  const word = /\w+$/.exec(before)?.[0] ?? '';
  const [, quoted, after = ''] = /^"([^"]*)"(.*)/s.exec(rest) ?? [];
  if (quoted !== undefined && word === 'jsonpath') {
    const counted = /^\s*count\b(.*)/s.exec(after)?.[1];
    const test = after.replace(/^(\s*)(is[A-Z]\w+)/, (all, space: string, habit: string) => {
      const operator = memberOf(OPERATOR_HABITS, habit);
      return operator ? space + operator : all;
    });
    return `Write the path by itself: ${counted === undefined ? quoted + test : `length(${quoted})${counted}`}`;
  }
  if (quoted !== undefined && /^(header|cookie)$/.test(word)) return `Write ${word}s.${quoted}${after}`;
  if (quoted !== undefined && /^(xpath|regex)$/.test(word)) return `Write ${word}("${quoted}")${after}`;
  return /^count\b/.test(rest) ? `Write length(${before})${rest.slice('count'.length)}` : undefined;
}
