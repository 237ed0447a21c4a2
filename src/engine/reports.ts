import { closeSync, openSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { formatNames, formats, type FormatName } from '../report/formats.js';
import type { RunResult } from '../run/result.js';
import { Fault } from '../source/fault.js';
import { makeFolder } from '../source/make-folder.js';
import { fileProblem } from '../source/read-file.js';
import { KB } from '../source/size.js';
import { checkWritable } from '../source/writable.js';
import { overwriteFault } from './report-files.js';

/** A file for each report that is wanted, or `-` for standard output. */
export type ReportTargets = Partial<Record<FormatName, string>>;

const STANDARD_OUTPUT = '-';
const CHUNK = 64 * KB;
const OWN_FILE = /(\.(flow|mock)\.(ya?ml|json)|(^|[\\/])stepgate\.ya?ml)$/i;

function wanted(targets: ReportTargets): [FormatName, string][] {
  return formatNames.flatMap((name) => (targets[name] === undefined ? [] : [[name, targets[name]]]));
}

/** When it does, everything that is meant for people goes to standard error. */
export const usesStandardOutput = (targets: ReportTargets): boolean => Object.values(targets).includes(STANDARD_OUTPUT);

/** Throws where a report could not be written, so that no run is wasted on finding that out. */
export function checkReportTargets(targets: ReportTargets, history?: string, appLog?: string): void {
  const takenBy = new Map<string, string>(history ? [[path.resolve(history), 'history']] : []);
  if (appLog !== undefined) {
    if (OWN_FILE.test(appLog)) throw overwriteFault('app-log', appLog);
    if (takenBy.has(path.resolve(appLog))) throw new Fault(`--history and --app-log cannot both write to ${appLog}`);
    takenBy.set(path.resolve(appLog), 'app-log');
  }
  for (const [name, target] of wanted(targets)) {
    if (target === '' || target.startsWith('--')) throw new Fault(`--${name} needs a file, or - for standard output`);
    if (OWN_FILE.test(target)) throw overwriteFault(name, target);
    const place = target === STANDARD_OUTPUT ? 'standard output' : path.resolve(target);
    const rival = takenBy.get(place);
    if (rival)
      throw new Fault(`--${rival} and --${name} cannot both write to ${target === STANDARD_OUTPUT ? place : target}`);
    takenBy.set(place, name);
    if (target !== STANDARD_OUTPUT) checkWritable(target, formats[name].description);
  }
}

function* inChunks(pieces: Iterable<string>): Iterable<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

async function print(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) await new Promise((resolve) => process.stdout.write(chunk, resolve));
}

function save(file: string, chunks: Iterable<string>): void {
  makeFolder(path.dirname(file));
  const descriptor = openSync(file, 'w');
  try {
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes all the reports that it can, and then throws about the rest. */
export async function writeReports(result: RunResult, targets: ReportTargets): Promise<void> {
  const problems: string[] = [];
  for (const [name, target] of wanted(targets)) {
    try {
      const chunks = inChunks(await formats[name].render(result));
      if (target === STANDARD_OUTPUT) await print(chunks);
      else save(target, chunks);
    } catch (error) {
      problems.push(`Cannot write ${formats[name].description} to ${target}: ${fileProblem(error)}`);
    }
  }
  if (problems.length > 0) throw new Fault(problems.join('\n'));
}
