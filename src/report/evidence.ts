import type { StepResult } from '../run/result.js';
import { bodyDetails } from './body-view.js';
import { clip } from './clip.js';
import type { Detail } from './failures.js';

/** Each source gives what it knows of a failed step, in about `max` characters for a value and a few times that for a text. */
type Source = (step: StepResult, max: number) => Detail[];

/** The headers that say why a response has its status. */
const REASON_HEADERS = ['location', 'www-authenticate', 'retry-after', 'allow'];

function redirectDetails({ request, response }: StepResult, max: number): Detail[] {
  return response?.url && response.url !== request?.url ? [['ended at', clip(response.url, max)]] : [];
}

function headerDetails({ response }: StepResult, max: number): Detail[] {
  if (!response || response.status < 300) return [];
  return REASON_HEADERS.flatMap((name) =>
    [response.headers[name] ?? []].flat().map((value): Detail => ['header', clip(`${name}: ${value}`, max)]),
  );
}

/** In the order in which they are shown. The terminal, annotations, Markdown and JUnit all show what is listed here. */
const SOURCES: Source[] = [redirectDetails, headerDetails, bodyDetails];

/** What a block shows once, below the failed checks. A warning gets none of it. */
export function evidenceOf({ step, warn }: { step: StepResult; warn?: boolean }, max = 600): Detail[] {
  return warn ? [] : SOURCES.flatMap((source) => source(step, max));
}
