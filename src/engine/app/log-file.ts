import { appendFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Fault } from '../../source/fault.js';
import { makeFolder } from '../../source/make-folder.js';
import { fileProblem } from '../../source/read-file.js';
import type { AppLog } from './log.js';

/** Call this when the run is over, since only then are all of its secrets known. */
export function writeAppLog(log: AppLog, file: string): void {
  try {
    makeFolder(path.dirname(file));
    writeFileSync(file, '');
    for (const piece of log.whole()) appendFileSync(file, piece);
  } catch (error) {
    throw new Fault(`Cannot write the app's log to ${file}: ${fileProblem(error)}`);
  }
}
