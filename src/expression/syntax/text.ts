import { ExpressionError } from '../errors.js';
import { memberOf } from '../value.js';
import { readExpression } from './grammar.js';
import type { Scanner } from './scanner.js';
import { leftOver } from './test.js';
import type { Expression, Part } from './tree.js';

const ESCAPES: Record<string, string> = { '\\': '\\', n: '\n', r: '\r', t: '\t' };
const WHOLE_NAME = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*(?=\s*\}\})/uy;
const PLAIN_CHAIN = /^(?:[\p{L}_][\p{L}\p{M}\p{N}_]*(?:(?:-+|\.)[\p{L}\p{M}\p{N}_]+)*|(?:0|[1-9]\d*)(?:\.\d+)?)$/u;
const LONE_STRING = /(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*')\s*\}\}/y;

export const BRACES_HINT = 'To write the braces themselves, use {{ "{{" }}.';

/** In `{{{a}}}` the first brace is text. */
export function seesPlaceholder(scanner: Scanner): boolean {
  return scanner.sees('{{') && !scanner.sees('{{{');
}

/** Appends text, merging it with the last part if that part is also text. */
export function append(parts: Part[], part: Part): void {
  const last = parts.at(-1);
  if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
  else if (part !== '') parts.push(part);
}

export function readPlaceholder(scanner: Scanner): Expression {
  const opening = { offset: scanner.offset, length: 2 };
  if (!scanner.source.includes('}}', scanner.offset))
    throw new ExpressionError('This "{{" is never closed', opening, BRACES_HINT);
  scanner.offset += 2;
  const inner = scanner.nested(() => readInside(scanner));
  if (!scanner.take('}}')) throw leftOver(scanner, '"}}"');
  return inner;
}

function readInside(scanner: Scanner): Expression {
  const start = scanner.skipSpace();
  const isLoneString = scanner.match(LONE_STRING) !== undefined;
  scanner.offset = start;
  if (isLoneString) return readString(scanner, { fills: false });

  const name = scanner.match(WHOLE_NAME);
  if (name === undefined) return readExpression(scanner);
  const at = scanner.since(start);
  if (!scanner.fitted(PLAIN_CHAIN).test(name))
    return { kind: 'lookup', table: 'vars', key: { kind: 'literal', value: name, ...at }, ...at };
  scanner.offset = start;
  const otherwise = readExpression(scanner);
  return otherwise.kind === 'literal' ? otherwise : { kind: 'whole', name, otherwise, ...at };
}

export function readString(scanner: Scanner, { fills } = { fills: true }): Expression {
  const start = scanner.offset;
  const quote = scanner.char;
  const parts: Part[] = [];
  scanner.offset++;
  while (scanner.char !== quote) {
    if (scanner.char === '') {
      throw new ExpressionError(`This text has no closing ${quote}`, { offset: start, length: scanner.offset - start });
    }
    const isPlaceholder = fills && seesPlaceholder(scanner) && !scanner.sees(`{{${quote}`);
    append(parts, isPlaceholder ? readPlaceholder(scanner) : readCharacter(scanner, quote));
  }
  scanner.offset++;
  const [value = ''] = parts;
  if (parts.length <= 1 && typeof value === 'string') return { kind: 'literal', value, ...scanner.since(start) };
  return { kind: 'template', parts, ...scanner.since(start) };
}

function readCharacter(scanner: Scanner, quote: string): string {
  const { char } = scanner;
  scanner.offset++;
  if (char !== '\\') return char;
  const escaped = scanner.char === quote ? quote : memberOf(ESCAPES, scanner.char);
  if (escaped !== undefined) scanner.offset++;
  return escaped ?? char;
}
