import { parseJson } from '../../expression/json.js';
import { Bytes, isObject, type Value } from '../../expression/value.js';
import { bodyFields } from '../../flow/request/body.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { WrittenTemplate, WrittenValue } from '../../flow/written.js';
import { withFallbacks } from '../../http/headers.js';
import type { Header } from '../../sandbox/calls.js';
import type { RequestWithSettings } from '../../sandbox/guest/core/request-settings.js';
import { Fault } from '../../source/fault.js';
import { asWritten, BASE } from './as-written.js';

type RequestStep = StepOf<'request'>;
type ToTemplate = (text: string) => WrittenTemplate;

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export const NO_BODY = Object.fromEntries(Object.keys(bodyFields).map((key) => [key, undefined]));

/** The step with those parts written anew that scripts have changed. The rest is built as if there were no script. */
export function rewritten(step: RequestStep, changed: RequestWithSettings, template: ToTemplate): RequestStep {
  const written = asWritten(step);
  const result = { ...step };
  // To a script, a timeout of 0 means none, and a request here always has one.
  if (changed.timeoutMs && changed.timeoutMs > 0) result.timeout = Math.min(changed.timeoutMs, LONGEST_TIMER_MS);
  if (changed.followRedirects !== undefined) result.followRedirects = changed.followRedirects;
  if (changed.method !== written.method) result.method = template(changed.method);
  if (changed.url !== written.url) {
    result.target = template(changed.url.startsWith(`${BASE}/`) ? changed.url.slice(BASE.length) : changed.url);
    result.query = undefined;
  }
  let { headers } = changed;
  if (changed.parts) {
    if (JSON.stringify(changed.parts) !== JSON.stringify(written.parts))
      Object.assign(result, NO_BODY, { multipart: multipartOf(changed.parts, step, template) });
  } else if (changed.body !== undefined && changed.body !== written.body) {
    const json = step.json === undefined ? undefined : jsonWithTemplates(changed.body, template);
    Object.assign(result, NO_BODY, json === undefined ? { body: template(changed.body) } : { json });
    if (written.impliedType) headers = withFallbacks(headers, [['Content-Type', written.impliedType]]);
  }
  if (JSON.stringify(headers) !== JSON.stringify(written.headers)) {
    const names = new Set(headers.map(([name]) => name.toLowerCase()));
    const omitted = step.headers?.filter(({ name, values }) => !values && !names.has(name.at.text.toLowerCase())) ?? [];
    result.headers = [
      ...omitted,
      ...headers.map(([name, value]) => ({ name: template(name), values: [template(value)] })),
    ];
  }
  return result;
}

/** A part that the script left alone stays as it is written, which keeps a file a file. */
function multipartOf(parts: Header[], step: RequestStep, template: ToTemplate): RequestStep['multipart'] {
  const written = (step.multipart ?? []).flatMap(({ name, value }) => value.map((part) => ({ name, part })));
  return parts.map(([name, text]) => {
    const named = written.filter((each) => each.name.text === name).map(({ part }) => part);
    const kept = named.find((part) => ((part.value ?? part.file)?.at.text ?? '') === text);
    const { type, filename } = named.find(({ value }) => value) ?? {};
    return { name: template(name).at, value: [kept ?? { value: template(text), type, filename }] };
  });
}

/** What was `json` stays so, for a lone template to keep its value's type. */
function jsonWithTemplates(text: string, template: ToTemplate): WrittenValue | undefined {
  const written = (value: Value): WrittenValue => {
    if (typeof value === 'string') return template(value);
    if (value instanceof Bytes) return template(value.buffer.toString('base64'));
    if (Array.isArray(value)) return value.map(written);
    return isObject(value)
      ? { entries: Object.entries(value).map(([name, member]) => [template(name), written(member)]) }
      : value;
  };
  try {
    return text.includes('{{') ? written(parseJson(text)) : undefined;
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
