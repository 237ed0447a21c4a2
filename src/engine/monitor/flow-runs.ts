import type { Flow } from '../../flow/flow.js';
import { countChecks } from '../../report/checks.js';
import type { RunEvent, RunSettings } from '../../run/options.js';
import type { Job } from '../../run/plan.js';
import { flowKey, type FlowResult, type RunResult } from '../../run/result.js';
import { DEFAULT_CONCURRENCY } from '../../run/schedule.js';
import { unrunResult } from '../run.js';
import type { Suite } from '../suite.js';
import { runFlow } from './run-flow.js';

/** However long the interval, a row that has ended waits no longer than this for the others. */
const LONGEST_GATHER_MS = 5000;

/** A flow with those of its rows that this monitor runs. */
export interface Planned {
  flow: Flow;
  jobs: Job[];
  everyMs: number;
}

/** The rows of a `serial` flow, such as a collection's iterations, may build on each other. */
export const hasLooseRows = ({ flow, jobs }: Planned): boolean => jobs.length > 1 && flow.serial === undefined;

/**
 * Runs a flow's rows together, so that they share a login and an alert. Where some are slow, the others are reported
 * without them and are free to start again.
 */
export class FlowRuns {
  /** By `flowKey`: each row that is under way, with its flow's key and its start in Unix time. */
  readonly #busy = new Map<string, { owner: string; since: number }>();

  /** When the run that is under way began. */
  since(key: string): number | undefined {
    return this.#busy.get(key)?.since;
  }

  /** Runs the rows that are not under way. `report` hears of each of them once. */
  async run(planned: Planned, suite: Suite, settings: RunSettings, report: (result: RunResult) => void): Promise<void> {
    const { flow, jobs, everyMs } = planned;
    const owner = flowKey({ file: flow.file.name, part: flow.part });
    const underWay = [...this.#busy.values()].filter((each) => each.owner === owner).length;
    const concurrency = (settings.concurrency ?? DEFAULT_CONCURRENCY) - underWay;
    const left = new Set(jobs.map(flowKey).filter((key) => !this.#busy.has(key)));
    // A flow that has become serial by an edit waits for all the rows of its old version.
    if (left.size === 0 || concurrency < 1 || (underWay > 0 && !hasLooseRows(planned))) return;
    const since = Date.now();
    for (const key of left) this.#busy.set(key, { owner, since });

    const release = (key: string): void => void (left.delete(key) && this.#busy.delete(key));
    const ended: FlowResult[] = [];
    let target: Pick<RunResult, 'baseUrl' | 'services'> = {};
    const onEvent = (event: RunEvent): void => {
      if (event.type === 'runStarted') target = { baseUrl: event.baseUrl, services: event.services };
      // Only the whole run can judge a row that checked nothing.
      if (event.type === 'flowFinished' && (event.flow.status !== 'passed' || countChecks([event.flow]) > 0))
        ended.push(event.flow);
    };
    const reportEnded = (): void => {
      if (ended.length === 0 || settings.signal?.aborted) return;
      const flows = ended.splice(0);
      for (const each of flows) release(flowKey(each));
      const status = (['failed', 'passed'] as const).find((one) => flows.some((each) => each.status === one));
      const times = { startedAt: new Date(since).toISOString(), durationMs: Date.now() - since };
      const empty = unrunResult('skipped', '', settings);
      report({ ...empty, ...target, ...times, status: status ?? 'skipped', message: undefined, flows });
    };

    const isLoose = hasLooseRows(planned);
    const timer = isLoose ? setInterval(reportEnded, Math.min(everyMs / 2, LONGEST_GATHER_MS)) : undefined;
    try {
      const own = { ...settings, concurrency, onEvent: isLoose ? onEvent : undefined };
      const result = await runFlow(flow, new Set(left), suite, own);
      const flows = result.flows.filter((each) => left.has(flowKey(each)));
      const isRestPassing = result.status === 'failed' && flows.every(({ status }) => status !== 'failed');
      if (!result.interrupted) report({ ...result, flows, status: isRestPassing ? 'passed' : result.status });
    } finally {
      clearInterval(timer);
      for (const key of [...left]) release(key);
    }
  }
}
