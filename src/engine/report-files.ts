import { closeSync, openSync, readFileSync, readSync, realpathSync, statSync, truncateSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { Fault } from '../source/fault.js';
import { KB } from '../source/size.js';
import { LARGE_FILE_LIMIT } from '../source/workspace.js';
import type { ReportTargets } from './reports.js';

/** How the reports that Stepgate writes begin. */
const REPORT_STARTS = [
  /^\{\s*"version": ?1,\s*"status": ?"(passed|failed|skipped|error)"/,
  /^<\?xml [^>]*>\s*<testsuites name="stepgate"/,
  /^<!doctype html>[^]*<title>Stepgate report<\/title>/,
  /^## \S+ .*\n\n(.* · )?[\d.]+ ?(ms|s|m|min|h)\b.*\n/,
  /^\[\s*\{[^]*"check_name"/,
];

/** A slip can put one of these after a report's flag. Any other name may be a placeholder that the user wants replaced. */
const PROJECT_FILE =
  /^((package(-lock)?|composer|deno|vercel|[jt]sconfig(\.\w+)?)\.json|pom\.xml|(CHANGELOG|CONTRIBUTING|LICENSE|SECURITY)\.md)$/;

/** The start of a regular file. A device or a pipe has none, and is left alone. */
function startOf(file: string): string | undefined {
  try {
    if (!statSync(file).isFile()) return undefined;
    const descriptor = openSync(file, 'r');
    try {
      const buffer = Buffer.alloc(4 * KB);
      return buffer.toString('utf8', 0, readSync(descriptor, buffer));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

const isReport = (start: string): boolean => REPORT_STARTS.some((pattern) => pattern.test(start));

export const isShardReport = (file: string): boolean => /^ {2}"shard": \{/m.test(startOf(file) ?? '');

/** Removes those of the files that are Stepgate's own reports, so that a run that stops early leaves no old verdict. */
export function removeOldReports(files: string[]): void {
  for (const file of files.filter((each) => isReport(startOf(each) ?? ''))) {
    try {
      unlinkSync(realpathSync(file));
    } catch {
      emptyIfAllowed(file);
    }
  }
}

/** A file that is mounted into a container cannot be removed. One that cannot be written either is refused later. */
function emptyIfAllowed(file: string): void {
  try {
    truncateSync(file);
  } catch {
    return;
  }
}

export function overwriteFault(flag: string, file: string): Fault {
  const hint =
    flag === 'app-log'
      ? "Name the log's own file after --app-log."
      : `Name the report's own file after --${flag}, or - for standard output.`;
  return new Fault(`--${flag} would overwrite ${file}`, { hint });
}

function filesOf(outputs: Record<string, string | undefined>): [flag: string, file: string][] {
  return Object.entries(outputs).flatMap(([flag, file]) => (file === undefined || file === '-' ? [] : [[flag, file]]));
}

/** Removes the old reports, and throws if a new one would replace a project's own file, or one that could be run or imported. */
export async function prepareReportFiles(targets: ReportTargets, isInput?: (file: string) => boolean): Promise<void> {
  const files = filesOf(targets);
  removeOldReports(files.map(([, file]) => file).filter((file) => !isInput?.(file)));
  for (const [flag, file] of files) {
    if (PROJECT_FILE.test(path.basename(file)) && startOf(file)) throw overwriteFault(flag, file);
    await refuseIfRunnable(flag, file);
  }
}

export async function refuseIfRunnable(flag: string, file: string): Promise<void> {
  const start = startOf(file);
  if (start?.trim() && !isReport(start) && (await couldBeRun(file))) throw overwriteFault(flag, file);
}

/** Throws if one of the outputs, which are keyed by their flags, is among the files that the run has read. */
export function refuseIfRead(outputs: Record<string, string | undefined>, filesRead: string[]): void {
  for (const [flag, file] of filesOf(outputs)) {
    const identity = identityOf(file);
    if (identity && filesRead.some((read) => identityOf(read) === identity)) throw overwriteFault(flag, file);
  }
}

/** What all the names of a regular file share, whether they differ by a link or by letter case. */
function identityOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { bigint: true });
    if (!stats.isFile()) return undefined;
    // Some network drives number no files.
    return stats.ino === 0n ? realpathSync.native(file) : `${stats.dev}:${stats.ino}`;
  } catch {
    return undefined;
  }
}

async function couldBeRun(file: string): Promise<boolean> {
  if (statSync(file).size > LARGE_FILE_LIMIT) return false;
  const { isRunnable } = await import('../convert/input/runnable.js');
  return isRunnable(file, readFileSync(file));
}
