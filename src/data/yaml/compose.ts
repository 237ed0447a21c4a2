import { COLLECTION_STYLE, EVENT_ID, getScalarValue, SCALAR_STYLE } from 'js-yaml';
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import type { Diagnostic } from '../../source/diagnostic.js';
import { Fault } from '../../source/fault.js';
import { formatSize, MB } from '../../source/size.js';
import { locate, type SourceFile, type Span } from '../../source/source-file.js';
import { didYouMean } from '../../source/suggest.js';
import { locationAt, NESTING_LIMIT, TOO_DEEP } from '../data-node.js';
import type { OnRepeatedKey } from '../repeated-keys.js';
import { startOf, type Entry, type Node, type ScalarNode } from './node.js';
import { quoteLine, quotingHint } from './quoting.js';

export const NESTING_MESSAGE = `The file ${TOO_DEEP}`;

const ALIAS_LIMIT = 20 * MB;
const BYTES_PER_NODE = 32;
/** Generated contracts use aliases heavily, so their values count for less, and their keys for nothing. */
const BYTES_PER_FOREIGN_VALUE = 20;

const styles: Record<number, ScalarNode['style']> = {
  [SCALAR_STYLE.PLAIN]: 'plain',
  [SCALAR_STYLE.SINGLE_QUOTED]: 'single',
  [SCALAR_STYLE.DOUBLE_QUOTED]: 'double',
};

/** The offset of the `|` or `>` on the line before a block scalar's content. */
function blockHeaderBefore(text: string, content: number): number {
  const lineStart = text.lastIndexOf('\n', content - 2) + 1;
  return lineStart + Math.max(0, text.slice(lineStart, content).search(/[|>][-+\d]{0,2}(\s|$)/));
}

export interface ComposeOptions {
  /** The file is a contract or another tool's. Any tag or key is accepted, and `{{name}}` is not a template. */
  foreign?: boolean;
  /** Without this, a repeated key is an error, except in a foreign file, which keeps both entries. */
  onRepeatedKey?: OnRepeatedKey;
}

/**
 * Turns the parser's events into nodes, for every YAML file that is read. An error that leaves the rest of the file
 * readable goes to `diagnostics`, and any other is thrown.
 */
export class Composer {
  #next = 0;
  /** The end of the last scalar. An empty value is placed here, because the parser gives it no position. */
  #position = 0;
  #size = 0;
  #aliasedSize = 0;
  #deepest = 0;
  readonly #anchors = new Map<string, { node: Node; size: number; height: number }>();

  constructor(
    private readonly file: SourceFile,
    private readonly events: (Event | undefined)[],
    private readonly diagnostics: Diagnostic[],
    private readonly options: ComposeOptions = {},
  ) {}

