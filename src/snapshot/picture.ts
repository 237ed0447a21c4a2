import path from 'node:path';
import type { FlowContext } from '../run/context.js';
import type { Screenshot } from '../run/result.js';
import type { StepRecord } from '../run/step-record.js';
import { cached } from '../source/cached.js';
import { Fault } from '../source/fault.js';
import { locate, type Span } from '../source/source-file.js';
import { isPresent, snapshotStem } from './file.js';
import { checkPicture, comparePictures } from './pixels.js';
import { stateOf } from './state.js';

export interface Picture {
  name: string;
  png: Buffer;
  threshold: number;
  at: Span;
}

/** Compares a screenshot with the stored picture of its name, and adds the verdict and the pictures to the record. */
export function judgePicture({ name, png, threshold, at }: Picture, record: StepRecord, context: FlowContext): void {
  const { run, job } = context;
  const { workspace, settings } = run;
  if (run.comparison?.isReference) return;
  const file = path.join(snapshotStem(context), `${fileNameOf(run.secrets.redact(name))}.png`);
  const shown = workspace.nameOf(file);
  const show = (): void => void (record.screenshots ??= []).push(screenshotOf(name, png));
  const verdict = { text: `snapshot of the picture "${name}"`, ...locate(at) };
  checkPicture(png, 'The screenshot');

  const stored = isPresent(file) ? workspace.readBytes(file) : undefined;
  const difference = stored && comparePictures({ png: stored, name: shown }, png, threshold);
  const { picturesByRecord, firstPictures } = stateOf(run);
  const taken = cached(picturesByRecord, record, () => []);
  if (settings.updateSnapshots) {
    // Rows of data, rounds of a loop and other actions may use one name, and one file cannot match them all.
    const id = `${job.index} ${record.id} ${at.offset}`;
    const first = cached(firstPictures, file, () => ({ png, id }));
    if (first.id === id) first.png = png;
    else if (comparePictures({ png: first.png, name: shown }, png, threshold)) {
      const hint = 'Give each its own name. In a loop or with data, put a variable in it, as in "cart {{item}}".';
      throw new Fault(`Two different pictures would be stored as ${shown}`, { hint });
    }
    taken.push({ file, png: stored && !difference ? undefined : png });
    return show();
  }

  taken.push({ file });
  const command = `stepgate run ${job.file} --update-snapshots`;
  if (!stored)
    throw new Fault(`There is no snapshot: ${shown} is missing`, { hint: `Run "${command}", and commit it.` });
  if (!difference) {
    record.assertions.push({ ...verdict, passed: true });
    return show();
  }
  const advice = `The HTML report (--html) shows the difference. If it is intended, run "${command}".`;
  record.assertions.push({ ...verdict, passed: false, message: `The picture ${difference.problem}\n${advice}` });
  // They go first, so that the three fill one row of the HTML report.
  const roles = Object.entries({ expected: stored, actual: png, difference: difference.draw() });
  (record.screenshots ??= []).unshift(...roles.map(([role, picture]) => screenshotOf(`${name} (${role})`, picture)));
}

const screenshotOf = (name: string, png: Buffer): Screenshot => ({ name, png: png.toString('base64') });

/** A name may come from a page or a data file, so only its letters and digits go into the path. */
function fileNameOf(name: string): string {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  if (!words) throw new Fault('The name of a stored picture needs a letter or a digit');
  const stem = [...words.join('-')].slice(0, 60).join('');
  // Windows keeps these names for devices.
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? `${stem}-picture` : stem;
}
