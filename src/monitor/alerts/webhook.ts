import { clip } from '../../report/clip.js';
import { summarizeFailure, type Failure } from '../../report/failures.js';
import { PATH_SEPARATOR } from '../../report/names.js';
import { changeReason, changeTitle, noticeHeadline, type Notice } from './notice.js';

const MOST_FAILURES = 10;
const LONGEST_VALUE = 1000;

function failureEntry(failure: Failure): object {
  const { path, file, line, column, step } = failure;
  const [expected, actual] = [failure.expected, failure.actual].map((value) => value && clip(value, LONGEST_VALUE));
  const summary = summarizeFailure(failure);
  return {
    step: path.join(PATH_SEPARATOR),
    file,
    line,
    column,
    summary,
    expected,
    actual,
    status: step.response?.status,
  };
}

/** The body for any other receiver. */
export function webhookMessage(notice: Notice): object {
  const { result, changes, link } = notice;
  const { status, startedAt, baseUrl, environment } = result;
  return {
    version: 1,
    summary: noticeHeadline(notice),
    status,
    startedAt,
    baseUrl,
    environment,
    location: result.location,
    link,
    events: changes.map((change) => ({
      event: change.kind,
      key: change.outage.key,
      title: changeTitle(change),
      flow: change.flow?.name,
      since: change.outage.since,
      lastedMs: change.lastedMs,
      reason: changeReason(change, result) || undefined,
      failures: change.failures.slice(0, MOST_FAILURES).map(failureEntry),
    })),
  };
}
