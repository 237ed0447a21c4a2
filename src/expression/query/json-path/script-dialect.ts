import { JSONPath } from 'jsonpath-plus';
import { Fault, messageOf } from '../../../source/fault.js';
import { unquote } from '../../syntax/json-path.js';
import type { Value } from '../../value.js';
import { json, type Document } from '../document.js';
import { originalAt, withDoubles } from '../doubles.js';
import { STRING, type PathQuestion } from './dialect.js';

interface Match {
  value: unknown;
  parent: object | null;
  parentProperty: string | number;
}

export function answer(question: PathQuestion, document: Document): Value[] {
  const { path, sandbox } = withValuesApart(question);
  const root = document.as(json);
  if (typeof root !== 'object' || root === null) return [];
  try {
    // A method call may change the data, so each query gets a copy of its own.
    const matches = JSONPath<Match[] | undefined>({
      path: withSlicesForNegatives(path),
      json: withDoubles(root) as object,
      // The library's types ask for a Map, but its code reads a plain object.
      sandbox: sandbox as never,
      eval: 'safe',
      resultType: 'all',
    });
    return (matches ?? []).map(({ value, parent, parentProperty }) => originalAt(value, parent, parentProperty));
  } catch (error) {
    throw new Fault(`The JSONPath's script failed: ${messageOf(error).replace(/^jsonPath: /, '')}`);
  }
}

/**
 * The library splits a path without regard for quotes, so a string that contains a value is passed as a named variable.
 */
function withValuesApart({ path, filled }: PathQuestion): {
  path: string;
  sandbox: Record<string, string | undefined>;
} {
  const bare = path.replace(STRING, (literal) => ' '.repeat(literal.length));
  if (bare.match(/(?<![\w.])\d{16,}/g)?.some((digits) => !Number.isSafeInteger(Number(digits)))) {
    throw new Fault('The script dialect cannot compare a number this large exactly', {
      hint: 'Write == instead of ===.',
    });
  }
  const sandbox: Record<string, string | undefined> = {};
  const named = path.replace(STRING, (literal, offset: number) => {
    if (!filled.some((start) => start >= offset && start < offset + literal.length)) return literal;
    const before = bare.slice(0, offset);
    if (before.split('(').length === before.split(')').length) {
      if (/^.[\w -]*.$/.test(literal)) return literal;
      throw new Fault('In the script dialect, a name from {{ }} may hold only letters, digits, spaces, "-" and "_"');
    }
    sandbox[`value${offset}`] = unquote(literal);
    return `value${offset}`;
  });
  return { path: named, sandbox };
}

/** The library finds nothing at a negative index, though it takes one in a slice. */
function withSlicesForNegatives(path: string): string {
  const bare = path.replace(STRING, (literal) => ' '.repeat(literal.length));
  return path.replace(/\[ *(-[1-9]\d*) *\]/g, (segment, index: string, offset: number) => {
    const before = bare.slice(0, offset);
    const isSegment = bare[offset] === '[' && before.split('(').length === before.split(')').length;
    return isSegment ? `[${index}:${Number(index) + 1 || ''}]` : segment;
  });
}
