import { pathTo } from '../expression/describe.js';
import { fieldNamedBy, type Field } from '../expression/fields.js';
import { toJson, tryParseJson } from '../expression/json.js';
import { keyFor, step } from '../expression/member.js';
import { isObject, type Value } from '../expression/value.js';
import { keepPart, REPORTED_BODY_LIMIT, type KeptPart } from '../secrets/cut.js';
import type { Secrets } from '../secrets/secrets.js';
import { KB } from '../source/size.js';
import { isMostlyLines, outline } from './outline.js';
import type { AssertionResult, ResponseRecord, StepError } from './result.js';

/** What the reports need of a failed step's whole body, of which a record keeps only the start. Not yet redacted. */
export interface BodyEvidence {
  fields?: string[];
  excerpt?: KeptPart;
  end?: KeptPart;
}

interface Checked {
  response?: WithWholeBody;
  error?: StepError;
  assertions: AssertionResult[];
}

/** A shorter body is always shown whole. */
const SHORT_BODY = 600;
/** Parsing more than this would hold up the flows that share the main thread. */
const LONGEST_PARSED = 16 * KB * KB;
const MOST_FIELDS = 50;
const MOST_FIELDS_SHOWN = 6;
const DEEPEST_FIELD = 24;
const AROUND_MATCH = 150;
const END_LENGTH = 4 * KB;

/** A property, since a `WeakMap` with an entry for every response slows the garbage collector. */
const WHOLE_BODY = Symbol('whole body');
type WithWholeBody = ResponseRecord & { [WHOLE_BODY]?: string };

const fieldsByAssertion = new WeakMap<AssertionResult, Field[]>();

/** Holds on to a whole body until its attempt ends. A body that a script has rewritten takes the original's place. */
export function noteWholeBody(response: WithWholeBody, text: string): void {
  response[WHOLE_BODY] = text;
}

export function noteFieldsRead(assertion: AssertionResult, fields: Field[]): void {
  fieldsByAssertion.set(assertion, fields);
}

/** Lets go of the whole body, and gives the parts of it that explain the failed checks, if there are any. */
export function takeBodyEvidence(
  { response, error, assertions }: Checked,
  hasFailed: boolean,
  secrets: Secrets,
): BodyEvidence | undefined {
  const text = response?.[WHOLE_BODY];
  if (!response || text === undefined) return undefined;
  response[WHOLE_BODY] = undefined;
  if (!hasFailed) return undefined;
  const failed = assertions.filter(({ passed, warn }) => !passed && !warn);

  const end =
    Buffer.byteLength(text) > REPORTED_BODY_LIMIT / 2
      ? keepPart(text, text.length - END_LENGTH, text.length, secrets)
      : undefined;
  const json = text.length <= LONGEST_PARSED && /^\s*[[{]/.test(text) ? tryParseJson(text) : undefined;
  if (json === undefined)
    return { excerpt: text.length > SHORT_BODY ? aroundMatch(text, failed, secrets) : undefined, end };

  const wanted = [...failed.map(fieldsAtFault), fieldsNamedIn(error?.message)];
  // The first field of each check comes before the second of any, since only a few are shown.
  const inTurn = [...wanted.flatMap((list) => list.slice(0, 1)), ...wanted.flatMap((list) => list.slice(1))];
  const found = inTurn.slice(0, MOST_FIELDS).map((field) => nearestIn(json, field));
  const fields = [...new Set(found.filter((field) => field.length > 0).map((field) => field.reduce(pathTo, '$')))];
  // Without an excerpt the reports show the body's start and end, where a traceback names its exception.
  const isOutlined = text.length > SHORT_BODY && (fields.length > 0 || !isMostlyLines(json, text.length));
  const brief = isOutlined ? toJson(outline(json, found.slice(0, MOST_FIELDS_SHOWN), 2)) : '';
  return {
    fields: fields.length > 0 ? fields : undefined,
    excerpt: brief && brief.length <= REPORTED_BODY_LIMIT ? { text: brief, from: 0, to: brief.length } : undefined,
    end,
  };
}

function fieldsNamedIn(message = ''): Field[] {
  return message.split('\n').flatMap((line) => {
    const field = fieldNamedBy(line);
    return field ? [field] : [];
  });
}

/** The fields that a message names are more exact than the object that the check read. */
function fieldsAtFault(assertion: AssertionResult): Field[] {
  const named = fieldsNamedIn(assertion.message);
  const deepest = named.filter((field) => !named.some((other) => isWithin(other, field)));
  return deepest.length > 0 ? deepest : (fieldsByAssertion.get(assertion) ?? []);
}

const isWithin = (inner: Field, outer: Field): boolean =>
  inner.length > outer.length && outer.every((key, index) => key === inner[index]);

/** As much of the field as the body has. For a missing member, that is the object that lacks it. */
function nearestIn(json: Value, field: Field): Field {
  const found: Field = [];
  let value = json;
  for (const written of field.slice(0, DEEPEST_FIELD)) {
    const key = keyFor(value, String(written));
    const member = isObject(value) || typeof key === 'number' ? step(value, key) : undefined;
    if (member === undefined) break;
    found.push(Array.isArray(value) && typeof key === 'number' && key < 0 ? value.length + key : key);
    value = member;
  }
  return found;
}

/** The text around what a check found: the value that a selector or a pattern gave, or the words that must not be there. */
function aroundMatch(text: string, failed: AssertionResult[], secrets: Secrets): KeptPart | undefined {
  for (const { actual = '', expected = '', text: check } of failed) {
    const unwanted = /^not containing (".*")$/s.exec(expected)?.[1];
    const [value] = [tryParseJson(unwanted ?? actual)].flat();
    const readsBody = /\b(body|css|xpath|regex)/.test(check);
    if (!readsBody || typeof value !== 'string' || value === '' || value.length > SHORT_BODY) continue;
    const asElement = text.indexOf(`>${value}<`);
    const at = asElement >= 0 ? asElement : text.indexOf(value);
    if (at >= 0) return keepPart(text, at - AROUND_MATCH, at + value.length + AROUND_MATCH, secrets);
  }
  return undefined;
}
