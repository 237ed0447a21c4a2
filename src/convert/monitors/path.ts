import { parseExpression } from '../../expression/parse.js';
import { Fault } from '../../source/fault.js';
import { dottedPath } from '../draft/subjects.js';
import { Code, code } from '../draft/text.js';
import { writeExpression } from '../write/template.js';
import type { Read } from './templates.js';

/** What a monitor's assertion or variable reads. */
export interface Subject {
  value: Code;
  /** It is a list of matches, where the monitor means the one that it expects. */
  isQuery?: boolean;
}

/** A JSONPath, with or without its `$`. Undefined for text that is none. */
export function pathSubject(written: string, read: Read): Subject | undefined {
  const source = written.trim();
  const plain = /\*|\.\.|\[[^\]]*[?:,(]/.test(source) ? undefined : dottedPath(source, read);
  if (plain) return { value: plain };
  const { pieces } = read(source.startsWith('$') ? source : `$${source.startsWith('[') ? '' : '.'}${source}`);
  const value = new Code(pieces.flatMap((piece) => (typeof piece === 'string' ? piece : ['{{', piece, '}}'])));
  try {
    const tree = parseExpression(writeExpression(value));
    return tree.kind === 'path' ? { value, isQuery: !tree.keys } : undefined;
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

export const firstOf = ({ value, isQuery }: Subject): Code => (isQuery ? code`(${value})[0]` : value);

/** To a monitor, a list that is absent has no matches. */
export const allOf = ({ value, isQuery }: Subject): Code => (isQuery ? code`default(${value}, [])` : value);
