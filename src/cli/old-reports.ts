import { isShardReport, removeOldReports } from '../engine/report-files.js';
import path from 'node:path';
import { formatNames } from '../report/formats.js';

const RUNS_NOTHING = ['--help', '-h', '--list'];

/** Whether `merge` may be about to read the file that it is also told to write. */
export function isMergeInput(file: string, args: string[]): boolean {
  return isShardReport(file) || args.some((arg) => path.resolve(arg) === path.resolve(file));
}

/** Removes the reports that the command line names. It is called before parsing, which a mistyped flag would end. */
export function removeReportsNamedIn([command, ...args]: string[]): void {
  if (!['run', 'load', 'merge'].includes(command ?? '') || args.some((arg) => RUNS_NOTHING.includes(arg))) return;
  const words = args.flatMap((arg) => /^(--[\w-]+)=(.*)$/s.exec(arg)?.slice(1) ?? arg);
  const isTarget = (index: number): boolean =>
    formatNames.some((name) => [`--${name}`, `--reporter-${name}-export`].includes(words[index - 1] ?? ''));
  const files = words.filter((_, index) => isTarget(index));
  const others = words.filter((_, index) => !isTarget(index));
  removeOldReports(command !== 'merge' ? files : files.filter((file) => !isMergeInput(file, others)));
}
