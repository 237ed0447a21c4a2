import { rmSync } from 'node:fs';
import { flowsWithin } from '../flow/analysis/outline.js';
import type { RunContext } from '../run/context.js';
import type { Job } from '../run/plan.js';
import type { FlowResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { formatSize } from '../source/size.js';
import { locate } from '../source/source-file.js';
import { FLOW_FILE_LIMIT } from '../source/workspace.js';
import { isPresent, replaceFile, snapshotStem, type Snapshot } from './file.js';
import { storedSnapshot, withRules } from './judge.js';
import { groupEntries, mergeResponses } from './merge.js';
import { linesOf } from './paths.js';
import { stateOf } from './state.js';
import { prefixOf, writtenKeys } from './steps.js';
import { updateResponses } from './update.js';
import { wantsSnapshots } from './wanted.js';

/** Ends a run's snapshots: writes them if that was asked for, and warns of whatever was not compared. */
export async function finishSnapshots(jobs: Job[], flows: FlowResult[], run: RunContext): Promise<Diagnostic[]> {
  const { updateSnapshots, onSnapshotUpdate, signal } = run.settings;
  if (signal?.aborted || run.comparison?.isReference) return [];
  const diagnostics: Diagnostic[] = [];
  const byStem = groupEntries(jobs.map((job) => [snapshotStem({ job, run }), job] as const));
  for (const [stem, own] of byStem) {
    const files = [...new Set(own.map(({ file }) => file))];
    const statuses = own.map(({ index }) => flows[index]?.status);
    const name = run.workspace.nameOf(`${stem}.yaml`);
    const hasSnapshots = own.some((job) => tookSnapshot(job, run));
    if (statuses.includes('failed')) {
      if (updateSnapshots) onSnapshotUpdate?.(`No snapshot was written for ${files.join(', ')}, because it failed`);
    } else if (!statuses.includes('passed')) {
      continue;
    } else if (hasSnapshots && files.length > 1) {
      diagnostics.push({ message: `${files.join(' and ')} would share ${name}`, hint: 'Rename one of them.' });
    } else if (updateSnapshots && files.length === 1) {
      diagnostics.push(...(await update(stem, own, run).catch((error: unknown) => [faultOf(error)])));
    } else if (!hasSnapshots && files.length === 1 && isPresent(`${stem}.yaml`)) {
      const hint = 'Set "snapshot: true" on a step that runs, or delete the file.';
      diagnostics.push({ message: `Nothing was compared with ${name}`, hint, warn: true });
    }
  }
  if (flows.some(({ status }) => status === 'failed')) return diagnostics;
  if (diagnostics.length === 0 && !jobs.some((job) => tookSnapshot(job, run)))
    diagnostics.push(...noSnapshots(jobs, run));
  return [...diagnostics, ...unmatchedRules(run)];
}

function faultOf(error: unknown): Diagnostic {
  if (!(error instanceof Fault)) throw error;
  return diagnosticOf(error);
}

function tookSnapshot(job: Job, run: RunContext): boolean {
  const { recorded, pictures } = stateOf(run);
  return [...(recorded.get(job)?.values() ?? [])].some(({ setting }) => setting) || Boolean(pictures.get(job)?.length);
}

function noSnapshots(jobs: Job[], { settings }: RunContext): Diagnostic[] {
  if (settings.updateSnapshots) {
    const hint =
      'Set "snapshot: true" on a step or in "defaults". For a collection, use the defaults of stepgate.yaml.';
    return [{ message: 'There is nothing to record: no step that ran has a snapshot', hint }];
  }
  const isAsked = !settings.shard && jobs.some(({ flow }) => flow.defaults.snapshot?.isOn);
  const message = 'No snapshot was compared: "defaults" asks for them, but no step that ran takes one';
  return isAsked ? [{ message, warn: true }] : [];
}

/** A rule in `defaults` need match in only one step of the run. */
function unmatchedRules(run: RunContext): Diagnostic[] {
  const { applied, matched } = stateOf(run);
  const unmatched = [...applied].filter((rule) => !matched.has(rule));
  return unmatched.map(({ at }) => ({
    ...locate(at),
    message: `The snapshot rule ${at.text} matches nothing`,
    hint: 'Correct the path, or remove it.',
    warn: true,
  }));
}

async function update(stem: string, jobs: Job[], run: RunContext): Promise<Diagnostic[]> {
  const { workspace, settings } = run;
  const file = `${stem}.yaml`;
  const name = workspace.nameOf(file);
  const stored = await storedSnapshot(file, run);
  const snapshot = updatedSnapshot(stored ?? new Map<string, never>(), jobs, run);
  const { formatSnapshot } = await import('./format.js');
  const text = formatSnapshot(snapshot);
  if (Buffer.byteLength(text) > FLOW_FILE_LIMIT) {
    const hint = 'Leave the largest parts out with "ignore", or name their maps in "maps".';
    throw new Fault(`${name} would be over the limit of ${formatSize(FLOW_FILE_LIMIT)}`, { hint });
  }

  if (snapshot.size === 0 && stored) {
    rmSync(file);
    settings.onSnapshotUpdate?.(`Removed ${name}, because no step has a snapshot`);
  } else if (stored && text === formatSnapshot(stored)) {
    settings.onSnapshotUpdate?.(`${name} is up to date`);
  } else if (snapshot.size > 0) {
    replaceFile(file, text, workspace);
    settings.onSnapshotUpdate?.(`Wrote ${name}`);
  }
  const pictures = jobs.flatMap((job) => stateOf(run).pictures.get(job) ?? []);
  for (const [picture, [png]] of groupEntries(pictures.map(({ file, png }) => [file, png] as const))) {
    if (png) replaceFile(picture, png, workspace);
    settings.onSnapshotUpdate?.(
      png ? `Wrote ${workspace.nameOf(picture)}` : `${workspace.nameOf(picture)} is up to date`,
    );
  }
  return [...emptyListWarnings(snapshot, name), ...subFlowWarnings(jobs)];
}

/** A flow's `defaults` do not reach its sub-flows, and whoever records would take their steps for guarded. */
function subFlowWarnings(jobs: Job[]): Diagnostic[] {
  const subFlows = jobs.flatMap(({ flow }) => (flow.defaults.snapshot?.isOn ? flowsWithin(flow) : []));
  const unguarded = subFlows.filter((flow) => !flow.defaults.snapshot && !wantsSnapshots(flow));
  return [...new Set(unguarded.map(({ file }) => file.name))].map((name) => ({
    message: `The steps of ${name} have no snapshot, because a sub-flow has its own "defaults"`,
    hint: 'Set "snapshot" to true or false in its "defaults", or in those of stepgate.yaml.',
    warn: true,
  }));
}

function updatedSnapshot(stored: Snapshot, jobs: Job[], run: RunContext): Snapshot {
  const written = new Set(jobs.flatMap((job) => writtenKeys(job.flow, prefixOf(job))));
  // A filter may have left out other flows of the same file, and their steps are not gone.
  const isFiltered = Boolean(run.settings.names?.length || run.settings.tags?.length);
  const mayBeLeftOut = (key: string): boolean => isFiltered && !jobs.some((job) => key.startsWith(prefixOf(job)));
  const snapshot = new Map([...stored].filter(([key]) => written.has(key) || mayBeLeftOut(key)));

  for (const [key, all] of groupEntries(jobs.flatMap((job) => [...(stateOf(run).recorded.get(job) ?? [])]))) {
    const setting = all.find((each) => each.setting)?.setting;
    if (!setting) {
      snapshot.delete(key);
      continue;
    }
    // The rules are applied again, because a later flow may have found that a key is a secret.
    const seen = withRules(mergeResponses(all.flatMap(({ responses }) => responses)), setting, run);
    snapshot.set(key, updateResponses(withRules(stored.get(key) ?? [], setting, run), seen));
  }
  return snapshot;
}

/** A list that was only ever empty guards nothing, and whoever records it can still add data. */
function emptyListWarnings(snapshot: Snapshot, name: string): Diagnostic[] {
  const empty = [...snapshot].flatMap(([key, responses]) => {
    const lines = new Map(responses.flatMap(({ body }) => linesOf(body)));
    const paths = [...lines].filter(([path, types]) => types.includes('list') && !lines.has(`${path}[*]`));
    return paths.map(([path]) => `${path} of "${key}"`);
  });
  if (empty.length === 0) return [];
  const more = empty.length > 5 ? `, and ${empty.length - 5} more` : '';
  const message = `${name} knows no items of ${empty.slice(0, 5).join(', ')}${more}`;
  return [{ message, hint: 'To have the items of a list compared, update while it has some.', warn: true }];
}