  document(): Node {
    const documents: Node[] = [];
    while (this.events[this.#next++]) documents.push(...this.#children(0));
    const [first, second] = documents.filter((node) => node.kind !== 'scalar' || node.text !== '');
    if (second) throw this.#fatal(second, 'A second YAML document starts here', 'Give it its own file.');
    return first ?? { kind: 'scalar', text: '', style: 'plain', ...this.#span(0, 0) };
  }

  #children(depth: number, isMap = false): Node[] {
    const nodes: Node[] = [];
    for (;;) {
      const event = this.events[this.#next];
      // Each event is let go once it is read, so that a large file is not held twice.
      this.events[this.#next++] = undefined;
      if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return nodes;
      const sizeBefore = this.#size;
      nodes.push(event.type === EVENT_ID.ALIAS ? this.#alias(event, depth) : this.#node(event, depth));
      const isKey = isMap && nodes.length % 2 === 1;
      if (isKey && this.options.foreign) this.#size = sizeBefore;
    }
  }

  #node(event: ScalarEvent | SequenceEvent | MappingEvent, depth: number): Node {
    const sizeBefore = this.#size;
    const deepestBefore = this.#deepest;
    this.#deepest = depth;
    const node = event.type === EVENT_ID.SCALAR ? this.#scalar(event) : this.#collection(event, depth);
    this.#size += this.options.foreign ? BYTES_PER_FOREIGN_VALUE : BYTES_PER_NODE;
    if (node.kind === 'scalar') this.#size += node.text.length;
    if (event.tagStart >= 0) this.#applyTag(node, event.tagStart, event.tagEnd);
    if (event.anchorStart >= 0) {
      const name = this.file.text.slice(event.anchorStart, event.anchorEnd);
      this.#anchors.set(name, { node, size: this.#size - sizeBefore, height: this.#deepest - depth });
    }
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return node;
  }

  #scalar(event: ScalarEvent): ScalarNode {
    const { file } = this;
    const start = event.valueStart < 0 ? this.#position : event.valueStart;
    this.#position = Math.max(start, event.valueEnd);
    const style = styles[event.style] ?? 'text';
    const offset = style === 'text' && this.options.foreign ? blockHeaderBefore(file.text, start) : start;
    return {
      kind: 'scalar',
      text: getScalarValue(file.text, event),
      style,
      file,
      offset,
      length: this.#position - offset,
    };
  }

  #collection(event: SequenceEvent | MappingEvent, depth: number): Node {
    this.#position = event.start;
    const children = this.#children(depth + 1, event.type === EVENT_ID.MAPPING);
    const span = this.#span(event.start, this.#position);
    if (event.type === EVENT_ID.SEQUENCE) return { kind: 'list', items: children, ...span };
    const mayBeTemplate = event.style === COLLECTION_STYLE.FLOW && !this.options.foreign;
    const template = mayBeTemplate ? this.#unquotedTemplate(event.start, children) : undefined;
    return template ?? { kind: 'map', entries: this.#entries(children), ...span };
  }

  /** YAML reads `{{userId}}` as a map whose one key is a map. The author meant a template, so it becomes text. */
  #unquotedTemplate(start: number, children: Node[]): ScalarNode | undefined {
    const { text } = this.file;
    const end = text.startsWith('{{', start) && children.length === 2 ? text.indexOf('}}', this.#position) : -1;
    if (end < 0) return undefined;
    return { kind: 'scalar', text: text.slice(start, end + 2), style: 'text', ...this.#span(start, end + 2) };
  }

  #entries(children: Node[]): Entry[] {
    const { foreign, onRepeatedKey } = this.options;
    const entries = new Map<string, Entry>();
    const written: Entry[] = [];
    const merged: Entry[] = [];
    for (let index = 0; index < children.length; index += 2) {
      const key = this.#key(children[index] as Node);
      const value = children[index + 1] as Node;
      if (!key) continue;
      if (key.text === '<<' && key.style === 'plain') {
        for (const entry of this.#mergedEntries(value)) merged.push(entry);
        continue;
      }
      if (entries.has(key.text)) {
        if (onRepeatedKey) onRepeatedKey(key.text, startOf(key));
        else if (!foreign) {
          const hint = 'Keep one of them, or start the next item with "- ".';
          this.#report(key, `The key "${key.text}" is written twice`, hint);
          continue;
        }
      }
      const entry = { key, value };
      entries.set(key.text, entry);
      written.push(entry);
    }
    if (merged.length === 0) return foreign && !onRepeatedKey ? written : [...entries.values()];
    // A map's own entries win over merged ones, and the first map in a list of merges wins over the rest.
    const inherited = new Map<string, Entry>();
    for (const entry of merged) if (foreign || !inherited.has(entry.key.text)) inherited.set(entry.key.text, entry);
    return [...new Map([...inherited, ...entries]).values()];
  }

  #key(node: Node): ScalarNode | undefined {
    if (node.kind === 'scalar') return node;
    if (this.options.foreign)
      return { kind: 'scalar', text: '', style: 'text', ...this.#span(node.offset, node.offset) };
    this.#report(node, 'A key must be text', 'Put it in quotes.');
    return undefined;
  }

  #mergedEntries(value: Node): Entry[] {
    const sources = value.kind === 'list' ? value.items : [value];
    // A foreign file's merges are applied from last to first, each overwriting the one before, as Ruby and Python do.
    return (this.options.foreign ? sources.toReversed() : sources).flatMap((source) => {
      if (source.kind === 'map') return source.entries;
      this.#report(source, '"<<" merges maps only');
      return [];
    });
  }

  #alias({ anchorStart, anchorEnd }: AliasEvent, depth: number): Node {
    const name = this.file.text.slice(anchorStart, anchorEnd);
    const span = this.#span(anchorStart - 1, anchorEnd);
    const refuse = (message: string, hint?: string): Fault => this.#fatal(span, message, hint);
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      const quoted = this.options.foreign ? undefined : quoteLine(this.file.locate(anchorStart).source ?? '');
      const hint = didYouMean(name, this.#anchors.keys()) ?? (quoted && quotingHint(quoted));
      throw refuse(`No anchor "&${name}" ends before this alias`, hint);
    }
    this.#position = anchorEnd;
    this.#size += anchor.size;
    this.#aliasedSize += anchor.size;
    this.#deepest = Math.max(this.#deepest, depth + anchor.height);
    if (this.#aliasedSize > ALIAS_LIMIT) throw refuse(`Aliases expand past the limit of ${formatSize(ALIAS_LIMIT)}`);
    if (this.#deepest > NESTING_LIMIT) throw refuse(NESTING_MESSAGE);
    if (!this.options.foreign) return anchor.node;
    // An importer reports the line that uses a value, rather than the line of its anchor.
    const { node } = anchor;
    return node.kind === 'scalar' && node.style !== 'plain'
      ? { ...node, ...span, style: 'text' }
      : { ...node, ...span };
  }

  #applyTag(node: Node, start: number, end: number): void {
    const tag = this.file.text.slice(start, end);
    const { foreign } = this.options;
    const isString = foreign ? /(binary|str|unicode|^!)>?$/.test(tag) : tag === '!!str';
    if (isString && node.kind === 'scalar') {
      if (node.style === 'plain') node.style = 'text';
      if (/binary>?$/.test(tag)) node.binary = true;
    } else if (!foreign && !/^!!(int|float|bool|null|map|seq)$/.test(tag)) {
      const hint = 'Put the value in quotes. In an expression, write "not" in place of "!".';
      this.#report(this.#span(start, end), `YAML reads "${tag}" as a tag`, hint);
    }
  }

  #span(start: number, end: number): Span {
    return { file: this.file, offset: start, length: end - start };
  }

  /** The error of a foreign file names that file, because it may be shown at a `$ref` in another one. */
  #fatal(at: Span, message: string, hint?: string): Fault {
    if (!this.options.foreign) return new Fault(message, { ...locate(at), hint });
    return new Fault(`${this.file.name} cannot be read. ${message}`, { ...locationAt(this.file, at.offset), hint });
  }

  #report(at: Span, message: string, hint?: string): void {
    this.diagnostics.push({ ...locate(at), message, hint });
  }
}
