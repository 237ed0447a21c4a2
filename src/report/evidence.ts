import type { FlowResult, StepResult } from '../run/result.js';
import { bodyDetails } from './body-view.js';
import { clip } from './clip.js';
import type { Detail, Failure } from './failures.js';

/** Each source gives what it knows of a failed step, in about `max` characters for a value and a few times that for a text. */
type Source = (step: StepResult, max: number, flow: FlowResult) => Detail[];

/** The headers that say why a response has its status. */
const REASON_HEADERS = ['location', 'www-authenticate', 'retry-after', 'allow'];

const EXPECTS_REDIRECT = /^status (==|in|between) \[?\s*30[0-35-8]\b/;
const NOT_FOLLOWING: Detail = ['hint', 'To check the redirect itself, set "followRedirects: false".'];

function redirectDetails({ kind, request, response, assertions }: StepResult, max: number): Detail[] {
  if (!response?.url || response.url === request?.url) return [];
  const missed = kind === 'request' && assertions.some(({ passed, text }) => !passed && EXPECTS_REDIRECT.test(text));
  return [['ended at', clip(response.url, max)], ...(missed ? [NOT_FOLLOWING] : [])];
}

function headerDetails({ response }: StepResult, max: number): Detail[] {
  if (!response || response.status < 300) return [];
  return REASON_HEADERS.flatMap((name) =>
    [response.headers[name] ?? []].flat().map((value): Detail => ['header', clip(`${name}: ${value}`, max)]),
  );
}

export function rowDetails({ data }: FlowResult, max: number): Detail[] {
  if (!data) return [];
  const cells = Object.entries(data.values).map(([name, json]) => `${name} = ${clip(json, max / 4)}`);
  return [['row', `${data.file}:${data.line}  ${clip(cells.join(', '), max)}`]];
}

/** Lines are left out of the middle, since an error's message stands above its stack in some languages and below in others. */
function appLogDetails({ appLog = [] }: StepResult, max: number): Detail[] {
  const lines = appLog.map((line) => clip(line, max));
  const total = lines.length;
  while (lines.length > 2 && lines.join('\n').length > max * 4) lines.splice(Math.floor(lines.length / 2), 1);
  if (lines.length < total) lines.splice(Math.ceil(lines.length / 2), 0, `… (${total - lines.length} left out)`);
  return total > 0 ? [['app log', lines.join('\n')]] : [];
}

/** In the order in which they are shown. The terminal, annotations, Markdown and JUnit all show what is listed here. */
const SOURCES: Source[] = [
  (_, max, flow) => rowDetails(flow, max),
  redirectDetails,
  headerDetails,
  bodyDetails,
  appLogDetails,
];

/** What a block shows once, below the failed checks. A check that only warns gets none of it. */
export function evidenceOf(
  { flow, step, warn, attempt }: Pick<Failure, 'flow' | 'step' | 'warn' | 'attempt'>,
  max = 600,
): Detail[] {
  return warn && attempt === undefined ? [] : SOURCES.flatMap((source) => source(step, max, flow));
}
