import { count } from '../expression/describe.js';
import type { SnapshotSetting } from '../flow/snapshot.js';
import type { FlowContext, RunContext } from '../run/context.js';
import type { AssertionResult, StepError } from '../run/result.js';
import { errorOf, statusOfAll, type StepRecord } from '../run/step-record.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import { compareResponses, type Comparison } from './compare.js';
import { readSnapshot, snapshotStem, type Snapshot } from './file.js';
import { mergeResponses } from './merge.js';
import { applyRules } from './rules.js';
import { isUnknown, type ResponseShape } from './shape.js';
import { stateOf, type Recorded } from './state.js';
import { samplesOf, type Sample } from './steps.js';

/** A step lists this many failures, and as many warnings. */
const MOST_LISTED = 20;

/** Compares what a flow's steps got with its snapshot, and fails those that differ. An update only notes what they got. */
export async function judgeSnapshots(records: StepRecord[], context: FlowContext): Promise<void> {
  const { run, job } = context;
  // A reference's answers never count as the target's.
  if (run.comparison?.isReference) return;
  const state = stateOf(run);
  const samples = samplesOf(job, records);
  const recorded = new Map(Array.from(samples, ([key, all]) => [key, recordedOf(all, run)]));
  state.recorded.set(job, recorded);
  const pictures = [...samples.values()].flat().flatMap(({ own }) => state.picturesByRecord.get(own) ?? []);
  state.pictures.set(job, pictures);

  const file = `${snapshotStem(context)}.yaml`;
  const name = run.workspace.nameOf(file);
  const hint = `Run "stepgate run ${job.file} --update-snapshots", and commit ${name}.`;
  for (const [key, { responses, setting }] of recorded) {
    const sample = samples.get(key)?.[0];
    if (!setting || !sample) continue;
    try {
      const snapshot = await storedSnapshot(file, run);
      if (run.settings.updateSnapshots) continue;
      // Without a file, rules may be there for the comparison with a reference alone.
      const hasRules = setting.ignore.length + setting.maps.length > 0;
      if (!snapshot && hasRules && samples.get(key)?.some(({ own }) => own.comparison?.compared)) continue;
      // For a flow that fails anyway, the command in the hint would write nothing.
      if (!snapshot && statusOfAll(records) === 'failed') return;
      if (!snapshot) throw new Fault(`There is no snapshot: ${name} is missing`, { hint });
      const stored = snapshot.get(key);
      if (!stored) fail(sample, { ...locate(sample.step.at), message: `${name} has no snapshot of this step`, hint });
      else {
        const expected = withRules(stored, setting, run);
        const comparison = compareResponses(expected, responses);
        const differing = roundAtFault(samples.get(key) ?? [], comparison, expected, run);
        report(comparison, responses, differing ?? sample);
      }
    } catch (error) {
      return fail(sample, errorOf(error, sample.step.at));
    }
  }
}

export function storedSnapshot(file: string, run: RunContext): Promise<Snapshot | undefined> {
  const { files } = stateOf(run);
  const snapshot = files.get(file) ?? readSnapshot(file, run.workspace);
  files.set(file, snapshot);
  return snapshot;
}

export function withRules(responses: ResponseShape[], setting: SnapshotSetting, run: RunContext): ResponseShape[] {
  const { applied, matched } = stateOf(run);
  for (const rule of [...setting.ignore, ...setting.maps]) applied.add(rule);
  const rules = { ...setting, matched, isSecret: (text: string): boolean => run.secrets.holds(text) };
  return responses.map((response) => ({ ...response, body: applyRules(response.body, rules) }));
}

function recordedOf(samples: Sample[], run: RunContext): Recorded {
  const observations = samples.flatMap(({ observation }) => observation ?? []);
  const setting = observations[0]?.setting;
  const responses = mergeResponses(observations.map(({ response }) => response));
  return { responses: setting ? withRules(responses, setting, run) : [], setting };
}

/** The rounds of a loop are compared together, and a failure is shown on the first whose response has it. */
function roundAtFault(
  rounds: Sample[],
  { differences }: Comparison,
  expected: ResponseShape[],
  run: RunContext,
): Sample | undefined {
  const failure = differences.find(({ isWarning }) => !isWarning);
  if (!failure || rounds.length === 1) return undefined;
  return rounds.find((round) => {
    const own = compareResponses(expected, recordedOf([round], run).responses);
    return own.differences.some(({ path, isWarning }) => !isWarning && path === failure.path);
  });
}

function report({ differences, comparedPaths }: Comparison, responses: ResponseShape[], sample: Sample): void {
  const place = locate(sample.step.at);
  const results: AssertionResult[] = [false, true].flatMap((warn) => {
    const all = differences.filter(({ isWarning }) => isWarning === warn);
    const listed = all.slice(0, MOST_LISTED).map(({ path, message }) => ({ text: `snapshot of ${path}`, message }));
    if (all.length > MOST_LISTED)
      listed.push({ text: 'snapshot', message: `And ${all.length - MOST_LISTED} more paths like these` });
    const last = listed.at(-1);
    if (last && !warn) last.message += '\nIf the change is intended, run "stepgate run --update-snapshots".';
    return listed.map((each) => ({ ...each, ...place, passed: false, warn: warn || undefined }));
  });
  if (differences.some(({ isWarning }) => !isWarning)) markFailed(sample);
  else {
    const hasJson = responses.some(({ body }) => !isUnknown(body));
    const text = `snapshot of the status${hasJson ? `, the media type and ${count(comparedPaths, 'path')}` : ' and the media type'}`;
    results.unshift({ text, file: place.file, line: place.line, column: place.column, passed: true });
  }
  sample.records.at(-1)?.assertions.push(...results);
}

function fail(sample: Sample, error: StepError): void {
  const record = sample.records.at(-1);
  if (record) record.error ??= error;
  markFailed(sample);
}

function markFailed({ records }: Sample): void {
  for (const record of records) record.status = 'failed';
}
