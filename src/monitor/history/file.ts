import { appendFileSync, existsSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { Fault } from '../../source/fault.js';
import { readBytes } from '../../source/read-file.js';
import { MB } from '../../source/size.js';
import { LARGE_FILE_LIMIT } from '../../source/workspace.js';
import { parseRecord, type RunRecord } from './record.js';

const RETENTION = { ms: 90 * 24 * 3_600_000, runs: 10_000, bytes: 20 * MB };

export interface Line {
  /** With its line break, unless the write was cut short. */
  text: string;
  record: ReturnType<typeof parseRecord>;
}

export const recordsIn = (lines: Line[]): RunRecord[] =>
  lines.flatMap(({ record }) => (typeof record === 'string' ? [] : [record]));

const lineOf = (record: RunRecord): Line => ({ text: `${JSON.stringify(record)}\n`, record });

/** What a crash leaves: the start of a record, or the zeros of a block that was never written. */
function looksTorn({ text }: Line): boolean {
  const written = text.trimEnd().replaceAll('\0', '');
  const start = '{"version":1,"at":"';
  return written.startsWith(start) || start.startsWith(written);
}

/** Throws on a file that is something else, since adding to it would ruin it. */
export function readLines(file: string): Line[] {
  if (!existsSync(file)) return [];
  const texts = new TextDecoder().decode(readBytes(file, file, LARGE_FILE_LIMIT)).split(/(?<=\n)/);
  const lines = texts.filter((text) => text.trim()).map((text) => ({ text, record: parseRecord(text) }));
  if (lines.every(({ record }) => record === 'damaged') && !lines.every(looksTorn)) {
    throw new Fault(`${file} is not a history file`, { hint: 'Name a new file, such as history.jsonl.' });
  }
  return lines;
}

/** The lines that are still worth keeping at the time `now`: always the last, and never a damaged one. */
export function retained(lines: Line[], now: number): Line[] {
  const recent = lines.filter(
    ({ record }) => record === 'newer' || (record !== 'damaged' && now - Date.parse(record.at) <= RETENTION.ms),
  );
  let room = RETENTION.bytes;
  return recent
    .slice(-RETENTION.runs)
    .reverse()
    .filter(({ text }, index) => (room -= Buffer.byteLength(text)) >= 0 || index === 0)
    .reverse();
}

/** A reader sees the old file or the new one, and never half of it. */
function replaceFile(file: string, lines: Line[]): void {
  const target = existsSync(file) ? realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, lines.map(({ text }) => `${text.trimEnd()}\n`).join(''), { flush: true });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Adds a record to a file that holds `lines`, and returns what it holds afterwards. */
export function addRecord(file: string, lines: Line[], record: RunRecord): Line[] {
  const added = lineOf(record);
  const kept = retained([...lines, added], Date.parse(record.at));
  const unfinished = lines.at(-1)?.text.endsWith('\n') === false;
  // Appending lets runs that end together share a file.
  if (kept.length > lines.length && !unfinished) appendFileSync(file, added.text);
  else replaceFile(file, kept);
  return kept;
}

export function changeLastRecord(file: string, lines: Line[], changes: Partial<RunRecord>): void {
  const last = recordsIn(lines).at(-1);
  if (last)
    replaceFile(
      file,
      lines.map((line) => (line.record === last ? lineOf({ ...last, ...changes }) : line)),
    );
}
