import { references } from '../../expression/references.js';
import type { StepOf } from '../../flow/steps/step.js';
import { writtenIn } from '../../flow/written.js';
import type { HttpResponse, Message } from '../../http/exchange.js';
import { headerValue } from '../../http/headers.js';
import type { Problem } from '../../run/verify.js';
import { locate } from '../../source/source-file.js';

const JSON_TYPE = /[/+]json\b/i;
const HTML_TYPE = /\b(text\/html|application\/xhtml)/i;
const PAGE_SUBJECTS = ['url', 'body', 'bytes'];
const SCRIPT_READS_PAGE = /\b(url|body|responseBody|text|json|jsonBody)\b/i;

/** A call to an API that ends on an HTML page has most likely met a login form, whose 200 says nothing about the call. */
export function redirectedToPage(step: StepOf<'request'>, sent: Message, response: HttpResponse): Problem[] {
  if (response.redirects === 0) return [];
  const isPage = response.status < 300 && HTML_TYPE.test(response.headers.get('content-type')?.at(-1) ?? '');
  if (!isPage || !speaksJson(sent) || readsPage(step)) return [];
  const { origin, pathname } = new URL(response.url);
  return [
    {
      ...locate(step.target.at),
      text: 'the answer is no HTML page',
      message: `A JSON request was redirected to an HTML page, ${origin}${pathname}`,
      hint: `It may be a login page. If it is expected, assert on "url" or on the body.`,
    },
  ];
}

function speaksJson({ headers, body }: Message): boolean {
  const accepted = headerValue(headers, 'accept') ?? '';
  if (HTML_TYPE.test(accepted)) return false;
  return JSON_TYPE.test(accepted) || (body !== undefined && JSON_TYPE.test(headerValue(headers, 'content-type') ?? ''));
}

function readsPage({ assert = [], extract = [], after = [] }: StepOf<'request'>): boolean {
  // An assertion that only warns, or an extraction with a default, passes on any page.
  const conditions = assert.filter(({ warn }) => !warn).map(({ condition }) => condition);
  const required = extract.filter(({ value }) => value.default === undefined).map(({ value }) => value.from);
  const read = writtenIn([conditions, required]).flatMap(({ parsed }) => references(parsed));
  return (
    read.some(({ kind, name }) => kind === 'content' || (kind === 'name' && PAGE_SUBJECTS.includes(name))) ||
    after.some(({ code }) => SCRIPT_READS_PAGE.test(code))
  );
}
