import { availableParallelism } from 'node:os';
import { parseExpression } from '../expression/parse.js';
import { stepsOf } from '../flow/analysis/outline.js';
import type { Config } from '../flow/config.js';
import type { Flow } from '../flow/flow.js';
import { figuresReadBy, MOST_USERS, parseRate, type Scenario } from '../flow/scenario.js';
import type { Step } from '../flow/steps/step.js';
import type { LoadOptions, LoadStage, LoadThreshold } from '../run/load.js';
import { writtenName } from '../run/step-record.js';
import { parseDuration } from '../source/duration.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import { didYouMean } from '../source/suggest.js';
import { durationOf, hasUsers, peakOf, plannedStarts } from './stages.js';

export interface LoadPlan {
  stages: LoadStage[];
  thresholds: LoadThreshold[];
  threads: number;
}

const MOST_THREADS = 16;
const MOST_THREADS_BY_DEFAULT = 4;
// A thread costs memory and time to start, so a light run has only one.
const RATE_FOR_A_THREAD = 250;
const USERS_FOR_A_THREAD = 25;

/** No guard sees where these send, or they are far too heavy to repeat. */
const REFUSED_KINDS: Step['kind'][] = ['browser', 'ghostInspector', 'grpc'];

export const isMeasured = ({ kind }: Step): boolean => kind === 'request' || kind === 'websocket';

const runsOnce = (step: Step): boolean => step.kind === 'use' && step.once === true;

/** The steps that each journey runs: those of the flows and their sub-flows, except the sub-flows that run `once`. */
export function repeatedSteps(flows: Flow[]): Step[] {
  const reached = new Set(flows);
  const steps: Step[] = [];
  for (const flow of reached) {
    for (const step of stepsOf(flow).filter(({ skip }) => !skip)) {
      steps.push(step);
      const subFlow = step.kind === 'use' && !step.once && flow.subFlows.get(step.path);
      if (subFlow) reached.add(subFlow);
    }
  }
  return steps;
}

/** Reads the options and the scenario. Whatever is wrong with them is a `Fault`, before anything is sent. */
export function planLoad(options: LoadOptions, config: Config, flows: Flow[], shards: number): LoadPlan {
  const scenario = options.scenario === undefined ? undefined : scenarioNamed(options.scenario, config);
  const stages = stagesOf(options, scenario);
  if (durationOf(stages) === 0 || peakOf(stages) === 0) throw new Fault('This load would start no journey');
  const isTooSmall = hasUsers(stages)
    ? peakOf(stages) < shards
    : plannedStarts(stages, { index: shards - 1, total: shards }).next().done;
  if (isTooSmall) throw new Fault(`This load is too small to divide among ${shards} shards`);

  const steps = repeatedSteps(flows);
  const refused = steps.find(({ kind }) => REFUSED_KINDS.includes(kind));
  if (refused) {
    const hint = 'Leave this flow out, or move the step into a sub-flow that runs "once".';
    throw new Fault(`A load run cannot repeat a ${refused.kind} step`, { ...locate(refused.at), hint });
  }
  const names = steps.filter(isMeasured).map(writtenName);
  if (names.length === 0) throw new Fault('These flows have no request to repeat');

  const thresholds = [
    ...(scenario?.thresholds ?? []).map(({ at }) => ({ text: at.text.trim(), ...locate(at) })),
    ...(options.thresholds ?? []).map((text) => ({ text: text.trim() })),
  ];
  for (const threshold of thresholds) checkThreshold(threshold, names);
  return { stages, thresholds, threads: threadsFor(options, stages, steps, shards) };
}

function scenarioNamed(name: string, { base: { load = [] } }: Config): Scenario {
  const found = load.find((each) => each.name.text === name);
  if (found) return found.value;
  const names = load.map((each) => each.name.text);
  const known =
    names.length > 0 ? `stepgate.yaml has ${names.join(', ')}.` : 'Define it under "load" in stepgate.yaml.';
  throw new Fault(`There is no load scenario "${name}"`, { hint: didYouMean(name, names) ?? known });
}

function stagesOf({ rate, users, duration }: LoadOptions, scenario?: Scenario): LoadStage[] {
  if (scenario && (rate ?? users ?? duration) === undefined)
    return scenario.stages.map(({ for: durationMs, ...level }) => ({ ...level, durationMs }));
  if (rate !== undefined && users !== undefined) throw new Fault('Give either --rate or --users, not both');
  const hint = 'For example: --rate 50/s --duration 30s, or --scenario NAME alone.';
  if (rate === undefined && users === undefined) throw new Fault('A load run needs --rate or --users', { hint });
  if (duration === undefined) throw new Fault('A load run needs --duration', { hint });
  const durationMs = parseDuration(duration, '--duration');
  if (rate !== undefined) return [{ rate: parseRate(rate, '--rate'), durationMs }];
  return [{ users: countIn(users ?? '', '--users', MOST_USERS), durationMs }];
}

function countIn(text: string, flag: string, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new Fault(`${flag} takes a whole number from 1 to ${most}, not "${text}"`);
}

function checkThreshold({ text, ...place }: LoadThreshold, names: string[]): void {
  try {
    for (const { step } of figuresReadBy(parseExpression(text))) {
      if (step === undefined || names.includes(step)) continue;
      const hint = didYouMean(step, names) ?? `The requests are: ${[...new Set(names)].slice(0, 20).join(', ')}.`;
      throw new Fault(`No request that is repeated has the name "${step}"`, { hint });
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new Fault(`In the threshold ${text}: ${error.message}`, { ...place, hint: error.details.hint });
  }
}

function threadsFor({ threads }: LoadOptions, stages: LoadStage[], steps: Step[], shards: number): number {
  // Threads share no variables, so each would run such a sub-flow again.
  const shared = steps.find(runsOnce);
  const peak = peakOf(stages) / shards;
  if (threads !== undefined) {
    const count = countIn(threads, '--threads', MOST_THREADS);
    if (count > 1 && shared)
      throw new Fault('A sub-flow that runs "once" needs the load to come from one thread', locate(shared.at));
    return count;
  }
  const wanted = Math.ceil(peak / (hasUsers(stages) ? USERS_FOR_A_THREAD : RATE_FOR_A_THREAD));
  return shared ? 1 : Math.min(wanted, availableParallelism(), MOST_THREADS_BY_DEFAULT);
}
