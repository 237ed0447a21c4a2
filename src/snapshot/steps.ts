// Connects the steps of a flow with the entries of its snapshot.
import { stepsOf } from '../flow/analysis/outline.js';
import type { Flow } from '../flow/flow.js';
import type { Step } from '../flow/steps/step.js';
import type { Job } from '../run/plan.js';
import { writtenName, type StepRecord } from '../run/step-record.js';
import { placesIn } from '../secrets/places.js';
import { MASK } from '../secrets/secrets.js';
import { cached } from '../source/cached.js';
import { observationOf, type Observation } from './observe.js';

/** One run of a step that passed. */
export interface Sample {
  step: Step;
  /** Absent if the step has no snapshot. */
  observation?: Observation;
  own: StepRecord;
  /** The record that shows the comparison, after the records that hold it. */
  records: StepRecord[];
}

const keysByFlow = new WeakMap<Flow, Map<Step, string>>();

/** A key is the step's name as written, so it stays while lines move. Steps of one name are numbered. */
function keysOf(flow: Flow): Map<Step, string> {
  return cached(keysByFlow, flow, () => {
    const keys = new Map<Step, string>();
    const taken = new Set<string>();
    for (const step of stepsOf(flow)) {
      const name = withoutPrivateText(writtenName(step));
      let key = name;
      for (let count = 2; taken.has(key); count++) key = `${name} (${count})`;
      taken.add(key);
      keys.set(step, key);
    }
    return keys;
  });
}

/** A step without a name is called after its URL. This goes by the text alone, so that every run gives the same key. */
function withoutPrivateText(name: string): string {
  const values = placesIn(name).map(({ secret }) => secret.value);
  return values
    .filter((value) => value !== '' && !value.includes('{{'))
    .reduce((text, value) => text.replaceAll(value, MASK), name)
    .replace(/[\w.+-]{1,64}(@|%40)[\w-]+(\.[\w-]+)*\.[a-z]{2,}/gi, MASK);
}

/** What the keys of a flow start with, where its file holds several flows. */
export const prefixOf = ({ part, flow }: Job): string =>
  part === undefined ? '' : `${withoutPrivateText(flow.name)} > `;

/** The keys of all the steps that are written in the flow and its sub-flows. */
export function writtenKeys(flow: Flow, prefix: string): string[] {
  return [...keysOf(flow)].flatMap(([step, key]) => {
    const subFlow = step.kind === 'use' ? flow.subFlows.get(step.path) : undefined;
    return subFlow ? writtenKeys(subFlow, `${prefix}${key} > `) : [prefix + key];
  });
}

/** The passed steps by their keys. A step in a loop has a sample for each round. */
export function samplesOf(job: Job, roots: StepRecord[]): Map<string, Sample[]> {
  const samples = new Map<string, Sample[]>();

  /** The records of a sub-flow that ran `once` belong to another flow's result, so `isShared` ones are not changed. */
  function visit(record: StepRecord, flow: Flow, prefix: string, parents: StepRecord[], isShared: boolean): void {
    const step = record.definition;
    const key = step && keysOf(flow).get(step);
    const records = isShared ? parents : [...parents, record];
    const subFlow = step?.kind === 'use' && record.kind === 'use' ? flow.subFlows.get(step.path) : undefined;
    const isOnce = step?.kind === 'use' && subFlow !== undefined && step.once === true;
    for (const child of record.steps ?? record.sharedSteps ?? [])
      visit(child, subFlow ?? flow, subFlow ? `${prefix}${key} > ` : prefix, records, isShared || isOnce);
    if (!step || key === undefined || record.status !== 'passed' || record.kind === 'loop') return;
    // What cleanup finds depends on how far the flow got, so the defaults do not apply to it.
    const isExempt = record.cleanup && !('snapshot' in step);
    const all = samples.get(prefix + key) ?? [];
    all.push({ step, observation: isExempt ? undefined : observationOf(record), own: record, records });
    samples.set(prefix + key, all);
  }

  for (const record of roots) visit(record, job.flow, prefixOf(job), [], false);
  return samples;
}
