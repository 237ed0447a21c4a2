import { toJson } from '../../expression/json.js';
import type { Value } from '../../expression/value.js';
import { isAbsoluteUrl } from '../../flow/analysis/base-url.js';
import type { Parameter } from '../../flow/request/body.js';
import type { StepOf } from '../../flow/steps/step.js';
import { Written, type WrittenValue } from '../../flow/written.js';
import type { Header } from '../../http/exchange.js';
import { percentEncode } from '../../http/request-url.js';
import type { ScriptRequest } from '../../sandbox/calls.js';
import { aroundPlaceholders } from '../../sandbox/placeholder.js';
import { withQuery } from '../request/url.js';

export const BASE = '{{baseUrl}}';

/** The request with its templates unfilled, as Postman shows it to a pre-request script. */
export function asWritten(step: StepOf<'request'>): ScriptRequest {
  const target = step.target.at.text.trim();
  const isWhole = isAbsoluteUrl(target) || target.startsWith('{{');
  const url = isWhole ? target : BASE + target.replace(/^\.?\/?(?=[^?#])/, '/');
  return {
    method: step.method?.at.text ?? step.verb,
    url: withQuery(url, encoded(step.query)),
    headers: pairsIn(step.headers),
    ...bodyIn(step),
  };
}

function bodyIn({ json, graphql, form, body, bodyFile, multipart }: StepOf<'request'>): Partial<ScriptRequest> {
  if (form) return { body: encoded(form), impliedType: 'application/x-www-form-urlencoded' };
  if (multipart) {
    const parts = multipart.flatMap(({ name, value }) =>
      value.map((part): Header => [name.text, (part.value ?? part.file)?.at.text ?? '']),
    );
    return { opaque: true, parts };
  }
  if (json === undefined && !graphql) return { body: body?.at.text, opaque: Boolean(bodyFile) };
  const value = graphql
    ? Object.fromEntries(Object.entries(graphql).map(([name, part]) => [name, plain(part)]))
    : plain(json);
  return { body: toJson(value), impliedType: 'application/json' };
}

function plain(written: WrittenValue = null): Value {
  if (written instanceof Written) return written.at.text;
  if (Array.isArray(written)) return written.map(plain);
  if (typeof written !== 'object' || written === null || !('entries' in written)) return written;
  return Object.fromEntries(written.entries.map(([name, member]) => [name.at.text, plain(member)]));
}

const pairsIn = (parameters: Parameter[] = []): Header[] =>
  parameters.flatMap(({ name, values }) => (values ?? []).map((value): Header => [name.at.text, value.at.text]));

const encoded = (parameters?: Parameter[]): string =>
  pairsIn(parameters)
    .map((pair) => pair.map((text) => aroundPlaceholders(text, percentEncode)).join('='))
    .join('&');
