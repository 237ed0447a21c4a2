import { JSONPathEnvironment, JSONPathError, type JSONPathQuery, type JSONValue } from 'json-p3';
import { Fault } from '../../../source/fault.js';
import type { Value } from '../../value.js';
import { json, type Document } from '../document.js';
import { STRING, type PathQuestion } from './dialect.js';
import { adaptFilters, FILTER_FUNCTIONS, fromOpaque, toOpaque } from './filters.js';

const environment = new JSONPathEnvironment({ maxRecursionDepth: 1000 });
for (const [name, definition] of Object.entries(FILTER_FUNCTIONS)) environment.functionRegister.set(name, definition);

const STRING_OR_ZERO = new RegExp(`${STRING.source}|(?<![\\w.+-])0(?=\\.\\d|[eE][+-]?\\d)`, 'g');

export function compilePath({ path, filled }: PathQuestion): JSONPathQuery {
  try {
    // The library refuses `0.5`. It is shown `1.5`, and the filters read their numbers from the path itself.
    const query = environment.compile(path.replace(STRING_OR_ZERO, (found) => (found === '0' ? '1' : found)));
    adaptFilters(query, { path, filled });
    return query;
  } catch (error) {
    if (!(error instanceof JSONPathError)) throw error;
    // The library ends its message with a piece of the path, which could be a piece of a secret.
    const reason = error.message.replace(/ \('[^]{0,9}':\d+\)$/, '');
    throw new Fault(`Not a valid JSONPath: ${reason}`, { hint: hintFor(path.replace(STRING, '""')) });
  }
}

function hintFor(path: string): string | undefined {
  if (path.includes('=~')) return 'For a regular expression, write search(@.name, "pattern").';
  if (/ (?:and|or) /.test(path)) return 'Within a filter, write && and ||.';
  if (/[^=!<>]=[^=]/.test(path)) return 'To compare, write ==.';
  const bare = /(?:\[|[=<>] *)(?!true|false|null)([A-Za-z_][\w-]*) *[\])&|]/.exec(path)?.[1];
  return bare && `Write text in quotes, and a variable as {{${bare}}}.`;
}

export const opaqueJson = (document: Document): JSONValue => toOpaque(document.as(json));

export function answer(question: PathQuestion, document: Document): Value[] {
  // The eager form overflows the stack on a list of some 100,000 items.
  return Array.from(compilePath(question).lazyQuery(document.as(opaqueJson)), ({ value }) => fromOpaque(value));
}
