import type { Row } from '../flow/data.js';
import type { Flow } from '../flow/flow.js';
import { digest } from './digest.js';
import { flowKey, type FlowResult, type Shard } from './result.js';
import type { SourceFile } from '../source/source-file.js';

/** One run of a flow: the flow itself, or one row of its `data`. */
export interface Job extends Pick<FlowResult, 'file' | 'part' | 'row'> {
  flow: Flow;
  data?: Row;
  /** Its place among the run's results. */
  index: number;
}

export function jobsOf(flows: Flow[]): Job[] {
  const jobs = flows.flatMap((flow) => {
    const job = { flow, file: flow.file.name, part: flow.part };
    return flow.data && !flow.skip ? flow.data.map((data, index) => ({ ...job, data, row: index + 1 })) : [job];
  });
  return numbered(jobs);
}

const numbered = (jobs: Omit<Job, 'index'>[]): Job[] => jobs.map((job, index) => ({ ...job, index }));

/** Lanes run side by side, and the jobs of one lane in turn. A `serial` group is one lane. */
export function lanesOf(jobs: Job[]): Job[][] {
  const lanes = new Map<string | Job, Job[]>();
  for (const job of jobs) {
    const key = job.flow.serial ?? job;
    const lane = lanes.get(key) ?? [];
    lane.push(job);
    lanes.set(key, lane);
  }
  return [...lanes.values()];
}

/** This shard's jobs. Every shard makes the same division: each lane in turn goes to the shard with the fewest jobs. */
export function shareOf(
  jobs: Job[],
  { index, total }: Shard,
  sources: SourceFile[] = [],
): { jobs: Job[]; shard: Shard } {
  const byKey = jobs.toSorted((a, b) => (flowKey(a) < flowKey(b) ? -1 : 1));
  const lanes = lanesOf(byKey).sort((a, b) => b.length - a.length);
  const loads = Array<number>(Math.min(total, lanes.length)).fill(0);
  const own = new Set<Job>();
  for (const lane of lanes) {
    const least = Math.min(...loads);
    const lightest = loads.indexOf(least);
    loads[lightest] = least + lane.length;
    if (lightest === index - 1) for (const job of lane) own.add(job);
  }
  const suite = digest(byKey.map(flowKey).join('\n'));
  const texts = sources.map(({ text }) => digest(text.replaceAll('\r\n', '\n')));
  const contents = digest(texts.sort().join('\n'));
  return { jobs: numbered(jobs.filter((job) => own.has(job))), shard: { index, total, suite, contents } };
}
