import { didYouMean } from '../../source/suggest.js';
import { ExpressionError } from '../errors.js';
import { FUNCTIONS } from '../functions/table.js';
import { memberOf, numberFrom, type Value } from '../value.js';
import { readExpression } from './grammar.js';
import { functionHint } from './habits.js';
import { readJsonPath } from './json-path.js';
import { NAME, type Scanner } from './scanner.js';
import { leftOver, operatorHint } from './test.js';
import { readPlaceholder, readString } from './text.js';
import type { Expression, NodeOf } from './tree.js';

const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const MEMBER = /[\p{L}\p{M}\p{N}_]+(?:-+[\p{L}\p{M}\p{N}_]+)*/uy;
const CONSTANTS: Record<string, Value> = { true: true, false: false, null: null };
const TABLES: readonly string[] = ['vars', 'secrets', 'env', 'headers'];

/** A value with any `.member` and `[index]` after it. */
export function readOperand(scanner: Scanner): Expression {
  const start = scanner.skipSpace();
  if (scanner.char === '$') return readJsonPath(scanner);
  let target = readPrimary(scanner);
  for (let key; (key = readKey(scanner));) {
    target =
      target.kind === 'name' && TABLES.includes(target.name)
        ? { kind: 'lookup', table: target.name as NodeOf<'lookup'>['table'], key, ...scanner.since(start) }
        : { kind: 'member', target, key, ...scanner.since(start) };
  }
  return target;
}

function readKey(scanner: Scanner): Expression | undefined {
  if (scanner.match(/\[/y)) return readEnclosed(scanner, ']');
  if (!scanner.match(/\./y)) return undefined;
  const start = scanner.offset;
  const value = scanner.match(MEMBER);
  if (value === undefined) throw scanner.expected('a name after "."', 'Write an unusual name in brackets: a["b c"]');
  return { kind: 'literal', value, ...scanner.since(start) };
}

function readEnclosed(scanner: Scanner, closer: string): Expression {
  const inner = scanner.nested(() => readExpression(scanner));
  if (!scanner.take(closer)) throw leftOver(scanner, `"${closer}"`);
  return inner;
}

function readPrimary(scanner: Scanner): Expression {
  const start = scanner.offset;
  if (scanner.sees('{{')) return readPlaceholder(scanner);
  if (scanner.char === '"' || scanner.char === "'") return readString(scanner);
  if (scanner.take('(')) return readEnclosed(scanner, ')');
  if (scanner.take('['))
    return { kind: 'list', items: readSeries(scanner, ']', readExpression), ...scanner.since(start) };
  if (scanner.take('{'))
    return { kind: 'object', entries: readSeries(scanner, '}', readEntry), ...scanner.since(start) };
  if (scanner.match(NUMBER)) return numberAt(scanner, start);
  const name = scanner.match(NAME);
  if (name === undefined || name === 'and' || name === 'or' || name === 'not') {
    scanner.offset = start;
    const hint = scanner.char === '/' ? 'Write a path or a regular expression in quotes.' : undefined;
    throw scanner.expected('a value', hint ?? operatorHint(scanner.upcoming().text));
  }
  if (scanner.char === '(') return readCall(scanner, name, start);
  const value = memberOf(CONSTANTS, name);
  return value === undefined
    ? { kind: 'name', name, ...scanner.since(start) }
    : { kind: 'literal', value, ...scanner.since(start) };
}

function numberAt(scanner: Scanner, start: number): Expression {
  const suffix = scanner.match(/[\p{L}_.][\p{L}\p{N}_.]*/uy);
  const at = scanner.since(start);
  if (suffix === undefined && !/^-?0\d/.test(at.text)) return { kind: 'literal', value: numberFrom(at.text), ...at };
  const statusClass = /^([1-5])xx$/i.exec(at.text)?.[1];
  if (statusClass) {
    const range = `status between ${statusClass}00 and ${statusClass}99`;
    throw new ExpressionError(`${at.text} is not a number`, at, `Write ${range}`);
  }
  const isDuration = suffix === 'ms' || suffix === 's';
  const hint = isDuration
    ? 'Times are plain numbers of milliseconds: duration < 800'
    : `If it is text, write "${at.text}".`;
  throw new ExpressionError(`${at.text} is not a number`, at, hint);
}

function readSeries<T>(scanner: Scanner, closer: string, read: (scanner: Scanner) => T): T[] {
  return scanner.nested(() => {
    const items: T[] = [];
    while (!scanner.take(closer)) {
      if (items.length > 0 && !scanner.take(',')) throw leftOver(scanner, `"," or "${closer}"`);
      items.push(read(scanner));
    }
    return items;
  });
}

function readEntry(scanner: Scanner): [Expression, Expression] {
  const start = scanner.skipSpace();
  const bare = scanner.match(NAME);
  if (bare === undefined && scanner.char !== '"' && scanner.char !== "'") throw scanner.expected("a member's name");
  const name: Expression =
    bare === undefined ? readString(scanner) : { kind: 'literal', value: bare, ...scanner.since(start) };
  if (!scanner.take(':')) throw scanner.expected('":"');
  return [name, readExpression(scanner)];
}

function readCall(scanner: Scanner, name: string, start: number): Expression {
  const definition = memberOf(FUNCTIONS, name);
  if (!definition) {
    throw new ExpressionError(
      `Unknown function "${name}"`,
      scanner.since(start),
      functionHint(name) ?? didYouMean(name, Object.keys(FUNCTIONS)),
    );
  }
  scanner.take('(');
  const args = readSeries(scanner, ')', readExpression);
  const { parameters } = definition;
  const least = parameters.filter((parameter) => !/[?.]$/.test(parameter)).length;
  const most = parameters.at(-1) === '...' ? Infinity : parameters.length;
  if (args.length >= least && args.length <= most) return { kind: 'call', name, args, ...scanner.since(start) };
  const message = `Too ${args.length < least ? 'few' : 'many'} arguments for ${name}(${parameters.join(', ')})`;
  throw new ExpressionError(message, scanner.since(start));
}
