// The syntax of .http files, which REST Client, JetBrains's HTTP client and httpyac share and each extend.
import { DataNode } from '../../data/data-node.js';
import type { SourceFile } from '../../source/source-file.js';
import { faultAt } from '../curl/shell.js';
import type { ScriptLine as Line } from '../draft/script-lines.js';

export interface Named extends Line {
  name: string;
}

/** Its lines, or the path of its file. */
export type Script = { lines: Line[] } | { file: Line };

export interface HttpRequest {
  at: DataNode;
  title?: string;
  /** `# @name login` and its kin. */
  directives: Named[];
  method: string;
  url: string;
  version?: string;
  /** A curl command, in place of the method, the URL, the headers and the body. */
  curl?: Line;
  headers: Named[];
  body: Line[];
  before: Script[];
  after: Script[];
  /** httpyac's `??` lines. */
  assertions: Line[];
  /** What cannot be run, each as the start of a sentence. */
  unsupported: Line[];
  /** `>> file`. */
  outputs: Line[];
}

export interface HttpFile {
  variables: Named[];
  requests: HttpRequest[];
}

const METHODS =
  `GET POST PUT PATCH DELETE HEAD OPTIONS CONNECT TRACE QUERY PURGE LOCK UNLOCK PROPFIND PROPPATCH COPY MOVE
  MKCOL MKCALENDAR ACL SEARCH REPORT GRAPHQL WEBSOCKET WSS? GRPC SSE EVENTSOURCE MQTTS? AMQP`.replace(/\s+/g, '|');
