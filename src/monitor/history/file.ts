import { appendFileSync, copyFileSync, existsSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Fault } from '../../source/fault.js';
import { readBytes } from '../../source/read-file.js';
import { MB } from '../../source/size.js';
import { LARGE_FILE_LIMIT } from '../../source/workspace.js';
import { parseRecord, type RunRecord } from './record.js';
import { replaceFile } from './replace-file.js';
import { DAY_MS, KEPT_DAYS, Totals } from './totals.js';

/** Runs are summarised once they take more room than this, and than the summaries, so that rewriting stays rare. */
const MOST_RUN_BYTES = MB;

/** What is known of a file. It stands for the file for as long as nobody else changes that. */
export interface History {
  path: string;
  /** Differs when the file has changed. */
  stamp: string;
  totals: Totals;
  last?: RunRecord;
  /** The length of the file's last line, if that is the line of `last`. */
  lastBytes?: number;
  damaged: number;
  /** The lines that a later release wrote. */
  newer: string[];
  /** The last line lacks its line break. */
  unfinished: boolean;
  oldestRun: number;
  runBytes: number;
  summaryBytes: number;
}

/** A monitor asks several times a second, and must not read the file each time. */
let remembered: History | undefined;

const lineOf = (record: RunRecord): string => `${JSON.stringify(record)}\n`;
const isTooOld = (time: number, now: number): boolean => now - time > KEPT_DAYS * DAY_MS;
const isExpired = ({ at, summary }: RunRecord, now: number): boolean => !summary && isTooOld(Date.parse(at), now);
const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;

function stampOf(file: string): string {
  if (!existsSync(file)) return '';
  const { ino, size, mtimeMs } = statSync(file);
  return `${ino} ${size} ${mtimeMs}`;
}

/** What a crash leaves: the start of a record, or the zeros of a block that was never written. */
function looksTorn(text: string): boolean {
  const written = text.trimEnd().replaceAll('\0', '');
  const start = '{"version":1,"at":"';
  return written.startsWith(start) || start.startsWith(written);
}

/** Each has its line break, unless the write was cut short. */
const readLines = (file: string): string[] =>
  existsSync(file) ? new TextDecoder().decode(readBytes(file, file, LARGE_FILE_LIMIT)).split(/(?<=\n)/) : [];

function addLine(history: History, text: string, now: number): void {
  history.lastBytes = undefined;
  history.unfinished = text !== '' && !text.endsWith('\n');
  if (!text.trim()) return;
  const record = parseRecord(text);
  if (record === 'damaged') history.damaged += 1;
  else if (record === 'newer') history.newer.push(`${text.trimEnd()}\n`);
  else {
    // An outage stays open however long ago the last run was.
    if (isExpired(record, now)) history.totals.noteOutages(record);
    else history.totals.add(record);
    const bytes = Buffer.byteLength(text);
    if (record.summary) {
      history.summaryBytes += bytes;
      return;
    }
    history.last = record;
    history.lastBytes = bytes;
    history.runBytes += bytes;
    history.oldestRun = Math.min(history.oldestRun, Date.parse(record.at));
  }
}

function historyOf(file: string, stamp: string, lines: string[], now: number): History {
  const history: History = {
    path: path.resolve(file),
    stamp,
    totals: new Totals(),
    damaged: 0,
    newer: [],
    unfinished: false,
    oldestRun: Infinity,
    runBytes: 0,
    summaryBytes: 0,
  };
  for (const text of lines) addLine(history, text, now);
  return history;
}

/** Throws on a file that is something else, since adding to it would ruin it. */
export function readHistory(file: string, now = Date.now()): History {
  const stamp = stampOf(file);
  if (remembered?.path !== path.resolve(file) || remembered.stamp !== stamp) {
    const lines = readLines(file);
    const history = historyOf(file, stamp, lines, now);
    if (history.runBytes + history.summaryBytes + history.newer.length === 0 && !lines.every(looksTorn)) {
      throw new Fault(`${file} is not a history file`, { hint: 'Name a new file, such as history.jsonl.' });
    }
    remembered = history;
  }
  remembered.totals.expire(now);
  return remembered;
}

function rewrite(file: string, lines: string[], now: number): History {
  replaceFile(file, (draft) => writeFileSync(draft, lines.join('')));
  remembered = historyOf(file, stampOf(file), lines, now);
  remembered.totals.expire(now);
  return remembered;
}

function linesWorthKeeping(file: string, now: number): string[] {
  return readLines(file).flatMap((text) => {
    const record = parseRecord(text);
    return record === 'damaged' || (record !== 'newer' && isExpired(record, now)) ? [] : `${text.trimEnd()}\n`;
  });
}

/** Adds a run to the file that `history` was just read from, and returns what the file holds afterwards. */
export function addRecord(file: string, history: History, record: RunRecord): History {
  const now = Date.parse(record.at);
  const added = lineOf(record);
  if (history.runBytes > Math.max(MOST_RUN_BYTES, history.summaryBytes)) {
    return rewrite(file, [...history.totals.summaries(record.at).map(lineOf), ...history.newer, added], now);
  }
  if (history.damaged > 0 || history.unfinished || isTooOld(history.oldestRun, now)) {
    return rewrite(file, [...linesWorthKeeping(file, now), added], now);
  }
  // Appending lets runs that end together share a file.
  const expectedSize = sizeOf(file) + Buffer.byteLength(added);
  const wasCurrent = stampOf(file) === history.stamp;
  appendFileSync(file, added);
  addLine(history, added, now);
  history.stamp = wasCurrent && sizeOf(file) === expectedSize ? stampOf(file) : 'changed by another process';
  return history;
}

/** Changes what the alerts have been told, in the line of the latest run. */
export function changeAlerted(file: string, history: History, alerted: RunRecord['alerted']): void {
  const { last, lastBytes } = history;
  if (!last) return;
  const changed = { ...last, alerted };
  const line = lineOf(changed);
  if (lastBytes === undefined) {
    const lines = linesWorthKeeping(file, Date.parse(last.at));
    const index = lines.findLastIndex((text) => typeof parseRecord(text) !== 'string');
    rewrite(file, lines.with(index, line), Date.now());
    return;
  }
  replaceFile(file, (draft) => {
    copyFileSync(file, draft);
    truncateSync(draft, sizeOf(draft) - lastBytes);
    appendFileSync(draft, line);
  });
  history.totals.noteOutages(changed);
  history.last = changed;
  history.lastBytes = Buffer.byteLength(line);
  history.unfinished = false;
  history.stamp = stampOf(file);
}
