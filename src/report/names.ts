import type { FlowResult, StepResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { formatDuration } from '../source/duration.js';

export const PATH_SEPARATOR = ' › ';

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function flowTitle({ name, row }: Pick<FlowResult, 'name' | 'row'>): string {
  return row === undefined ? name : `${name} (row ${row})`;
}

/** `file:line:column`, as far as they are known. */
export function placeOf({ file, line, column }: Omit<Diagnostic, 'message'>): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** `GET https://… → 200 OK in 84 ms`, for a step that sent a request. */
export function exchangeLine(step: StepResult): string | undefined {
  const { request, response, attempts = 1 } = step;
  const sent = request && `${request.method} ${request.url}`;
  const status = response && `${response.status} ${response.statusText}`.trim();
  const answer = response && `${status} in ${formatDuration(response.durationMs)}`;
  const line = [sent, answer].filter(Boolean).join(' → ');
  if (!line) return undefined;
  if (attempts <= 1) return line;
  if (step.status !== 'failed') return `${line} (attempt ${attempts})`;
  return `${line} (gave up after ${attempts} attempts in ${formatDuration(step.durationMs)})`;
}
