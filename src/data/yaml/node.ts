import { numberFrom, type ExactNumber, type Value } from '../../expression/value.js';
import type { Span } from '../../source/source-file.js';

/** A YAML or JSON document with positions. Aliases and merge keys are already resolved. */
export type Node = ScalarNode | ListNode | MapNode;

/** Its span is the text inside any quotes. */
export interface ScalarNode extends Span {
  kind: 'scalar';
  text: string;
  /** `text` marks a block scalar or a tagged string, which is a string even if it looks like a number. */
  style: 'plain' | 'single' | 'double' | 'text';
  /** The text is Base64, tagged `!!binary`. Only other tools' files have this. */
  binary?: true;
}

export interface ListNode extends Span {
  kind: 'list';
  items: Node[];
}

export interface MapNode extends Span {
  kind: 'map';
  entries: Entry[];
}

export interface Entry {
  key: ScalarNode;
  value: Node;
}

/** Only what JSON calls a number is one: `00120`, `+44`, `0x1F`, `NO` and dates stay text. */
export function scalarValue({ text, style }: ScalarNode): null | boolean | string | number | ExactNumber {
  if (style !== 'plain') return text;
  if (/^(|~|null|Null|NULL)$/.test(text)) return null;
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return text.length === 4;
  return /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/.test(text) ? numberFrom(text) : text;
}

/** Where a node starts in its file, counting an opening quote. */
export function startOf(node: Node): number {
  return node.kind === 'scalar' && (node.style === 'single' || node.style === 'double') ? node.offset - 1 : node.offset;
}

export function isNull(node: Node): boolean {
  return node.kind === 'scalar' && scalarValue(node) === null;
}

export function entryOf(node: Node, key: string): Entry | undefined {
  return node.kind === 'map' ? node.entries.find((entry) => entry.key.text === key) : undefined;
}

/** The node as plain data. */
export function dataOf(node: Node): Value {
  if (node.kind === 'scalar') return scalarValue(node);
  if (node.kind === 'list') return node.items.map(dataOf);
  return Object.fromEntries(node.entries.map(({ key, value }) => [key.text, dataOf(value)]));
}

const escapeLengths: Record<string, number> = { x: 4, u: 6, U: 10 };

/** Where a part of a scalar's text stands in the file, past escapes, indentation and folded lines. */
export function spanWithin(node: ScalarNode, index: number, length: number): Span {
  const offset = offsetOf(node, index);
  return { file: node.file, offset, length: offsetOf(node, index + length) - offset };
}

/** A line break where the text has a space was folded into that space. */
const isLayout = (found: string, wanted: string | undefined): boolean =>
  found === ' ' || (found === '\n' ? wanted !== ' ' : /\s/.test(found));

function offsetOf({ file, offset, length, text, style }: ScalarNode, index: number): number {
  const raw = file.text;
  const end = offset + length;
  let position = offset;
  for (let current = 0; position < end; current++) {
    const wanted = text[current];
    while (position < end && raw[position] !== wanted && isLayout(raw[position] ?? '', wanted)) position++;
    if (current >= index) break;
    if (style === 'double' && raw[position] === '\\') position += escapeLengths[raw[position + 1] ?? ''] ?? 2;
    else position += style === 'single' && wanted === "'" ? 2 : 1;
  }
  return Math.min(position, end);
}
