import { isDeepStrictEqual } from 'node:util';
import { baselinesFrom } from './baseline.js';
import { addRecord, changeAlerted, readHistory, type History } from './file.js';
import { recordOf } from './record.js';
import { flowHistory } from './summary.js';
import { plural } from '../../report/names.js';
import { outageChanges, outagesAfter } from '../outages.js';
import type { Told } from '../alerts/told.js';
import type { BaselineLookup } from '../../run/options.js';
import { flowKey, type RunResult } from '../../run/result.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { fileProblem } from '../../source/read-file.js';
import { checkWritable } from '../../source/writable.js';

/** Whether a monitor has stopped running the flow with this key, which closes its outage. */
type IsRemoved = (key: string) => boolean;

/** Reads the baselines. It throws if the file is not a history or cannot be written, so call it before the run. */
export function openHistory(file: string, location?: string): { baseline: BaselineLookup } {
  checkWritable(file, 'the history');
  return { baseline: baselinesFrom(readHistory(file).totals, location) };
}

function warningsAbout({ damaged, newer }: History, file: string): Diagnostic[] {
  const messages = [
    damaged > 0 && `Dropped ${plural(damaged, 'damaged line')} from ${file}`,
    newer.length > 0 && `Ignored ${plural(newer.length, 'line')} of ${file} that a later Stepgate wrote`,
  ];
  return messages.flatMap((message) => (message ? [{ message, warn: true }] : []));
}

function record(result: RunResult, file: string, isRemoved?: IsRemoved): RunResult {
  checkWritable(file, 'the history');
  // Look again: another run may have ended since this one began.
  const before = readHistory(file, Date.parse(result.startedAt));
  const warnings = warningsAbout(before, file);
  const { outages: open, alerted } = before.totals.openAt(result.location);
  const outages = open.filter(({ key }) => !isRemoved?.(key));
  const added = { ...recordOf(result, outagesAfter(outages, outageChanges(result, outages))), alerted };
  const { totals } = addRecord(file, before, added);
  const flows = result.flows.flatMap((flow) => {
    const series = totals.series(flowKey(flow), result.location);
    return series ? flowHistory(flow, series) : [];
  });
  return {
    ...result,
    diagnostics: [...result.diagnostics, ...warnings],
    history: { runs: totals.runs, since: totals.since ?? result.startedAt, flows, outages },
  };
}

/** Adds a run to the history, and returns it with what the history says. A problem with the file is only a warning. */
export function withHistory(result: RunResult, file: string, isRemoved?: IsRemoved): RunResult {
  if (result.interrupted || result.history) return result;
  try {
    return record(result, file, isRemoved);
  } catch (error) {
    const warning = { message: `This run was not added to the history: ${fileProblem(error)}`, warn: true };
    return { ...result, diagnostics: [...result.diagnostics, warning] };
  }
}

/** The outages that each of the config's alerts has been told of. An unreadable history remembers none. */
export function readAlerted(file: string, location?: string): Told {
  try {
    return readHistory(file).totals.openAt(location).alerted ?? [];
  } catch {
    return [];
  }
}

export function saveAlerted(file: string, told: Told): void {
  const history = readHistory(file);
  const alerted = told.some((outages) => outages.length > 0) ? told : undefined;
  if (!isDeepStrictEqual(alerted, history.last?.alerted)) changeAlerted(file, history, alerted);
}
