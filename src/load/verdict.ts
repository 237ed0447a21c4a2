import { check } from '../expression/check.js';
import { parseExpression } from '../expression/parse.js';
import type { Scope } from '../expression/scope.js';
import type { ValueObject } from '../expression/value.js';
import { figuresReadBy, LATENCIES, type FigureRead } from '../flow/scenario.js';
import { describeFailedStep, failedStepsOf } from '../report/failed-steps.js';
import { plural } from '../report/names.js';
import type { LoadFailure, LoadResult, LoadThreshold, RequestCounts } from '../run/load.js';
import type { RunResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { Fault } from '../source/fault.js';
import { endedJourneys, mergeRequests } from './counts.js';
import { LONGEST_DELAY_MS, MOST_RUNNING } from './pace.js';

export type Verdict = Pick<RunResult, 'diagnostics' | 'flows'> & { status: 'passed' | 'failed'; load: LoadResult };

const MOST_LISTED = 5;
const BUSY = 0.9;
const LATE_SHARE = 0.05;
const SHORTEST_TELLING_MS = 1000;

const readBy = ({ text }: LoadThreshold): FigureRead[] => figuresReadBy(parseExpression(text));

/** Only the whole run's `errorRate` speaks for every failed journey. */
const readsErrorRate = (threshold: LoadThreshold): boolean =>
  readBy(threshold).some(({ figure, step }) => figure === 'errorRate' && step === undefined);

/** Judges what was counted. A shard sees only a part of the samples, so it leaves the thresholds to the merge. */
export async function judgeLoad(counted: Omit<LoadResult, 'rate'>, isShard: boolean): Promise<Verdict> {
  const { journeys, total, failures, elapsedMs } = counted;
  const ended = endedJourneys(counted);
  const load: LoadResult = {
    ...counted,
    rate: (ended * 1000) / elapsedMs,
    errorRate: ended > 0 ? journeys.failed / ended : undefined,
  };
  const broken = await Promise.all(load.thresholds.map(async (each) => (isShard ? undefined : breachOf(each, load))));
  if (!isShard) load.thresholds = load.thresholds.map((each, index) => ({ ...each, passed: !broken[index] }));

  const onErrors = load.thresholds.filter(readsErrorRate);
  const faults: Diagnostic[] = load.problems.map((message) => ({ message }));
  if (journeys.failed > 0 && (onErrors.length === 0 || (journeys.passed === 0 && !isShard))) {
    const hint = journeys.passed > 0 ? 'To allow some, add a threshold such as errorRate < 0.01.' : undefined;
    faults.push({ message: `${journeys.failed} of ${plural(ended, 'journey')} failed`, hint });
  }
  const showsFailures = faults.length > 0 || onErrors.some(({ passed }) => passed === false);
  if (journeys.dropped > 0) {
    faults.push({
      message: `${plural(journeys.dropped, 'journey')} could not be started`,
      hint: `A thread had ${MOST_RUNNING} journeys running, or was over ${LONGEST_DELAY_MS / 1000} s behind its plan.`,
    });
  }
  if (total.requests === 0 && faults.length === 0 && !isShard)
    faults.push({ message: 'Nothing was measured: no journey sent a request' });
  // After another fault, such as a halt, it is no news that something did not run.
  const isWhole = faults.length === 0 && !isShard;
  if (isWhole && load.idleFlows.length > 0) {
    faults.push({
      message: `The load ended before ${listed(load.idleFlows)} had a turn`,
      hint: 'The flows take turns. Raise the load or its duration, or name fewer flows.',
    });
  }
  const unsent = isWhole && faults.length === 0 ? unsentWarnings(load) : [];
  faults.push(...broken.filter((breach) => breach !== undefined));

  const isDeferred = isShard && load.thresholds.length > 0;
  const diagnostics = [
    ...(showsFailures ? [] : failures.flatMap(asWarning)),
    ...unsent,
    ...bottleneckWarnings(load),
    ...(isDeferred ? [{ message: 'A shard does not judge the thresholds: merge the reports', warn: true }] : []),
    ...faults,
  ];
  const flows = showsFailures ? failures.map(({ first }) => first) : [];
  return { status: faults.length > 0 ? 'failed' : 'passed', diagnostics, flows, load };
}

function listed(names: string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return names.slice(0, MOST_LISTED).join(', ') + more;
}

function unsentWarnings({ steps }: LoadResult): Diagnostic[] {
  const names = steps.filter(({ requests }) => requests === 0).map(({ name }) => `"${name}"`);
  if (names.length === 0) return [];
  return [
    {
      message: `No journey sent ${listed(names)}, so the figures leave ${names.length > 1 ? 'them' : 'it'} out`,
      warn: true,
    },
  ];
}

function asWarning({ count, first }: LoadFailure): Diagnostic[] {
  const failed = failedStepsOf({ flows: [first] }).find(({ warn }) => !warn);
  if (!failed) return [];
  const { file, line, column, length, source } = failed.failures[0];
  const message = `${plural(count, 'journey')} failed at ${failed.title}\n${describeFailedStep(failed)}`;
  return [{ file, line, column, length, source, message, warn: true }];
}

function bottleneckWarnings(load: LoadResult): Diagnostic[] {
  const { busy, journeys, problems, elapsedMs } = load;
  // A run that was halted at once has measured only its own start.
  if (problems.length > 0 && elapsedMs < SHORTEST_TELLING_MS) return [];
  const signs = [
    busy >= BUSY && `a thread was busy ${Math.round(busy * 100)}% of the time`,
    journeys.late > endedJourneys(load) * LATE_SHARE && `${plural(journeys.late, 'journey')} started late`,
  ].filter(Boolean);
  if (signs.length === 0) return [];
  const hint = 'The times include its own delays. Lower the load, or divide it among machines with --shard.';
  return [{ message: `The load generator was the bottleneck: ${signs.join(', and ')}`, hint, warn: true }];
}

/** A figure that has no samples is left out. */
function figuresOf(counts: RequestCounts, rate: number, errorRate: number | undefined): Record<string, number> {
  const entries = [...LATENCIES.map((name) => [name, counts[name]] as const), ['errorRate', errorRate] as const];
  const known = entries.filter((entry): entry is [(typeof entry)[0], number] => entry[1] !== undefined);
  return counts.requests > 0 ? { ...Object.fromEntries(known), rate } : {};
}

async function breachOf(threshold: LoadThreshold, load: LoadResult): Promise<Diagnostic | undefined> {
  const { text, file, line, column, length, source } = threshold;
  const place = { file, line, column, length, source };
  const read = readBy(threshold);
  const ofRun = figuresOf(load.total, load.rate, load.errorRate);
  const ofStep = (name: string): Record<string, number> => {
    const counts = mergeRequests(load.steps.filter((step) => step.name === name));
    return figuresOf(counts, (counts.requests * 1000) / load.elapsedMs, counts.failed / counts.requests);
  };
  const readings: string[] = [];
  for (const { figure, step } of read) {
    const value = (step === undefined ? ofRun : ofStep(step))[figure];
    const name = step === undefined ? figure : `${figure} of "${step}"`;
    if (value === undefined) return { ...place, message: `The threshold ${text} has no samples for ${name}` };
    readings.push(`${name} is ${Number(value.toPrecision(6))}`);
  }
  const steps = Object.fromEntries(read.flatMap(({ step }) => (step === undefined ? [] : [[step, ofStep(step)]])));
  const { passed, message } = await check(parseExpression(text), scopeWith({ ...ofRun, steps }));
  if (passed) return undefined;
  return { ...place, message: `The threshold ${text} is broken: ${[...new Set(readings)].join(', ')}`, hint: message };
}

function scopeWith(figures: ValueObject): Scope {
  return {
    variable: (name) => figures[name],
    variableNames: () => Object.keys(figures),
    secret: () => undefined,
    env: () => undefined,
    baseUrl: () => undefined,
    schemaFile: () => Promise.reject(new Fault('A threshold reads no file')),
  };
}
