import { DataNode } from '../../data/data-node.js';
import { Fault } from '../../source/fault.js';
import type { SourceFile } from '../../source/source-file.js';

/** One `name: value` of a block. */
export interface BruPair {
  name: string;
  value: string | string[];
  enabled: boolean;
  /** What an annotation such as `@number` says of the value. */
  type?: string;
  at: DataNode;
}

/** A part of a .bru file, such as `headers { … }`. It has either pairs or text. */
export interface BruBlock {
  name: string;
  pairs: BruPair[];
  text: string;
  at: DataNode;
}

const TEXT_BLOCKS =
  /^(body(:(json|text|xml|sparql|graphql(:vars)?))?|script:(pre-request|post-response|grpc:.+)|tests|docs|example)$/;
const PAIR_BLOCKS =
  /^(meta|app|settings|get|post|put|delete|patch|options|head|connect|trace|http|grpc|ws|headers|metadata|query|params:(path|query)|vars(:(pre-request|post-response|externalsecrets:.+))?|assert|auth(:.+)?|body:(form-urlencoded|multipart-form|file|grpc|ws))$/;

const ANNOTATION = /@([^()\s:]+)(?:\((?:'''[^]*?'''|'[^']*'|"(?:\\[^]|[^"\\])*"|[^)]*)\))?[ \t]*\r?\n/y;

/** Reads the blocks of a request, a folder, a collection or an environment. Throws a `Fault` at a mistake's line. */
export function parseBru(file: SourceFile): BruBlock[] {
  return new BruParser(file).blocks();
}

class BruParser {
  #offset = 0;

  constructor(private readonly file: SourceFile) {}

  blocks(): BruBlock[] {
    const blocks: BruBlock[] = [];
    while (this.#skipSpace()) blocks.push(this.#block());
    return blocks;
  }

  #block(): BruBlock {
    const at = this.#here();
    const setting = this.#take(/(color|extends)[ \t]*:([^\n]*)/y);
    if (setting) return { name: setting[1] ?? '', pairs: [], text: setting[2]?.trim() ?? '', at };
    const [, name = '', bracket] = this.#take(/([\w:.-]+)[ \t]*([{[])/y) ?? [];
    if (!bracket) throw this.#fault(at, 'Expected the start of a block, such as "headers {"');
    if (bracket === '[') return { name, pairs: this.#names(name, at), text: '', at };
    if (TEXT_BLOCKS.test(name)) return { name, pairs: [], text: this.#text(name, at), at };
    if (!PAIR_BLOCKS.test(name)) throw this.#fault(at, `Bruno has no block named "${name}"`);
    const pairs: BruPair[] = [];
    while (!this.#take(/\s*\n\}/y)) {
      if (!this.#skipSpace()) throw this.#unclosed(name, at);
      pairs.push(this.#pair(name === 'assert'));
    }
    return { name, pairs, text: '', at };
  }

  #text(name: string, at: DataNode): string {
    const end = this.file.text.indexOf('\n}', this.#offset);
    if (end < 0) throw this.#unclosed(name, at);
    const text = this.file.text.slice(this.#offset, end);
    this.#offset = end + 2;
    return text
      .replaceAll('\r\n', '\n')
      .replace(/^\n+|\r$/g, '')
      .replace(/(^|\n) {2}/g, '$1');
  }

  #names(block: string, start: DataNode): BruPair[] {
    const pairs: BruPair[] = [];
    while (!this.#take(/[\s,]*\]/y)) {
      this.#take(/[\s,]*/y);
      const type = this.#annotations();
      const at = this.#here();
      const [, off, quoted, name = quoted] = this.#take(/(~?)(?:"([^"\n]*)"|([^\s[\],]+))/y) ?? [];
      if (name === undefined) throw this.#fault(start, `The list "${block}" is not closed with "]"`);
      pairs.push({ name, value: '', enabled: !off, type, at });
    }
    return pairs;
  }

  #pair(isAssertion: boolean): BruPair {
    const type = this.#annotations();
    const at = this.#here();
    const quoted = isAssertion ? undefined : this.#take(/(~?)"((?:\\"|[^"\n])*)"[ \t]*:/y);
    const key = quoted ?? this.#take(isAssertion ? /(~?)([^:\n]*):/y : /(~?)([^\s:]*)[ \t]*:/y);
    if (!key) throw this.#fault(at, 'Expected "name: value", or "}" at the start of a line');
    const name = quoted ? (key[2] ?? '').replaceAll('\\"', '"') : (key[2] ?? '').trim();
    return { name, value: this.#value(), enabled: !key[1], type, at };
  }

  #value(): string | string[] {
    const list = this.#take(/[ \t]*\[\r?\n((?:[ \t]+[\p{L}\d_-]+[ \t]*(?:\r?\n)+)*)\s*\]/uy);
    if (list) return list[1]?.match(/\S+/g) ?? [];
    const [, lines, contentType] = this.#take(/[ \t]*'''([^]*?)'''[ \t]*(@contentType\([^)]*\))?/y) ?? [];
    if (lines === undefined) return this.#take(/[^\n]*/y)?.[0].trim() ?? '';
    const text = lines
      .split('\n')
      .map((line) => line.slice(4))
      .join('\n');
    return (contentType ? `${text} ${contentType}` : text).trim();
  }

  #annotations(): string | undefined {
    let type: string | undefined;
    for (let found; (found = this.#take(ANNOTATION)); this.#skipSpace()) {
      if (/^(string|number|boolean|object)$/.test(found[1] ?? '')) type = found[1];
    }
    return type;
  }

  #take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.file.text);
    if (found) this.#offset = pattern.lastIndex;
    return found ?? undefined;
  }

  /** Returns whether anything follows. */
  #skipSpace(): boolean {
    this.#take(/\s*/y);
    return this.#offset < this.file.text.length;
  }

  #here(): DataNode {
    return new DataNode(this.file, this.#offset, '', 'missing');
  }

  #unclosed(name: string, at: DataNode): Fault {
    return this.#fault(at, `The block "${name}" is not closed with "}" at the start of a line`);
  }

  #fault(at: DataNode, message: string): Fault {
    return new Fault(`${message} in ${this.file.name}`, at.location);
  }
}
