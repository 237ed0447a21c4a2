import { percentDecode } from '../../http/request-url.js';
import { Fault, messageOf } from '../../source/fault.js';
import { object, required } from '../shapes/object.js';
import { text } from '../shapes/scalars.js';
import { either, refine } from '../shapes/shape.js';

/** A segment `:name` takes any one segment, and a last segment `*` takes the rest. */
export type PathPattern = { text: string; segments: string[] } | { text: string; regex: RegExp };

/** The decoded segments of a path. A final slash makes no difference. */
export function segmentsOf(path: string): string[] {
  return path
    .replace(/\/$/, '')
    .split('/')
    .slice(1)
    .map((segment) => percentDecode(segment).toString());
}

function plainPattern(path: string): PathPattern {
  const refuse = (problem: string, hint: string): Fault => new Fault(`A route's path ${problem}`, { hint });
  if (!path.startsWith('/')) throw refuse('must start with "/"', "For a regular expression, write { regex: '...' }.");
  if (path.includes('?')) throw refuse('holds no query', 'Match it under "when", as in: query.page == 2');
  if (/[{}]/.test(path)) throw refuse('holds no braces', 'Write a parameter as in /orders/:id.');
  const segments = segmentsOf(path);
  if (segments.some((segment, index) => segment.includes('*') && (segment !== '*' || index < segments.length - 1))) {
    throw refuse('may have "*" only as its whole last segment', "Use :name for one segment, or { regex: '...' }.");
  }
  const odd = segments.find((segment) => /^:(?![\w-]+$)/.test(segment));
  if (odd) throw refuse(`cannot have the parameter "${odd}"`, 'A parameter is a whole segment, such as :id.');
  return { text: path, segments };
}

function regexPattern(source: string): PathPattern {
  const bare = source.replace(/^\(\?i\)/, '');
  try {
    return { text: source, regex: new RegExp(`^(?:${new RegExp(bare).source})$`, bare === source ? '' : 'i') };
  } catch (error) {
    throw new Fault(messageOf(error));
  }
}

const regexForm = object('a path', {
  regex: required(refine(text, regexPattern), 'A regular expression for the whole path. Named groups are "params".'),
});

export const pathPattern = either<PathPattern>({
  scalar: refine(text, plainPattern),
  map: refine(regexForm, ({ regex }) => regex),
});