const KNOWN_REQUEST = new RegExp(`^(${METHODS})\\s+(\\S.*)$`, 'i');
const OTHER_REQUEST = /^([A-Z][A-Z-]+)\s+((?:https?:\/\/|\{\{|\/).*)$/;
const BARE_URL = /^()((?:https?:\/\/|\{\{|\/(?!\*)|localhost\b|[\w-]+(?:\.[\w-]+)+(?:[:/]|$)).*)$/i;
const NEXT_REQUEST = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS) +(https?:\/\/|\{\{)/;
const SEPARATOR = /^\s*###/;
const COMMENT = /^(#|\/\/)/;
const DIRECTIVE = /^(?:#+|\/\/+)\s*@([\w-]+)(?:\s*=\s*|\s+|$)(.*)$/;
const VARIABLE = /^@([^\s=:]+)\s*:?=\s*(.*)$/;
const HEADER = /^((?:[\w!#$%&'*+.^`|~-]|\{\{[^{}]*\}\})+)\s*:\s*(.*)$/;

export function linesOf(file: SourceFile): Line[] {
  return Array.from(file.text.matchAll(/(?<=^|\n)[^\n]*/g), ({ 0: line, index }) => ({
    text: line.replace(/\r$/, ''),
    at: new DataNode(file, index + Math.max(0, line.search(/\S/)), '', 'scalar', ''),
  }));
}

export function parseHttpFile(file: SourceFile): HttpFile {
  return new Parser(linesOf(file).reverse()).parse();
}

class Parser {
  readonly #file: HttpFile = { variables: [], requests: [] };
  #request!: HttpRequest;
  /** The part of a request that the next line belongs to. */
  #part: 'start' | 'url' | 'headers' | 'body' | 'end' | 'example' = 'start';
  /** What stands outside any request and cannot be run. In httpyac it holds for every request. */
  readonly #shared: Pick<HttpRequest, 'assertions' | 'unsupported' | 'before' | 'after'>[] = [];

  /** The last line is first. */
  constructor(private readonly lines: Line[]) {}

  parse(): HttpFile {
    const [first] = this.lines;
    if (first) this.#open(first.at);
    for (let line; (line = this.lines.pop());) this.#read(line);
    if (first) this.#close();
    for (const { assertions, unsupported, before, after } of this.#shared.toReversed()) {
      for (const request of this.#file.requests) {
        request.assertions.unshift(...assertions);
        request.unsupported.unshift(...unsupported);
        request.before.unshift(...before);
        request.after.unshift(...after);
      }
    }
    return this.#file;
  }

  #open(at: DataNode, title?: string): void {
    const lists = {
      directives: [],
      headers: [],
      body: [],
      before: [],
      after: [],
      assertions: [],
      unsupported: [],
      outputs: [],
    };
    this.#request = { at, title, method: '', url: '', ...lists };
    this.#part = 'start';
  }

  #close(): void {
    const { body, url } = this.#request;
    if (this.#part === 'start') {
      for (const { name, at } of this.#request.directives) {
        if (name === 'import') this.#request.unsupported.push({ text: '@import is not supported', at });
      }
      return void this.#shared.push(this.#request);
    }
    while (body.at(-1)?.text.trim() === '') body.pop();
    const [ending = '', version] = /\sHTTP\/([\d.]+)(?: \(.*\))?$/i.exec(url) ?? [];
    this.#file.requests.push({ ...this.#request, url: url.slice(0, url.length - ending.length).trim(), version });
  }

  #read(line: Line): void {
    const { at } = line;
    const text = line.text.trim();
    const [, directive, argument = ''] = DIRECTIVE.exec(text) ?? [];
    if (SEPARATOR.test(text)) {
      const title = text
        .replace(/^#+/, '')
        .replace(/(?<!#)#+$/, '')
        .trim();
      const earlier = this.#part === 'start' ? this.#request.title : undefined;
      this.#close();
      this.#open(at, directive ? undefined : (title && (earlier ?? title)) || undefined);
    }
    if (directive) this.#request.directives.push({ name: directive, text: argument, at });
    if (COMMENT.test(text) || this.#readAside(line, text)) return;
    if (this.#part === 'start') return text === '' ? undefined : this.#start({ text, at });
    if (this.#startsAnother(line)) {
      // The directives just above it are its own.
      const last =
        this.#request.body.findLast((each) => each.text.trim() !== '') ?? this.#request.headers.at(-1) ?? this.#request;
      const { directives } = this.#request;
      this.#request.directives = directives.filter((each) => each.at.offset < last.at.offset);
      this.#close();
      this.#open(at);
      this.#request.directives = directives.filter((each) => each.at.offset > last.at.offset);
      return this.#start({ text, at });
    }
    if (this.#part === 'url' && (/^[?&]/.test(text) || /^\s+\//.test(line.text))) this.#request.url += text;
    else if (this.#part === 'url' && /^HTTP\/[\d.]+$/.test(text)) this.#request.url += ` ${text}`;
    else if (this.#part === 'url' || this.#part === 'headers') this.#header(line, text);
    else if (/^HTTP\/[\d.]+ \d{3}\b/.test(line.text) && !this.#holdsMessages()) this.#part = 'example';
    else if (this.#part === 'body' && (text !== '' || this.#request.body.length > 0)) this.#request.body.push(line);
    else if (this.#part === 'end' && text !== '')
      throw faultAt(at, 'This text follows the end of a request', 'Start the next request with a line of ###.');
  }

  /** Reads what is no part of the message. */
  #readAside(line: Line, text: string): boolean {
    const request = this.#request;
    const { at } = line;
    const isStart = this.#part === 'start';
    const isFlush = this.#part !== 'body' || !/^\s/.test(line.text);
    const [, name, value = ''] = (isFlush && VARIABLE.exec(text)) || [];
    if (name) return this.#file.variables.push({ name, text: value, at }) > 0;
    if (text.startsWith('/*') && this.#part !== 'body') return this.#until(line, '/*', '*/').length > 0;

    if (text.startsWith('??')) request.assertions.push({ text, at });
    else if (/^>\s*\{%/.test(text)) request.after.push({ lines: this.#until(line, '{%', '%}') });
    else if (/^<\s*\{%/.test(text)) request.before.push({ lines: this.#until(line, '{%', '%}') });
    else if (/^>\s+\S.*\.[cm]?js$/.test(text)) request.after.push({ file: { text: text.slice(1).trim(), at } });
    else if (isStart && /^<\s+\S/.test(text)) request.before.push({ file: { text: text.slice(1).trim(), at } });
    else if (isFlush && /^>>!?\s+\S/.test(text)) request.outputs.push({ text, at });
    else if (isFlush && this.#isScriptBlock(text)) {
      this.#until(line, '{{', '}}', true);
      request.unsupported.push({ text: "httpyac's {{ }} scripts are not run", at });
    } else if (!/^<>\s+\S/.test(text)) return false;
    if (!isStart && this.#part !== 'example') this.#part = 'end';
    return true;
  }

  #isScriptBlock(text: string): boolean {
    return /^\{\{(\s*[@+][\w+ ]*)?$/.test(text) || /^\{\{.*(\bexports\.|\b(test|assert)\b.*\().*\}\}$/.test(text);
  }

  /** The lines between two marks, from this line on. */
  #until(first: Line, opening: string, closing: string, endsLine = false): Line[] {
    const found: Line[] = [];
    let line: Line | undefined = { ...first, text: first.text.slice(first.text.indexOf(opening) + opening.length) };
    for (; line; line = this.lines.pop()) {
      const text = line.text.trimEnd();
      const isLast = endsLine && found.length > 0 ? text.trim() === closing : text.endsWith(closing);
      if (isLast) return [...found, { ...line, text: text.slice(0, -closing.length) }];
      found.push(line);
    }
    throw faultAt(first.at, `This ${opening} has no line that ends with ${closing}`);
  }

  #start({ text, at }: Line): void {
    if (/^curl(\.exe)?\s/i.test(text)) return this.#curl(at);
    const [, method, url] = KNOWN_REQUEST.exec(text) ?? OTHER_REQUEST.exec(text) ?? BARE_URL.exec(text) ?? [];
    if (/^(import|run)\s/.test(text))
      throw faultAt(
        at,
        '"import" and "run" are not supported',
        'Name each file on the command line, or import them and join them with "use".',
      );
    if (url === undefined)
      throw faultAt(at, 'Expected a request, such as GET https://example.com', 'Start a comment with # or //.');
    Object.assign(this.#request, { at, method: method?.toUpperCase() || 'GET', url });
    this.#part = 'url';
  }

  #curl(at: DataNode): void {
    const isOver = ({ text }: Line): boolean => SEPARATOR.test(text) || /^(\?\?|>\s*\{%|@[\w.-]+\s*=|\/\/)/.test(text);
    for (let next; (next = this.lines.at(-1)) && !isOver(next);) this.lines.pop();
    Object.assign(this.#request, {
      at,
      curl: { at, text: at.file.text.slice(at.offset, this.lines.at(-1)?.at.offset) },
    });
    this.#part = 'end';
  }

  #header(line: Line, text: string): void {
    const [, name, value = ''] = HEADER.exec(text) ?? [];
    const last = this.#request.headers.at(-1);
    this.#part = text === '' ? 'body' : 'headers';
    if (name) this.#request.headers.push({ name, text: value, at: line.at });
    else if (/^([{[<]|\.\.\.\w)/.test(text)) {
      if (text.startsWith('...'))
        this.#request.unsupported.push({ text: 'Headers cannot be spread from a variable', at: line.at });
      else [this.#part, this.#request.body] = ['body', [line]];
    } else if (last && text !== '' && /^\s/.test(line.text)) last.text += ` ${text}`;
    else if (text !== '')
      throw faultAt(line.at, 'Expected a header, such as Accept: text/plain', 'Put an empty line before the body.');
  }

  /** A batch, or a plain text, may have request lines in its body. */
  #holdsMessages(): boolean {
    const types = this.#request.body.length > 0 ? /multipart|text\/plain|\/http/i : /\/http/i;
    return this.#request.headers.some(({ name, text }) => /^content-type$/i.test(name) && types.test(text));
  }

  /** httpyac needs no `###` between requests. */
  #startsAnother({ text }: Line): boolean {
    return NEXT_REQUEST.test(text) && !(this.#part === 'body' && this.#holdsMessages());
  }
}
