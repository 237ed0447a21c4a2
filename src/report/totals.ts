import type { ContractCoverage, FlowResult, RunResult, Status, StepResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { loadHeadline } from './load.js';
import { plural } from './names.js';

export type Counts = Record<Status, number>;

export interface PlacedStep {
  step: StepResult;
  /** The names of the steps around it, then its own. */
  path: string[];
  /** It failed inside a step that passed all the same, as a sub-flow does that is expected to fail. */
  excused: boolean;
}

/** Every step in the order of running, each group before its members. */
export function allSteps(steps: StepResult[], around: string[] = [], withinPassed = false): PlacedStep[] {
  return steps.flatMap((step) => {
    const path = [...around, step.name];
    const members = allSteps(step.steps ?? [], path, withinPassed || step.status === 'passed');
    return [{ step, path, excused: withinPassed && step.status === 'failed' }, ...members];
  });
}

/** The steps that totals count: a group stands for its members, unless it failed where none of them did. */
export function countedSteps(flow: FlowResult): PlacedStep[] {
  const failsAlone = (step: StepResult): boolean =>
    step.status === 'failed' && !step.steps?.some((member) => member.status === 'failed');
  return allSteps(flow.steps).filter(({ step }) => !step.steps?.length || failsAlone(step));
}

export const statusOf = ({ step, excused }: PlacedStep): Status => (excused ? 'passed' : step.status);

function count(statuses: Status[]): Counts {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const status of statuses) counts[status]++;
  return counts;
}

export const countFlows = (flows: FlowResult[]): Counts => count(flows.map((flow) => flow.status));

export const countSteps = (flows: FlowResult[]): Counts => count(flows.flatMap(countedSteps).map(statusOf));

/** `5 passed, 1 failed`, without the statuses that nothing has. */
export function describeCounts(
  counts: Counts,
  paint: (text: string, status: Status) => string = (text) => text,
): string {
  const present = (Object.entries(counts) as [Status, number][]).filter(([, number]) => number > 0);
  return present.map(([status, number]) => paint(`${number} ${status}`, status)).join(', ') || 'none';
}

/** The whole run in one line of plain text. */
export function headline(result: RunResult): string {
  const { status, message, interrupted, flows, load } = result;
  const { passed, failed, skipped } = countFlows(flows);
  if (status === 'error' || status === 'skipped') {
    return message?.split('\n')[0] ?? (status === 'error' ? 'The checks could not run' : 'Nothing was checked');
  }
  if (load) return loadHeadline(load, result);
  const flaky = flows.filter((flow) => flow.flaky).length;
  return [
    status === 'failed' ? `${failed} of ${plural(flows.length, 'flow')} failed` : `${plural(passed, 'flow')} passed`,
    ...(flaky > 0 ? [`${flaky} flaky`] : []),
    ...(skipped > 0 ? [`${skipped} skipped`] : []),
    ...(interrupted ? ['interrupted'] : []),
  ].join(', ');
}

export function failuresFirst(flows: FlowResult[]): FlowResult[] {
  const rank = ({ status, flaky }: FlowResult): number => ({ failed: 0, passed: flaky ? 1 : 2, skipped: 3 })[status];
  return flows.toSorted((a, b) => rank(a) - rank(b));
}

export function describeCoverage({ reached, unreached }: ContractCoverage): string {
  return `${reached.length} of ${plural(reached.length + unreached.length, 'operation')} reached`;
}

/** A fault with no place may be the run's whole message, and is then not shown a second time. */
const isTheMessage = ({ file, message }: Diagnostic, result: RunResult): boolean =>
  file === undefined && message === result.message;

export const diagnosticsOf = (result: RunResult): Diagnostic[] =>
  result.diagnostics.filter((one) => !isTheMessage(one, result));

/** What the result's message says beyond the headline. */
export function explanationOf(result: RunResult): string {
  const { status, message = '', diagnostics } = result;
  const lines = message.split('\n').slice(status === 'error' || status === 'skipped' ? 1 : 0);
  return [...lines, diagnostics.find((one) => isTheMessage(one, result))?.hint].filter(Boolean).join('\n');
}
