import type { FailedAttempt, FlowResult, RunResult, StepResult } from '../../run/result.js';
import { formatDuration } from '../../source/duration.js';
import { rowDetails } from '../evidence.js';
import { flowTitle, PATH_SEPARATOR, plural } from '../names.js';
import { countSteps, describeCounts, statusOf } from '../totals.js';
import { disclosure, tag, type Child } from './dom.js';
import { entryOf, warns, type FlowEntry, type StepEntry } from './filter.js';
import { icon } from './icon.js';
import { pagedList } from './paged.js';
import { stepDetails } from './step-details.js';
import { periodOf, waterfall, type Period } from './waterfall.js';

const OPEN_FLOWS = 10;
const OPEN_STEPS = 3;
const LEADING_STEPS = 2;
const SHORT_LIST = 12;
const LONGEST_ROW = 2000;

const badge = (text: string, look = ''): HTMLElement => tag('span', `badge ${look}`, text);

const time = ({ status, durationMs }: FlowResult | StepResult): HTMLElement =>
  tag('span', 'time', status === 'skipped' ? 'skipped' : formatDuration(durationMs));

function requestLabel({ request, kind, status }: StepResult, baseUrl = ''): string {
  if (!request) return status === 'skipped' ? '' : kind;
  const base = baseUrl.replace(/\/$/, '');
  return `${request.method} ${base && request.url.startsWith(`${base}/`) ? request.url.slice(base.length) : request.url}`;
}

function stepSummary(entry: StepEntry, name: string, whole: Period | undefined, { baseUrl }: RunResult): Child[] {
  const { step, excused } = entry;
  const { response, attempts = 1 } = step;
  const status = statusOf(entry);
  const request = requestLabel(step, baseUrl);
  return [
    icon(status === 'passed' && warns(entry) ? 'warning' : status),
    tag(
      'span',
      'label',
      tag('span', 'name', name),
      step.cleanup && badge('cleanup'),
      excused && badge('failed as expected'),
      attempts > 1 && badge(plural(attempts, 'attempt')),
      request !== step.name && tag('span', 'aside', request),
    ),
    tag(
      'span',
      `result code ${response && response.status >= 400 && status === 'failed' ? 'bad' : ''}`,
      response && String(response.status),
    ),
    waterfall(periodOf([step]), whole, status, response),
    time(step),
  ];
}

function stepList({ flow, steps, narrowed }: FlowEntry, result: RunResult): HTMLElement {
  const whole = periodOf(flow.steps);
  const hasProblem = ({ failures }: StepEntry): boolean => failures.length > 0;
  const failing = steps.filter(({ failures }) => failures.some(({ warn }) => !warn));
  const opened = new Set((failing.length > 0 ? failing : steps.filter(hasProblem)).slice(0, OPEN_STEPS));
  const draw = (entry: StepEntry): HTMLElement => {
    const { step, path, failures } = entry;
    const summary = stepSummary(entry, narrowed ? path.join(PATH_SEPARATOR) : step.name, whole, result);
    const row = disclosure(`step ${statusOf(entry)}`, summary, () => stepDetails(step, failures), opened.has(entry));
    if (!narrowed) row.style.setProperty('--depth', String(Math.min(path.length - 1, 6)));
    return row;
  };
  const standsOut = (entry: StepEntry): boolean =>
    failing.length > 0 ? statusOf(entry) === 'failed' : hasProblem(entry);
  // A failure must not lie a long scroll down, so it keeps only the steps that led up to it.
  const matters = (index: number): boolean => steps.slice(index, index + 1 + LEADING_STEPS).some(standsOut);
  const isLongAndFailed = failing.length > 0 && steps.length > SHORT_LIST;
  return pagedList(steps, 'step', draw, { first: isLongAndFailed ? 0 : narrowed ? SHORT_LIST : undefined, matters });
}

function failedAttempt({ attempt, steps }: FailedAttempt, flow: FlowResult, result: RunResult): HTMLElement {
  const summary = [icon('warning'), tag('span', 'label', tag('span', 'name', `Attempt ${attempt} failed`))];
  return disclosure('step attempt', summary, () => [stepList(entryOf({ ...flow, steps }), result)], attempt === 1);
}

function flowSummary({ flow, steps }: FlowEntry, { durationMs }: RunResult): Child[] {
  const counts = countSteps([flow]);
  const size = counts.passed + counts.failed + counts.skipped;
  const tally = tag('span', 'result', flow.status !== 'skipped' && `${counts.passed}/${size}`);
  tally.title = `Steps: ${describeCounts(counts)}`;
  return [
    icon(flow.status),
    tag(
      'span',
      'label',
      tag('h3', 'name', flowTitle(flow)),
      flow.flaky && badge(`flaky: passed on attempt ${flow.attempts}`, 'warning'),
      steps.some(warns) && badge('warnings', 'warning'),
      ...(flow.tags ?? []).map((name) => badge(name)),
      tag('span', 'aside', flow.file),
    ),
    tally,
    waterfall(periodOf(flow.steps), { start: 0, end: durationMs }, flow.status),
    time(flow),
  ];
}

export function flowList(entries: FlowEntry[], result: RunResult): HTMLElement {
  if (entries.length === 0) return tag('p', 'empty', 'No flow or step matches.');
  return pagedList(entries, 'flow', (entry, index) => {
    const { flow, narrowed } = entry;
    const open = index < OPEN_FLOWS && (flow.status === 'failed' || Boolean(narrowed) || entries.length === 1);
    const content = (): Child[] => [
      flow.skipReason && tag('p', 'empty', `Skipped: ${flow.skipReason}`),
      flow.data && tag('p', 'empty', `Data row: ${rowDetails(flow, LONGEST_ROW)[0]?.[1]}`),
      ...(flow.failedAttempts ?? []).map((attempt) => failedAttempt(attempt, flow, result)),
      stepList(entry, result),
    ];
    return disclosure(`flow ${flow.status}`, flowSummary(entry, result), content, open);
  });
}
