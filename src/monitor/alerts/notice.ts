import { clip } from '../../report/clip.js';
import { describeCheck, summarizeFailure } from '../../report/failures.js';
import { PATH_SEPARATOR, placeOf } from '../../report/names.js';
import type { OutageChange } from '../outages.js';
import { flowKey, type RunResult } from '../../run/result.js';
import { formatDuration } from '../../source/duration.js';

/** What one run has to tell one receiver. */
export interface Notice {
  result: RunResult;
  /** At least one, failures first. */
  changes: OutageChange[];
  /** Where the run can be seen. */
  link?: string;
}

export function changeTitle({ kind, outage, flow, lastedMs }: OutageChange): string {
  const title = clip(outage.title, 200);
  if (kind === 'removed') return `${title} is no longer monitored, and had not recovered`;
  if (kind === 'recovered') {
    return `${flow ? `${title} recovered` : 'The checks run again'} after ${formatDuration(lastedMs)}`;
  }
  if (kind === 'changed')
    return flow ? `${title} now fails in another way` : 'The checks still cannot run, for another reason';
  return flow ? `${title} failed` : 'The checks could not run';
}

/** Why it is down, as lines of plain text. Nothing for a recovery. */
export function changeReason(
  { kind, flow, failures }: OutageChange,
  { message, diagnostics, locations }: RunResult,
): string {
  if (kind === 'recovered' || kind === 'removed') return '';
  const [first, ...others] = failures;
  if (flow && first) {
    // An alert goes to a chat or another service, so it carries the check and not the response's body.
    const lines = [`${first.path.join(PATH_SEPARATOR)} (${placeOf(first)})`, describeCheck(first, 200)];
    const results = locations?.flows.find((row) => flowKey(row) === flowKey(flow))?.results ?? [];
    const failedIn = results.filter(({ status }) => status === 'failed').map(({ location }) => location);
    if (failedIn.length > 0) lines.push(`Failed in ${failedIn.join(', ')}`);
    return [...lines, ...others.slice(0, 5).map((other) => `Also: ${summarizeFailure(other)}`)].join('\n');
  }
  const faults = diagnostics.filter(({ warn }) => !warn).map((fault) => `${placeOf(fault)} ${fault.message}`.trim());
  return [...new Set([message ?? '', ...faults.slice(0, 5)])].join('\n').trim();
}

/** The whole notice in one line of plain text. */
export function noticeHeadline({ result, changes }: Notice): string {
  const more = changes.length > 3 ? [`and ${changes.length - 3} more`] : [];
  const titles = [...changes.slice(0, 3).map(changeTitle), ...more].join('; ');
  const where = [result.environment, result.location].filter(Boolean).join(', ');
  return where ? `${titles} (${clip(where, 100)})` : titles;
}
