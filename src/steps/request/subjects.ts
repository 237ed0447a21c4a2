import { NotEvaluated } from '../../expression/errors.js';
import type { Subjects } from '../../expression/scope.js';
import { Bytes, type Value } from '../../expression/value.js';
import type { RESPONSE_SUBJECTS } from '../../flow/steps/request.js';
import type { HttpResponse } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';

/** What the `assert` and `extract` of the step `id` read of its response. */
export function responseSubjects(response: HttpResponse, id: string, context: FlowContext): Subjects {
  const text = (): string => response.text();
  const values: Record<(typeof RESPONSE_SUBJECTS)[number], () => Value | undefined> = {
    status: () => response.status,
    statusText: () => response.statusText,
    url: () => response.url,
    redirects: () => response.redirects,
    httpVersion: () => response.httpVersion,
    duration: () => response.durationMs,
    timings: () => response.timings,
    size: () => response.bytes.length,
    body: text,
    bytes: () => new Bytes(response.bytes),
    cookies: () => Object.fromEntries(response.cookies),
    certificate: () => response.certificate,
    baseline: () => baselineOf(id, context),
  };
  return {
    values,
    headers: response.headers,
    content: { text, type: response.headers.get('content-type')?.at(-1), bytes: response.bytes },
  };
}

function baselineOf(id: string, { run, job }: FlowContext): Value {
  const { baseline } = run.settings;
  const past = baseline?.(job, id);
  if (past) return { ...past };
  throw new NotEvaluated(`Not evaluated yet: ${baseline ? 'there are too few past runs' : 'the run keeps no history'}`);
}
