import type { Diagnostic, Location } from '../source/diagnostic.js';
import { curlCommand } from '../steps/request/curl/command.js';
import type { FlowRecord, StepRecord } from './message-record.js';
import type { AssertionResult, FlowResult, MessageRecord, StepResult } from './result.js';
import { REPORTED_BODY_LIMIT, redactAndCut, TEXT_LIMIT } from '../secrets/cut.js';
import { isSecretName, mentionsSecret, nameRead } from '../secrets/names.js';
import { placesInHeader, placesInSource } from '../secrets/places.js';
import { MASK, replaceMatches, type Secrets } from '../secrets/secrets.js';

// This is where results leave run/. Only users' and servers' texts are redacted, never a report's own words.

export function redactFlow(flow: FlowRecord, secrets: Secrets): FlowResult {
  return defined({
    ...withTexts(flow, ['name', 'skipReason'], secrets),
    tags: flow.tags?.map((tag) => secrets.redact(tag)),
    steps: flow.steps.map((step) => redactStep(step, secrets)),
  });
}

export function redactDiagnostic<T extends Diagnostic>(diagnostic: T, secrets: Secrets): T {
  // Such a hint repeats the source line, with any credential that was typed into it.
  const { hint } = diagnostic;
  const hidden = hint?.startsWith('Write the line') ? { hint: secrets.redact(hint, placesInSource(hint)) } : {};
  return defined(withSource(withTexts({ ...diagnostic, ...hidden }, ['message', 'hint'], secrets), secrets));
}

function redactStep({ replay, ...step }: StepRecord, secrets: Secrets): StepResult {
  const { request, response, error, extracted } = step;
  const hide = ([name, json]: [string, string]): [string, string] => [
    name,
    redactText(maskedUnder(name, json), secrets),
  ];
  return defined({
    ...withTexts(step, ['name', 'skipReason'], secrets),
    request: request && redactMessage(withTexts(request, ['method', 'url'], secrets), secrets),
    response: response && redactMessage(withTexts(response, ['statusText', 'url'], secrets), secrets),
    curl: replay && curlCommand(replay, secrets),
    error: error && redactDiagnostic(error, secrets),
    assertions: step.assertions.map((assertion) => redactAssertion(assertion, secrets)),
    extracted: extracted && Object.fromEntries(Object.entries(extracted).map(hide)),
    logs: step.logs?.map((line) => redactText(line, secrets)),
    metrics: step.metrics && mapKeys(step.metrics, secrets),
    screenshots: step.screenshots?.map((screenshot) => withTexts(screenshot, ['name'], secrets)),
    steps: step.steps?.map((inner) => redactStep(inner, secrets)),
  });
}

function redactAssertion(assertion: AssertionResult, secrets: Secrets): AssertionResult {
  const keys = ['expected', 'actual', 'working', 'message'] as const;
  const redacted = withSource(withTexts(assertion, ['text', ...keys], secrets), secrets);
  if (assertion.passed || !mentionsSecret(assertion.text)) return defined(redacted);
  for (const key of keys) redacted[key] &&= secrets.redactQuoted(redacted[key]);
  // In `$.user.password == "x"` the actual value stands under that name. In `$.errors.password` it is a complaint.
  const [subject = ''] = assertion.text.split(' ');
  if (!/errors?\b/i.test(subject)) redacted.actual &&= maskedUnder(nameRead(subject), redacted.actual);
  return defined(redacted);
}

/** `json` is the value of something called `name`. */
export function maskedUnder(name: string, json: string): string {
  if (!isSecretName(name) || !/^("[^"]|-?\d)/.test(json)) return json;
  return json.startsWith('"') ? `"${MASK}"` : MASK;
}

function redactMessage<T extends MessageRecord>(message: T, secrets: Secrets): T {
  const headers = Object.entries(message.headers).map(([name, values]) => {
    const hide = (value: string): string => secrets.redact(value, placesInHeader(name, value));
    return [secrets.redact(name), Array.isArray(values) ? values.map(hide) : hide(values)] as const;
  });
  const body = message.body === undefined ? undefined : redactAndCut(message.body, REPORTED_BODY_LIMIT, secrets);
  return defined({
    ...message,
    headers: Object.fromEntries(headers),
    body: body?.text,
    bodyCut: body?.isCut || undefined,
  });
}

/** A secret in a source line becomes as many stars as it has characters, so that columns still point right. */
function withSource<T extends Partial<Location>>(located: T, secrets: Secrets): T {
  const { source, column = 1 } = located;
  if (source === undefined) return located;
  // Of a minified file, no report shows the line.
  if (source.length > TEXT_LIMIT + column || column > TEXT_LIMIT) return { ...located, source: undefined };
  const matches = secrets.find(source, placesInSource(source));
  return { ...located, source: replaceMatches(source, matches, ({ start, end }) => '*'.repeat(end - start)) };
}

export function redactText(text: string, secrets: Secrets): string {
  if (text.length * 3 <= TEXT_LIMIT) return secrets.redact(text);
  const { text: redacted, isCut } = redactAndCut(text, TEXT_LIMIT, secrets);
  return isCut ? `${redacted}… (cut)` : redacted;
}

function withTexts<T extends object>(object: T, keys: (keyof T)[], secrets: Secrets): T {
  const copy = { ...object };
  for (const key of keys) {
    const value = copy[key];
    if (typeof value === 'string') copy[key] = redactText(value, secrets) as T[keyof T];
  }
  return copy;
}

function mapKeys<T>(map: Record<string, T>, secrets: Secrets): Record<string, T> {
  return Object.fromEntries(Object.entries(map).map(([name, value]) => [secrets.redact(name), value]));
}

/** Leaves out the members that do not apply. */
export function defined<T extends object>(object: T): T {
  const result: Partial<T> = {};
  for (const key in object) if (object[key] !== undefined) result[key] = object[key];
  return result as T;
}
