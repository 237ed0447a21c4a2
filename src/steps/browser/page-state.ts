import type { Subjects } from '../../expression/scope.js';
import type { Value } from '../../expression/value.js';
import type { PAGE_SUBJECTS } from '../../flow/steps/browser.js';
import type { HttpResponse } from '../../http/exchange.js';
import { recordRequest, recordResponse } from '../../run/message-record.js';
import { roundMs } from '../../run/step-record.js';
import type { Visit } from './actions.js';
import { now } from '../../source/clock.js';

/** The rendered page, in the form of a response. */
export type PageState = HttpResponse & { title: string; pageErrors: string[] };

/** Also hands the page's cookies to the flow, and puts the page in the record. */
export async function readPageState({ tab, record, context, url: opened, startedAt }: Visit): Promise<PageState> {
  const { secrets } = context.run;
  const { html, title } = await tab.navigation.read();
  const { response } = tab.navigation;
  const url = tab.page.url();
  if (context.defaults.cookies !== false) await tab.cookies.giveTo(context.jar);
  const cookies = (await context.jar.forUrl(url)).reverse();
  for (const { name, value } of cookies) secrets.infer(name, value, 'seen');
  const page: PageState = {
    status: response?.status() ?? 0,
    statusText: response?.statusText() ?? '',
    method: 'GET',
    url,
    redirects: opened === undefined || opened === url ? 0 : 1,
    httpVersion: '',
    // The browser joins the values of a repeated header with line breaks.
    headers: new Map(Object.entries(response?.headers() ?? {}).map(([name, value]) => [name, value.split('\n')])),
    cookies: new Map(cookies.map(({ name, value }) => [name, value])),
    bytes: Buffer.from(html),
    text: () => html,
    durationMs: roundMs(now() - startedAt),
    timings: { dns: 0, connect: 0, tls: 0, firstByte: 0 },
    title,
    pageErrors: [...tab.errors],
  };
  record.request = recordRequest({ method: 'GET', url: opened ?? url, headers: [] }, secrets);
  record.response = { ...recordResponse(page, secrets), httpVersion: undefined, timings: undefined };
  return page;
}

export function pageSubjects(page: PageState): Subjects {
  const values: Record<(typeof PAGE_SUBJECTS)[number], () => Value> = {
    status: () => page.status,
    url: () => page.url,
    title: () => page.title,
    body: () => page.text(),
    cookies: () => Object.fromEntries(page.cookies),
    duration: () => page.durationMs,
    pageErrors: () => page.pageErrors,
  };
  return { values, headers: page.headers, content: { text: () => page.text(), type: 'text/html' } };
}
