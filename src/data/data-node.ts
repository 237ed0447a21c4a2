import { isNumber, type ExactNumber, type Value } from '../expression/value.js';
import type { Location } from '../source/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';

export const NESTING_LIMIT = 100;

const LONGEST_SHOWN_LINE = 1000;
const INDEXED_FROM = 16;

export type Scalar = null | boolean | string | number | ExactNumber;

/**
 * A value in another tool's JSON or YAML file, and its place there. Reading never throws: such files are loose about
 * shapes, so a member that is not there is a node of the kind `missing`, at its parent's place.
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

  /** It is there, and not null. */
  get exists(): boolean {
    return this.content !== null;
  }

  /** It holds something: text, a number, a boolean, an item or a member. */
  get filled(): boolean {
    return Array.isArray(this.content) ? this.content.length > 0 : this.exists && this.content !== '';
  }

  /** A scalar as it was written; empty for anything else. */
  get text(): string {
    return this.content === null || Array.isArray(this.content) ? '' : String(this.content);
  }

  /** Also of text that spells one. */
  get number(): number | undefined {
    return isNumber(this.content) || /^-?\d+(\.\d+)?$/.test(this.text) ? Number(this.text) : undefined;
  }

  /** Also of text that spells one. */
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

  /** A minified file is one long line, which is left out: cutting it could split a secret. */
  get location(): Location {
    const { source = '', ...place } = this.file.locate(this.offset);
    if (source.length > LONGEST_SHOWN_LINE) return place;
    return { ...place, source, length: Math.max(1, source.replace(/[\s,]+$/, '').length - place.column + 1) };
  }

  has(key: string): boolean {
    return this.get(key).kind !== 'missing';
  }

  /** The member, or the member of that member, and so on. */
  get(key: string, ...deeper: string[]): DataNode {
    const member = this.#member(key) ?? new DataNode(this.file, this.offset, key, 'missing');
    return deeper.reduce((node, name) => node.get(name), member);
  }

  /** The first of these members that exists, for what has several spellings. */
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
