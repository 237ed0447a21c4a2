import { printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { numberFrom } from '../expression/value.js';
import { Fault } from '../source/fault.js';
import type { SourceFile } from '../source/source-file.js';
import { DataNode, NESTING_LIMIT, type Scalar } from './data-node.js';

/** Reads JSON, with the comments and trailing commas that edited files have. */
export function parseJsonData(file: SourceFile, text = file.text): DataNode {
  const top: DataNode[] = [];
  const open = [top];
  let member: { key: string; offset: number } | undefined;

  const add = (offset: number, kind: DataNode['kind'], content: Scalar | DataNode[]): void => {
    open.at(-1)?.push(new DataNode(file, member?.offset ?? offset, member?.key ?? '', kind, content));
    member = undefined;
  };
  const fail = (offset: number, problem: string): never => {
    throw new Fault(`${file.name} ${problem}`, new DataNode(file, offset, '', 'missing').location);
  };
  const begin = (kind: 'map' | 'list') => (offset: number) => {
    if (open.length > NESTING_LIMIT) fail(offset, `is nested deeper than the limit of ${NESTING_LIMIT} levels`);
    const children: DataNode[] = [];
    add(offset, kind, children);
    open.push(children);
  };

  visit(
    text,
    {
      onObjectBegin: begin('map'),
      onArrayBegin: begin('list'),
      onObjectEnd: () => void open.pop(),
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

function literal(value: Scalar, written: string): Scalar {
  if (typeof value === 'number') return numberFrom(written);
  // The scanner joins text escape by escape, and such a chain takes ten times the memory of the text.
  return typeof value === 'string' && written.length > value.length + 2 ? (JSON.parse(written) as string) : value;
}

const inWords = (code: string): string => code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
