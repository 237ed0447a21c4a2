import { isNumber, type ExactNumber, type Value } from '../expression/value.js';
import type { Location } from '../source/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';

export const NESTING_LIMIT = 100;
export const TOO_DEEP = `is nested deeper than the limit of ${NESTING_LIMIT} levels`;

const LONGEST_SHOWN_LINE = 1000;
const INDEXED_FROM = 16;

export type Scalar = null | boolean | string | number | ExactNumber;

/** The place from `offset` to the end of its line. A very long line is not quoted, since cutting it could split a secret. */
export function locationAt(file: SourceFile, offset: number): Location {
  const { source = '', ...place } = file.locate(offset);
  if (source.length > LONGEST_SHOWN_LINE) return place;
  return { ...place, source, length: Math.max(1, source.replace(/[\s,]+$/, '').length - place.column + 1) };
}

/**
 * A value in a contract or another tool's file, with its position. Such files often leave members out, so asking for
 * an absent member does not throw. It gives a node of the kind `missing`, at the position of its parent.
 */
export class DataNode {
  #index: Map<string, DataNode> | undefined;

  constructor(
    readonly file: SourceFile,
    readonly offset: number,
    /** Its name in its parent; empty for a list's item. */
    readonly key: string,
    /** A `binary` node holds YAML's Base64 text. */
    readonly kind: 'map' | 'list' | 'scalar' | 'binary' | 'missing',
    private readonly content: Scalar | DataNode[] = null,
  ) {}

  /** True if the value is present and is not null. */
  get exists(): boolean {
    return this.content !== null;
  }

  /** True if the value exists and is not an empty string, list or map. */
  get filled(): boolean {
    return Array.isArray(this.content) ? this.content.length > 0 : this.exists && this.content !== '';
  }

  /** A scalar as it was written; empty for anything else. */
  get text(): string {
    return this.content === null || Array.isArray(this.content) ? '' : String(this.content);
  }

  /** The value as a number. A string such as "42" counts too. */
  get number(): number | undefined {
    return isNumber(this.content) || /^-?\d+(\.\d+)?$/.test(this.text) ? Number(this.text) : undefined;
  }

  /** The value as a boolean. The strings "true" and "false" count too. */
  get flag(): boolean | undefined {
    return /^(true|false)$/i.test(this.text) ? this.text.toLowerCase() === 'true' : undefined;
  }

  get members(): readonly DataNode[] {
    return this.kind === 'map' ? (this.content as DataNode[]) : [];
  }

  get items(): readonly DataNode[] {
    return this.kind === 'list' ? (this.content as DataNode[]) : [];
  }

  /** A list's items, or the node itself where one value stands in for a list. */
  get oneOrMany(): readonly DataNode[] {
    return this.kind === 'list' || !this.exists ? this.items : [this];
  }

  /** A plain copy, with exact numbers. */
  get value(): Value {
    if (!Array.isArray(this.content)) return this.content;
    if (this.kind === 'list') return this.content.map((item) => item.value);
    return Object.fromEntries(this.content.map((member) => [member.key, member.value]));
  }

  get location(): Location {
    return locationAt(this.file, this.offset);
  }

  has(key: string): boolean {
    return this.get(key).kind !== 'missing';
  }

  /** The member, or the member of that member, and so on. */
  get(key: string, ...deeper: string[]): DataNode {
    const member = this.#member(key) ?? new DataNode(this.file, this.offset, key, 'missing');
    return deeper.reduce((node, name) => node.get(name), member);
  }

  /** The first of these members that exists, for a field that has several names. */
  either(key: string, ...others: string[]): DataNode {
    return [key, ...others].map((name) => this.get(name)).find((member) => member.exists) ?? this.get(key);
  }

  /** The same content under another name and place. */
  at(offset: number, key = this.key, file = this.file): DataNode {
    return new DataNode(file, offset, key, this.kind, this.content);
  }

  #member(key: string): DataNode | undefined {
    const { members } = this;
    if (members.length < INDEXED_FROM) return members.findLast((member) => member.key === key);
    this.#index ??= new Map(members.map((member) => [member.key, member]));
    return this.#index.get(key);
  }
}
