import { isDeepStrictEqual } from 'node:util';
import { baselinesFrom } from './baseline.js';
import { addRecord, changeLastRecord, readLines, recordsIn, retained, type Line } from './file.js';
import { recordOf } from './record.js';
import { flowHistory } from './summary.js';
import { plural } from '../../report/names.js';
import { outageChanges, outagesAfter } from '../outages.js';
import type { Outage } from '../../run/history-summary.js';
import type { BaselineLookup } from '../../run/options.js';
import type { RunResult } from '../../run/result.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { fileProblem } from '../../source/read-file.js';
import { checkWritable } from '../../source/writable.js';

/** Reads the baselines. It throws if the file is not a history or cannot be written, so call it before the run. */
export function openHistory(file: string): { baseline: BaselineLookup } {
  checkWritable(file, 'the history');
  return { baseline: baselinesFrom(recordsIn(retained(readLines(file), Date.now()))) };
}

function warningsAbout(lines: Line[], file: string): Diagnostic[] {
  const count = (kind: Line['record']): number => lines.filter(({ record }) => record === kind).length;
  const messages = [
    count('damaged') > 0 && `Dropped ${plural(count('damaged'), 'damaged line')} from ${file}`,
    count('newer') > 0 && `Ignored ${plural(count('newer'), 'line')} of ${file} that a later Stepgate wrote`,
  ];
  return messages.flatMap((message) => (message ? [{ message, warn: true }] : []));
}

function record(result: RunResult, file: string): RunResult {
  checkWritable(file, 'the history');
  // Read again: another run may have ended since this one began.
  const lines = readLines(file);
  const { outages = [], alerted } = recordsIn(lines).at(-1) ?? {};
  const added = { ...recordOf(result, outagesAfter(outages, outageChanges(result, outages))), alerted };
  const records = recordsIn(addRecord(file, lines, added));
  const flows = result.flows.map((flow) => flowHistory(flow, records)).filter(({ runs }) => runs > 0);
  return {
    ...result,
    diagnostics: [...result.diagnostics, ...warningsAbout(lines, file)],
    history: { runs: records.length, since: records[0]?.at ?? result.startedAt, flows, outages },
  };
}

/** Adds a run to the history, and returns it with what the history says. A problem with the file is only a warning. */
export function withHistory(result: RunResult, file: string): RunResult {
  if (result.interrupted || result.history) return result;
  try {
    return record(result, file);
  } catch (error) {
    const warning = { message: `This run was not added to the history: ${fileProblem(error)}`, warn: true };
    return { ...result, diagnostics: [...result.diagnostics, warning] };
  }
}

/** The outages that each of the config's alerts has been told of. An unreadable history remembers none. */
export function readAlerted(file: string): Outage[][] {
  try {
    return recordsIn(readLines(file)).at(-1)?.alerted ?? [];
  } catch {
    return [];
  }
}

export function saveAlerted(file: string, told: Outage[][]): void {
  const lines = readLines(file);
  const alerted = told.some((outages) => outages.length > 0) ? told : undefined;
  if (!isDeepStrictEqual(alerted, recordsIn(lines).at(-1)?.alerted)) changeLastRecord(file, lines, { alerted });
}
