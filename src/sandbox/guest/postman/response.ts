import type { ScriptResponse } from '../../calls.js';
import { parseJson } from '../core/json.js';
import { once } from '../core/lazy.js';
import { library } from '../core/libraries.js';
import { Message } from './assertions.js';
import { contentInfo } from './content-info.js';
import { List } from './list.js';

/** Postman's Response. */
export class Response extends Message {
  readonly code: number;
  readonly status: string;
  readonly responseTime: number;
  readonly responseSize: number;
  /** Newman leaves this empty. The cookies are in `pm.cookies`. */
  readonly cookies = new List('=');
  readonly #text: () => string;

  constructor({ status, statusText, headers, received, durationMs, size }: ScriptResponse, text: () => string) {
    super(new List(':', received ?? headers));
    this.code = status;
    this.status = statusText;
    this.responseTime = Math.round(durationMs);
    this.responseSize = size;
    this.#text = once(text);
  }

  get stream(): unknown {
    return library('buffer').Buffer.from(this.text());
  }

  text(): string {
    return this.#text();
  }

  json(reviver?: (key: string, value: unknown) => unknown): unknown {
    return parseJson(this.text(), reviver);
  }

  jsonp(reviver?: (key: string, value: unknown) => unknown): unknown {
    return parseJson(this.text().replace(/^[^{[(]*\(|\)\s*;?\s*$/g, ''), reviver);
  }

  details(): object {
    return { code: this.code, name: this.status, standardName: this.status, detail: this.status };
  }

  contentInfo(): object {
    return contentInfo(this.headers);
  }

  dataURI(): string {
    const bytes = this.stream as { toString(encoding: string): string };
    return `data:${contentInfo(this.headers).contentType};base64, ${bytes.toString('base64')}`;
  }

  reason(): string {
    return this.status;
  }

  toJSON(): object {
    return { code: this.code, status: this.status, header: this.headers, responseTime: this.responseTime };
  }

  size(): { body: number; header: number; total: number } {
    const lines = [`HTTP/1.1 ${this.code} ${this.status}`, ...this.headers.map(String), '', ''];
    const header = lines.join('\r\n').length;
    return { body: this.responseSize, header, total: this.responseSize + header };
  }
}
