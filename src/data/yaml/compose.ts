import { COLLECTION_STYLE, EVENT_ID, getScalarValue, SCALAR_STYLE } from 'js-yaml';
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import type { Diagnostic } from '../../source/diagnostic.js';
import { Fault } from '../../source/fault.js';
import { formatSize, MB } from '../../source/size.js';
import { locate, type SourceFile, type Span } from '../../source/source-file.js';
import { didYouMean } from '../../source/suggest.js';
import type { Entry, Node, ScalarNode } from './node.js';
import { quoteLine, quotingHint } from './quoting.js';

export const NESTING_LIMIT = 100;
export const NESTING_MESSAGE = `The file is nested deeper than the limit of ${NESTING_LIMIT} levels`;

const ALIAS_LIMIT = 20 * MB;
const BYTES_PER_NODE = 32;

const styles: Record<number, ScalarNode['style']> = {
  [SCALAR_STYLE.PLAIN]: 'plain',
  [SCALAR_STYLE.SINGLE_QUOTED]: 'single',
  [SCALAR_STYLE.DOUBLE_QUOTED]: 'double',
};

/** Turns the parser's events into nodes. Faults that leave the rest readable go to `diagnostics`; others are thrown. */
export class Composer {
  #next = 0;
  /** Where the last text ended: the parser gives an empty value no place of its own. */
  #position = 0;
  #size = 0;
  #aliasedSize = 0;
  #deepest = 0;
  readonly #anchors = new Map<string, { node: Node; size: number; height: number }>();

  constructor(
    private readonly file: SourceFile,
    private readonly events: Event[],
    private readonly diagnostics: Diagnostic[],
  ) {}

  document(): Node {
    const documents: Node[] = [];
    while (this.events[this.#next++]) documents.push(...this.#children(0));
    const [first, second] = documents.filter((node) => node.kind !== 'scalar' || node.text !== '');
    if (second)
      throw new Fault('A second YAML document starts here', { ...locate(second), hint: 'Give it its own file.' });
    return first ?? { kind: 'scalar', text: '', style: 'plain', ...this.#span(0, 0) };
  }

  #children(depth: number): Node[] {
    const nodes: Node[] = [];
    for (;;) {
      const event = this.events[this.#next++];
      if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return nodes;
      nodes.push(event.type === EVENT_ID.ALIAS ? this.#alias(event, depth) : this.#node(event, depth));
    }
  }

  #node(event: ScalarEvent | SequenceEvent | MappingEvent, depth: number): Node {
    const [sizeBefore, deepestBefore] = [this.#size, this.#deepest];
    this.#deepest = depth;
    const node = event.type === EVENT_ID.SCALAR ? this.#scalar(event) : this.#collection(event, depth);
    this.#size += BYTES_PER_NODE + (node.kind === 'scalar' ? node.text.length : 0);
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
    const offset = event.valueStart < 0 ? this.#position : event.valueStart;
    this.#position = Math.max(offset, event.valueEnd);
    const style = styles[event.style] ?? 'text';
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
    const children = this.#children(depth + 1);
    const span = this.#span(event.start, this.#position);
    if (event.type === EVENT_ID.SEQUENCE) return { kind: 'list', items: children, ...span };
    const template = event.style === COLLECTION_STYLE.FLOW ? this.#unquotedTemplate(event.start, children) : undefined;
    return template ?? { kind: 'map', entries: this.#entries(children), ...span };
  }

  /** YAML reads `{{userId}}` as a map whose one key is a map. It is the template that its writer meant. */
  #unquotedTemplate(start: number, children: Node[]): ScalarNode | undefined {
    const { text } = this.file;
    const end = text.startsWith('{{', start) && children.length === 2 ? text.indexOf('}}', this.#position) : -1;
    if (end < 0) return undefined;
    return { kind: 'scalar', text: text.slice(start, end + 2), style: 'text', ...this.#span(start, end + 2) };
  }

  #entries(children: Node[]): Entry[] {
    const entries = new Map<string, Entry>();
    const merged: Entry[] = [];
    for (let index = 0; index < children.length; index += 2) {
      const [key, value] = [children[index], children[index + 1]] as [Node, Node];
      if (key.kind !== 'scalar') this.#report(key, 'A key must be text', 'Put it in quotes.');
      else if (key.text === '<<' && key.style === 'plain') merged.push(...this.#mergedEntries(value));
      else if (entries.has(key.text))
        this.#report(
          key,
          `The key "${key.text}" is written twice`,
          'Keep one of them, or start the next item with "- ".',
        );
      else entries.set(key.text, { key, value });
    }
    if (merged.length === 0) return [...entries.values()];
    const inherited = new Map<string, Entry>();
    for (const entry of merged) if (!inherited.has(entry.key.text)) inherited.set(entry.key.text, entry);
    return [...new Map([...inherited, ...entries]).values()];
  }

  #mergedEntries(value: Node): Entry[] {
    return (value.kind === 'list' ? value.items : [value]).flatMap((source) => {
      if (source.kind === 'map') return source.entries;
      this.#report(source, '"<<" merges maps only');
      return [];
    });
  }

  #alias({ anchorStart, anchorEnd }: AliasEvent, depth: number): Node {
    const name = this.file.text.slice(anchorStart, anchorEnd);
    const refuse = (message: string, hint?: string): Fault =>
      new Fault(message, { ...locate(this.#span(anchorStart - 1, anchorEnd)), hint });
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      const quoted = quoteLine(this.file.locate(anchorStart).source ?? '');
      const hint = didYouMean(name, this.#anchors.keys()) ?? (quoted && quotingHint(quoted));
      throw refuse(`No anchor "&${name}" ends before this alias`, hint);
    }
    this.#position = anchorEnd;
    this.#size += anchor.size;
    this.#aliasedSize += anchor.size;
    this.#deepest = Math.max(this.#deepest, depth + anchor.height);
    if (this.#aliasedSize > ALIAS_LIMIT) throw refuse(`Aliases expand past the limit of ${formatSize(ALIAS_LIMIT)}`);
    if (this.#deepest > NESTING_LIMIT) throw refuse(NESTING_MESSAGE);
    return anchor.node;
  }

  #applyTag(node: Node, start: number, end: number): void {
    const tag = this.file.text.slice(start, end);
    if (tag === '!!str' && node.kind === 'scalar') node.style = node.style === 'plain' ? 'text' : node.style;
    else if (!/^!!(int|float|bool|null|map|seq)$/.test(tag)) {
      const hint = 'Put the value in quotes. In an expression, write "not" in place of "!".';
      this.#report(this.#span(start, end), `YAML reads "${tag}" as a tag`, hint);
    }
  }

  #span(start: number, end: number): Span {
    return { file: this.file, offset: start, length: end - start };
  }

  #report(at: Span, message: string, hint?: string): void {
    this.diagnostics.push({ ...locate(at), message, hint });
  }
}
