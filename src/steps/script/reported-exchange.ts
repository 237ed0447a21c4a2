import type { Header, HttpResponse, Message } from '../../http/exchange.js';
import { headerValue, readHeaders, toWire } from '../../http/headers.js';
import type { ResponseChange, ScriptRequest, ScriptResponse } from '../../sandbox/calls.js';
import { recordRequest, recordResponse } from '../../run/message-record.js';
import type { StepRecord } from '../../run/step-record.js';
import { removedWords } from '../../secrets/removed-words.js';
import type { Secrets } from '../../secrets/secrets.js';
import { CurlReplay } from '../request/curl/command.js';
import type { Exchange } from './host.js';
import { changedMessage, shownRequest, shownResponse } from './messages.js';

const requestText = ({ url, headers, body }: Message): string => `${url} ${headers.join()} ${body?.toString() ?? ''}`;

/** A request and its response, for `after` scripts. Their changes reach the record and later scripts, and no more. */
export class ReportedExchange implements Exchange {
  readonly #url: string;

  constructor(
    private sent: Message,
    private received: HttpResponse,
    private readonly record: StepRecord,
    private readonly secrets: Secrets,
  ) {
    this.#url = received.url;
  }

  get #replay(): CurlReplay | undefined {
    return this.record.replay instanceof CurlReplay ? this.record.replay : undefined;
  }

  url(): Promise<string> {
    return Promise.resolve(this.#url);
  }

  request(): ScriptRequest {
    const parts = this.#replay?.files.parts?.map(({ name, value, file }): Header => [name, value ?? file ?? '']);
    return { ...shownRequest(this.sent), parts };
  }

  response(): ScriptResponse {
    return shownResponse(this.received);
  }

  responseBody(): string {
    return this.received.text();
  }

  changeRequest(changed: ScriptRequest): void {
    const { record, sent: before } = this;
    const sent = (this.sent = changedMessage(before, changed));
    this.#noteRemoved(requestText(before), requestText(sent));
    record.request = recordRequest(sent, this.secrets);
    const replay = this.#replay;
    if (!replay) return;
    // The curl command must not bring back what the script took out.
    replay.sent = sent;
    const isSameLogin = headerValue(sent.headers, 'authorization') === headerValue(before.headers, 'authorization');
    if (!isSameLogin) replay.request = { ...replay.request, auth: undefined };
    if (sent.body !== before.body) replay.files = { ...replay.files, body: undefined, parts: undefined };
  }

  changeResponse({ headers, body }: ResponseChange): void {
    const before = this.received;
    this.received = {
      ...before,
      headers: headers ? readHeaders(headers.flat().map(toWire)) : before.headers,
      text: () => body ?? before.text(),
    };
    const bodies = body === undefined ? ['', ''] : [before.text(), body];
    const [old = '', changed = ''] = [before, this.received].map(
      (each, index) => `${[...each.headers].join()} ${bodies[index]}`,
    );
    this.#noteRemoved(old, changed);
    this.record.response = recordResponse(this.received, this.secrets);
  }

  #noteRemoved(before: string, after: string): void {
    for (const word of removedWords(before, after)) (this.record.removed ??= new Set()).add(word);
  }
}
