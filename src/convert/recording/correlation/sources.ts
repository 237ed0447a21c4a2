import { isNumber, isObject, type Value } from '../../../expression/value.js';
import { headerValue } from '../../../http/headers.js';
import { tryPercentDecode } from '../../../http/request-url.js';
import { header, jsonPath } from '../../draft/subjects.js';
import { code, member, text } from '../../draft/text.js';
import { jsonIn } from '../../embedded-json.js';
import { decompressed } from '../compression.js';
import { cookiesSetBy } from '../cookies.js';
import type { RecordedExchange } from '../exchange.js';
import { collectEmbedded } from './embedded.js';
import { collectHtmlFields } from './html.js';
import { ownerOfUrl, ownerWithin } from './owner.js';
import { RANKS, type Collector } from './source.js';

const UNRELATED_HEADERS = /^(set-cookie|date|server|via|content-(type|length|security-policy.*)|access-control-.*)$/i;

/** Finds what a response hands out: in its body, its headers and its cookies. */
export function collectSources(exchange: RecordedExchange, collector: Collector): void {
  if (!exchange.response) return;
  const { status, headers } = exchange.response;
  const owner = ownerOfUrl(exchange.url);
  const bytes = decompressed(exchange.response.body(), headerValue(headers, 'content-encoding'));
  // A redirect's page only repeats its Location, which is the surer source.
  const body = bytes.includes(0) || (status >= 300 && status < 400) ? '' : bytes.toString();
  const json = jsonIn(body);
  if (json !== undefined) collectJson(json, owner, collector);
  else if (/^\S+$/.test(body.trim()) && collector.wants(body.trim())) {
    collector.add({ value: body.trim(), name: 'id', owner, rank: RANKS.named, expression: () => code`trim(body)` });
  } else {
    collectHtmlFields(body, owner, collector);
    collectEmbedded(body, owner, undefined, collector);
  }

  for (const [name, value] of headers) {
    if (UNRELATED_HEADERS.test(name)) continue;
    const subject = header(text(name));
    if (collector.wants(value)) collector.add({ value, name, owner, rank: RANKS.named, expression: () => subject });
    if (/[ /]/.test(value)) collectEmbedded(value, owner, subject, collector);
  }

  for (const [name, written] of cookiesSetBy(exchange)) {
    const cookie = member(code`cookies`, name);
    const value = collector.wants(written) ? written : (tryPercentDecode(written) ?? written);
    const expression = value === written ? cookie : code`urlDecode(${cookie})`;
    if (collector.wants(value)) {
      collector.add({ value, name, owner, rank: RANKS.named, isCookie: true, expression: () => expression });
    }
  }
}

function collectJson(top: Value, topOwner: string, collector: Collector): void {
  const keys: (string | number)[] = [];
  const within = (key: string | number, value: Value, name: string, owner: string): void => {
    keys.push(key);
    visit(value, name, owner);
    keys.pop();
  };
  function visit(json: Value, name: string, owner: string): void {
    if (Array.isArray(json)) json.forEach((item, index) => within(index, item, name, owner));
    else if (isObject(json)) {
      const inner = ownerWithin(name, owner);
      for (const [key, value] of Object.entries(json)) within(key, value, key, inner);
    } else if (typeof json === 'string' || isNumber(json)) {
      const value = String(json);
      if (collector.wants(value)) {
        const path = [...keys];
        const rank = path.some((key) => typeof key === 'number') ? RANKS.listed : RANKS.named;
        collector.add({ value, name, owner, rank, isNumber: isNumber(json), expression: () => jsonPath(path) });
      }
      if (/^(https?:\/)?\/|^Bearer /.test(value)) collectEmbedded(value, owner, jsonPath(keys), collector);
    }
  }
  visit(top, '', topOwner);
}
