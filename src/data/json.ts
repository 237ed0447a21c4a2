import { printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { numberFrom } from '../expression/value.js';
import { Fault } from '../source/fault.js';
import type { SourceFile } from '../source/source-file.js';
import { DataNode, locationAt, NESTING_LIMIT, TOO_DEEP, type Scalar } from './data-node.js';
import { FOREIGN_VALUE_LIMIT } from './limits.js';
import type { OnRepeatedKey } from './repeated-keys.js';

/**
 * Reads JSON, allowing comments and trailing commas. The YAML parser could read it too, but it holds an event for every
 * key and value at once, which a large recording or contract cannot afford.
 */
export function parseJsonData(file: SourceFile, text = file.text, onRepeatedKey?: OnRepeatedKey): DataNode {
  const top: DataNode[] = [];
  const open = [top];
  let member: { key: string; offset: number } | undefined;
  let count = 0;

  const add = (offset: number, kind: DataNode['kind'], content: Scalar | DataNode[]): void => {
    count += (member ? 2 : 1) + (typeof content === 'string' ? embeddedValues(content) : 0);
    if (!FOREIGN_VALUE_LIMIT.allows(count))
      throw FOREIGN_VALUE_LIMIT.fault(file.name, { file: file.name, line: 1, column: 1 });
    open.at(-1)?.push(new DataNode(file, member?.offset ?? offset, member?.key ?? '', kind, content));
    member = undefined;
  };
  const fail = (offset: number, problem: string): never => {
    throw new Fault(`${file.name} ${problem}`, locationAt(file, offset));
  };
  const begin = (kind: 'map' | 'list') => (offset: number) => {
    if (open.length > NESTING_LIMIT) fail(offset, TOO_DEEP);
    const children: DataNode[] = [];
    add(offset, kind, children);
    open.push(children);
  };

  visit(
    text,
    {
      onObjectBegin: begin('map'),
      onArrayBegin: begin('list'),
      onObjectEnd: () => {
        const members = open.pop();
        if (members && onRepeatedKey) keepLastOfEachKey(members, onRepeatedKey);
      },
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (key, offset) => (member = { key, offset }),
      onLiteralValue: (value: Scalar, offset, length) =>
        add(offset, 'scalar', literal(value, text.slice(offset, offset + length))),
      onError: (code, offset) => fail(offset, `is not valid JSON: ${inWords(printParseErrorCode(code))}`),
    },
    { allowTrailingComma: true },
  );
  return top[0] ?? fail(0, 'is empty');
}

/** Estimates the keys and values of JSON within a text, such as a recorded body, since an importer parses that too. */
function embeddedValues(text: string): number {
  if (!/^\s*[{[]/.test(text)) return 0;
  const marks = /[,[{]|":/g;
  let count = 0;
  while (marks.test(text)) count++;
  return count;
}

function keepLastOfEachKey(members: DataNode[], onRepeatedKey: OnRepeatedKey): void {
  if (members.length < 2) return;
  const indexes = new Map<string, number>();
  for (const member of members) {
    const index = indexes.get(member.key);
    if (index === undefined) indexes.set(member.key, indexes.size);
    else onRepeatedKey(member.key, member.offset);
    members[index ?? indexes.size - 1] = member;
  }
  members.length = indexes.size;
}

function literal(value: Scalar, written: string): Scalar {
  if (typeof value === 'number') return numberFrom(written);
  // The scanner builds a string with escapes from many pieces, which takes ten times the memory of a flat string.
  return typeof value === 'string' && written.length > value.length + 2 ? (JSON.parse(written) as string) : value;
}

const inWords = (code: string): string => code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
