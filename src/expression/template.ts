import { ExpressionError } from './errors.js';
import { shallow } from './syntax/depth.js';
import { Scanner } from './syntax/scanner.js';
import { append, BRACES_HINT, readPlaceholder } from './syntax/text.js';
import type { Expression, Part, Template } from './syntax/tree.js';
import { isNumber, type ExactNumber } from './value.js';

export type { Template };

export type Structure =
  null | boolean | number | ExactNumber | Template | Structure[] | { entries: [Template, Structure][] };

export function parseTemplate(text: string): Template {
  const scanner = new Scanner(text);
  const parts: Part[] = [];
  const opening = /\{\{(?!\{)/g;
  try {
    for (let found; (found = opening.exec(text)); opening.lastIndex = scanner.offset) {
      append(parts, text.slice(scanner.offset, found.index));
      scanner.offset = found.index;
      parts.push(shallow(readPlaceholder(scanner)));
    }
  } catch (error) {
    if (error instanceof ExpressionError) error.details.hint ??= BRACES_HINT;
    throw error;
  }
  append(parts, text.slice(scanner.offset));
  return { kind: 'template', parts: withSubjects(parts, true), text, offset: 0, length: text.length };
}

function withSubjects(parts: Part[], orSubject: boolean): Part[] {
  return parts.map((part) => (typeof part !== 'string' && part.kind === 'whole' ? { ...part, orSubject } : part));
}

export function isConstant(template: Template): boolean {
  return template.parts.every((part) => typeof part === 'string');
}

/**
 * Turns a YAML value into an expression. Its strings are templates, and a string that is only `{{ }}` keeps the value's
 * type.
 */
export function structure(written: Structure): Expression {
  const nowhere = { offset: 0, length: 0, text: '' };
  if (written === null || typeof written === 'boolean' || isNumber(written)) {
    return { kind: 'literal', value: written, ...nowhere };
  }
  if (Array.isArray(written)) return { kind: 'list', items: written.map(structure), ...nowhere };
  if ('entries' in written) {
    const entries = written.entries.map(([name, value]): [Expression, Expression] => [
      structure(name),
      structure(value),
    ]);
    return { kind: 'object', entries, ...nowhere };
  }
  const template = written as Template;
  const { text, offset, length } = template;
  return isConstant(template)
    ? { kind: 'literal', value: text, text, offset, length }
    : { ...template, parts: withSubjects(template.parts, false), keepsType: true };
}
