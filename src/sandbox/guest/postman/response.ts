import type { ScriptResponse } from '../../calls.js';
import { parseJson } from '../core/json.js';
import { lacking, once } from '../core/lazy.js';
import { library } from '../core/libraries.js';
import { Message } from './assertions.js';
import { List } from './list.js';

/** Postman's Response. */
export class Response extends Message {
  readonly code: number;
  readonly status: string;
  readonly responseTime: number;
  readonly responseSize: number;
  readonly #text: () => string;

  constructor({ status, statusText, headers, durationMs, size }: ScriptResponse, text: () => string) {
    super(new List(':', headers));
    this.code = status;
    this.status = statusText;
    this.responseTime = Math.round(durationMs);
    this.responseSize = size;
    this.#text = once(text);
    lacking(this, 'pm.response.', ['cookies']);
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

  reason(): string {
    return this.status;
  }

  toJSON(): object {
    return { code: this.code, status: this.status, header: this.headers, responseTime: this.responseTime };
  }

  size(): { body: number; header: number; total: number } {
    const header = this.headers.toString().length;
    return { body: this.responseSize, header, total: this.responseSize + header };
  }
}
