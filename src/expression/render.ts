import { JSON_MEDIA_TYPE } from '../http/media-type.js';
import { percentEncode } from '../http/request-url.js';
import { describe } from './describe.js';
import { ExpressionError } from './errors.js';
import { forForm, forHtml, forJson, forXml, type Escape } from './escape.js';
import { Evaluation } from './evaluation.js';
import { gapIn, gapOf, wasNull, type Gap } from './gaps.js';
import { textOf } from './json.js';
import type { Scope } from './scope.js';
import { isRaw, loneExpression, type Expression, type Template } from './syntax/tree.js';
import { decodable } from './undecodable.js';
import { isObject, type Value } from './value.js';

export function renderText(template: Template, scope: Scope): Promise<string> {
  return new Evaluation(scope).fill(template.parts);
}

/** A template that is one `{{ }}` and nothing else keeps its value's type. */
export function renderValue(template: Template, scope: Scope): Promise<Value> {
  const lone = loneExpression(template.parts);
  return lone ? new Evaluation(scope).value(lone) : renderNotingGaps(template, scope);
}

async function renderNotingGaps({ parts }: Template, scope: Scope): Promise<string> {
  const evaluation = new Evaluation(scope);
  const text = await evaluation.fill(parts);
  if (!scope.gaps || evaluation.values.size === 0) return text;
  const gap = gapIn(parts, evaluation.values, scope);
  if (gap) scope.gaps.set(text, gap);
  else if (scope.gaps.size > 0) scope.gaps.delete(text);
  return text;
}

/** Where a value is sent. `place` is such as `the header Cookie`. */
export interface Destination {
  place: string;
  /** A list or an object is no credential. It is mostly what an extraction with the wrong path found. */
  isCredential?: boolean;
}

/** Refuses a text that was made from `null`, and a list or an object as a credential. */
export function refuseUnfit(part: Expression, value: Value | undefined, scope: Scope, to: Destination): void {
  const gap = gapOf(part, value, scope);
  if (gap?.value === null) throw madeWithGap(part, gap, `be sent in ${to.place}`);
  if (to.isCredential && value !== undefined && (Array.isArray(value) || isObject(value)))
    throw unfit(part, value, `be sent in ${to.place}`, 'Extract the one field or item that holds the credential.');
}

function madeWithGap(part: Expression, { written, value }: Gap, use: string): ExpressionError {
  const message = `${part.text} was made while ${written} was ${value === null ? 'null' : 'empty'}, so it cannot ${use}`;
  return new ExpressionError(message, part, `To send it all the same, write {{raw(${part.text})}}.`);
}

/** Text for a header or a credential, where `null` would go out as a word. */
export async function renderWithoutNull(template: Template, scope: Scope, to: Destination): Promise<string> {
  const evaluation = new Evaluation(scope);
  const text = await evaluation.fill(template.parts);
  for (const part of template.parts) {
    if (typeof part === 'string' || isRaw(part)) continue;
    if (wasNull(part, evaluation.values)) throw unfit(part, null, `be sent in ${to.place}`);
    refuseUnfit(part, evaluation.values.get(part), scope, to);
  }
  return text;
}

export interface UrlRules {
  /** The request may change something, so a missing id must not turn an item's URL into its collection's. */
  isWrite?: boolean;
  /** Any value goes in as text, as in the tool that the flow was imported from. */
  takesAnyValue?: boolean;
}

/** Percent-encodes values, except before the first literal `/` or `?`, where they can supply the scheme and host. */
export async function renderUrl(template: Template, scope: Scope, rules: UrlRules = {}): Promise<string> {
  const evaluation = new Evaluation(scope);
  let written = '';
  let url = '';
  for (const [index, part] of template.parts.entries()) {
    if (typeof part === 'string') {
      written += part;
      url += part;
      continue;
    }
    const value = decodable(await evaluation.value(part), part.text);
    const text = textOf(value);
    const isBase = !/[/?#]/.test(written.replace(/^[^/?#]*:\/\//, ''));
    url += isBase || isRaw(part) ? text : percentEncode(text);
    if (isRaw(part)) continue;
    const next = template.parts[index + 1] ?? '/';
    const endsSegment = typeof next === 'string' && /^[/?#]/.test(next);
    // URLs drop such a segment however it is encoded, so the request would go to another resource.
    if (!isBase && endsSegment && /^[^?#]*\/\.\.?$/.test(url)) {
      throw new ExpressionError(`${part.text} is "${text}", which cannot be a segment of a URL's path`, part);
    }
    if (rules.takesAnyValue) continue;
    const isNull = wasNull(part, evaluation.values);
    const gap = gapOf(part, value, scope);
    if (gap && (gap.value === null || (rules.isWrite && isBase && endsSegment)))
      throw madeWithGap(part, gap, 'be a part of a URL');
    if (/[?#]/.test(written)) {
      if (isNull) throw unfit(part, null, "be written into a URL's query", QUERY_HINT);
      continue;
    }
    // An empty prefix, as in `{{prefix}}/orders`, is ordinary. An empty link leaves only the base URL.
    const isLost = isBase
      ? url.trim() === '' && !(typeof next === 'string' && template.parts[index + 1] && next.startsWith('/'))
      : text === '' && url.endsWith('/');
    // Rails and Firebase put a format after the id, and read `/orders/.json` as the collection.
    const endsId = endsSegment || (!isBase && typeof next === 'string' && /^\.\w+(?:[?#]|$)/.test(next));
    if (isNull || Array.isArray(value) || isObject(value) || (rules.isWrite && endsId && isLost)) {
      throw unfit(part, isNull ? null : value, isBase ? 'be the start of a URL' : "be a segment of a URL's path");
    }
  }
  return url;
}

const QUERY_HINT = 'Under "query", a GET leaves out a parameter that is null.';

/** The error for a value that would turn the request into another one. */
export function unfit(part: Expression, value: Value, use: string, advice?: string): ExpressionError {
  const found = value === '' ? 'empty' : value === null || !isObject(value) ? describe(value) : 'an object';
  const hint = [advice, `To send it all the same, write {{raw(${part.text})}}.`].filter(Boolean).join(' ');
  return new ExpressionError(`${part.text} is ${found}, which cannot ${use}`, part, hint);
}

const BODY_ESCAPES: [mediaType: RegExp, Escape][] = [
  [/\/x-www-form-urlencoded$/, forForm],
  [/[/+]xml$/, forXml],
  [/\/html$/, forHtml],
  [JSON_MEDIA_TYPE, forJson],
];

/** A body that is one `{{ }}` and nothing else is the whole document, so there is nothing to escape it for. */
export function renderBody(template: Template, scope: Scope, contentType: string | undefined): Promise<string> {
  const mediaType = contentType?.split(';')[0]?.trim().toLowerCase() ?? '';
  const escape = BODY_ESCAPES.find(([pattern]) => pattern.test(mediaType))?.[1];
  return new Evaluation(scope).fill(template.parts, loneExpression(template.parts) ? undefined : escape);
}
