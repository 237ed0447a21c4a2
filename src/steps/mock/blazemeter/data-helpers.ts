import Big from 'big.js';
import { parseExpression } from '../../../expression/parse.js';
import { Document } from '../../../expression/query/document.js';
import { answer as queryJson } from '../../../expression/query/json-path/standard.js';
import { answer as queryXml } from '../../../expression/query/markup/xpath.js';
import { memberOf } from '../../../expression/value.js';
import type { HelperName } from '../../../flow/mock/blazemeter/helper-names.js';
import { Fault } from '../../../source/fault.js';
import { grouped } from '../request.js';
import { asNumber, asText, Parts, type Helper } from './call.js';
import { javaRegExp } from './regexp.js';
import { formDecoded } from './text-helpers.js';

export function partsByName(pairs: Iterable<[string, string]>): Record<string, Parts> {
  return Object.fromEntries([...grouped(pairs)].map(([name, values]) => [name, Parts.reading(values)]));
}

const OPERATIONS = { '+': 'plus', '-': 'minus', '*': 'times', x: 'times', '/': 'div', '%': 'mod' } as const;

let lastDocument = new Document('');

/** A template mostly asks about one text, the body, which is then parsed once. */
function documentOf(value: unknown): Document {
  const text = asText(value);
  return lastDocument.text === text ? lastDocument : (lastDocument = new Document(text));
}

function matchesIn(xml: unknown, path: string): Parts {
  const { values } = asText(xml) === '' ? { values: [] } : queryXml({ path, all: true }, documentOf(xml));
  return Parts.reading(values.map(asText));
}

export const dataHelpers: Record<HelperName<'data'>, Helper> = {
  assign: ({ values: [name, value], assign }) => assign(asText(name), value),
  formData({ values: [body, name], options, assign }) {
    const pairs = asText(body)
      .split('&')
      .filter(Boolean)
      .map((pair): [string, string] => {
        const [key = '', ...rest] = pair.split('=');
        return options.urlDecode ? [formDecoded(key), formDecoded(rest.join('='))] : [key, rest.join('=')];
      });
    return name === undefined ? partsByName(pairs) : assign(asText(name), partsByName(pairs));
  },
  jsonPath({ values: [json, written], options }) {
    const path = asText(written);
    const matches = asText(json) === '' ? [] : queryJson({ path, filled: [] }, documentOf(json));
    if (matches.length === 0 && 'default' in options) return options.default;
    const parsed = parseExpression(path);
    return parsed.kind === 'path' && parsed.keys ? matches[0] : matches;
  },
  math(call) {
    const [left, operator = '', right] = call.values.map((value) => asText(value).trim());
    const operation = memberOf(OPERATIONS, operator);
    if (!operation) throw new Fault(`math has no operator "${operator}", only ${Object.keys(OPERATIONS).join(' ')}`);
    return new Big(asNumber(call, left))[operation](asNumber(call, right)).toNumber();
  },
  regexExtract({ values: [text, pattern, name], options, assign }) {
    const matches = [...asText(text).matchAll(javaRegExp(asText(pattern)))];
    if (matches.length === 0) {
      if ('default' in options) return options.default;
      throw new Fault(`regexExtract finds nothing that matches ${asText(pattern)}`, {
        hint: "Give it a default='...'.",
      });
    }
    const groups = matches.flatMap((match) => match.slice(1).map(asText));
    return name === undefined ? matches[0]?.[0] : assign(asText(name), Parts.reading(groups));
  },
  soapXPath({ values: [xml, path] }) {
    // The envelope's prefix differs from client to client, so every name is matched without its namespace.
    const steps = `/Envelope/Body/${asText(path).replace(/^\//, '')}`;
    return matchesIn(xml, steps.replace(/(?<=\/)(?:[\w.-]+:)?([A-Za-z_][\w.-]*)(?=$|[/[])/g, '*[local-name()="$1"]'));
  },
  xPath: ({ values: [xml, path] }) => matchesIn(xml, asText(path)),
};
