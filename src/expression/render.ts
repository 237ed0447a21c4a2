import { percentEncode } from '../http/request-url.js';
import { ExpressionError } from './errors.js';
import { forForm, forHtml, forJson, forXml, type Escape } from './escape.js';
import { Evaluation } from './evaluation.js';
import { textOf } from './json.js';
import type { Scope } from './scope.js';
import { isRaw, loneExpression, type Template } from './syntax/tree.js';
import type { Value } from './value.js';

export function renderText(template: Template, scope: Scope): Promise<string> {
  return new Evaluation(scope).fill(template.parts);
}

/** A template that is one `{{ }}` and nothing else keeps its value's type. */
export function renderValue(template: Template, scope: Scope): Promise<Value> {
  const lone = loneExpression(template.parts);
  return lone ? new Evaluation(scope).value(lone) : renderText(template, scope);
}

/** Percent-encodes values, except before the first literal `/` or `?`, where they can supply the scheme and host. */
export async function renderUrl(template: Template, scope: Scope): Promise<string> {
  const evaluation = new Evaluation(scope);
  let written = '';
  let url = '';
  for (const [index, part] of template.parts.entries()) {
    if (typeof part === 'string') {
      written += part;
      url += part;
      continue;
    }
    const text = textOf(await evaluation.value(part));
    const isBase = !/[/?#]/.test(written.replace(/^[^/?#]*:\/\//, ''));
    url += isBase || isRaw(part) ? text : percentEncode(text);
    const next = template.parts[index + 1] ?? '/';
    const endsSegment = typeof next === 'string' && /^[/?#]/.test(next);
    // URLs drop such a segment however it is encoded, so the request would go to another resource.
    if (!isBase && !isRaw(part) && endsSegment && /^[^?#]*\/\.\.?$/.test(url)) {
      throw new ExpressionError(`${part.text} is "${text}", which cannot be a segment of a URL's path`, part);
    }
  }
  return url;
}

const BODY_ESCAPES: [mediaType: RegExp, Escape][] = [
  [/[/+-](?:nd)?json$/, forJson],
  [/\/x-www-form-urlencoded$/, forForm],
  [/[/+]xml$/, forXml],
  [/\/html$/, forHtml],
];

/** A body that is one `{{ }}` and nothing else is the whole document, so there is nothing to escape it for. */
export function renderBody(template: Template, scope: Scope, contentType: string | undefined): Promise<string> {
  const mediaType = contentType?.split(';')[0]?.trim().toLowerCase() ?? '';
  const escape = BODY_ESCAPES.find(([pattern]) => pattern.test(mediaType))?.[1];
  return new Evaluation(scope).fill(template.parts, loneExpression(template.parts) ? undefined : escape);
}
