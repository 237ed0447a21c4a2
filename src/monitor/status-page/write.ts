import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Fault } from '../../source/fault.js';
import { fileProblem } from '../../source/read-file.js';
import { checkWritable } from '../../source/writable.js';
import { replaceFile } from '../history/replace-file.js';
import { renderStatusPage } from './render.js';

/** Writes the page into `folder`, and returns its path. */
export function writeStatusPage(historyFile: string, folder: string): string {
  // A mistyped name must not replace a published page with an empty one.
  if (!existsSync(historyFile)) {
    throw new Fault(`Cannot read ${historyFile}: there is no such file`, {
      hint: 'Name the file that "stepgate run --history" or "stepgate monitor" writes.',
    });
  }
  const page = renderStatusPage(historyFile);
  const file = path.join(folder, 'index.html');
  checkWritable(file, 'the status page');
  try {
    replaceFile(file, (draft) => writeFileSync(draft, page));
  } catch (error) {
    throw new Fault(`Cannot write the status page to ${file}: ${fileProblem(error)}`);
  }
  return file;
}
