import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { printable } from '../../report/printable.js';
import type { LogExcerpt } from '../../run/options.js';
import { keep, redactAndCut } from '../../secrets/cut.js';
import { MASK, replaceMatches, Secrets } from '../../secrets/secrets.js';
import { now } from '../../source/clock.js';
import { KB, MB } from '../../source/size.js';

interface Line {
  text: string;
  /** Tells the commands apart. It is empty if there is only one. */
  label: string;
  /** When the line ended, on the clock of `now()`. */
  at: number;
}

const LOG_LIMIT = { characters: 20 * MB, lines: 200_000 };
const LINE_LIMIT = 16 * KB;
const EXCERPT_LINES = 40;
const EXCERPT_LINE_LENGTH = 500;
/** How many lines on each side are searched too, for a secret of several lines. */
const MARGIN = 100;
const BATCH = 2000;
// Servers log a request after they have answered it, and the pipe is slower than the socket.
const QUIET_MS = 60;
const LONGEST_WAIT_MS = 300;

/**
 * What the app's commands print. It is kept in whole lines and redacted only when it is read, because a secret may
 * arrive in pieces, or be found by a flow long after the app has printed it.
 */
export class AppLog {
  readonly secrets = new Secrets();
  #lines: Line[] = [];
  #characters = 0;
  #dropped = 0;

  /** Each stream has its own unfinished line, so that another stream's text cannot land inside a secret. */
  follow(stream: Readable, label: string): void {
    let unfinished = '';
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      const [first = '', ...others] = chunk.split('\n');
      const lines = [unfinished.length > MB ? unfinished : unfinished + first, ...others];
      unfinished = lines.pop() ?? '';
      for (const line of lines) this.add(line, label);
    });
    stream.on('error', () => undefined).on('close', () => unfinished && this.add(unfinished, label));
  }

  add(line: string, label: string): void {
    // A colour code in the middle of a secret would keep it from being found.
    const text = keep(stripVTControlCharacters(line).replace(/\r$/, ''), LINE_LIMIT, this.secrets);
    this.#lines.push({ text, label, at: now() });
    this.#characters += text.length;
    if (this.#characters <= LOG_LIMIT.characters && this.#lines.length <= LOG_LIMIT.lines) return;
    const oldest = this.#lines.splice(0, Math.ceil(this.#lines.length / 10));
    this.#dropped += oldest.length;
    for (const { text } of oldest) this.#characters -= text.length;
  }

  /** Waits for the lines that are on their way, and then gives all since `startedAt`. */
  async since(startedAt: number): Promise<LogExcerpt | undefined> {
    const deadline = now() + LONGEST_WAIT_MS;
    let last: Line | undefined;
    do {
      last = this.#lines.at(-1);
      await sleep(QUIET_MS);
    } while (last !== this.#lines.at(-1) && now() < deadline);
    const first = this.#lines.findLastIndex(({ at }) => at < startedAt) + 1;
    return this.#excerpt(this.#lines, first);
  }

  /** The last lines, of one command or of all. */
  end(label?: string): LogExcerpt | undefined {
    return this.#excerpt(label === undefined ? this.#lines : this.#lines.filter((line) => line.label === label), 0);
  }

  /** The whole log in pieces. It is redacted, and safe to print in a CI job. */
  *whole(): Iterable<string> {
    if (this.#dropped > 0) yield `${leftOut(this.#dropped)}\n`;
    for (let from = 0; from < this.#lines.length; from += BATCH) {
      yield `${printable(redactLines(this.#lines, from, from + BATCH, this.secrets).join('\n'))}\n`;
    }
  }

  #excerpt(all: Line[], first: number): LogExcerpt | undefined {
    if (!all.slice(first).some(({ text }) => text.trim())) return undefined;
    const from = Math.max(first, all.length - EXCERPT_LINES);
    const margin = Math.min(from, MARGIN);
    const lines = all.slice(from - margin);
    return {
      lines: () => [
        ...(from > first ? [leftOut(from - first)] : []),
        ...redactLines(lines, margin, lines.length, this.secrets).map(shortened),
      ],
    };
  }
}

const leftOut = (count: number): string => `… (${count} earlier ${count === 1 ? 'line' : 'lines'} left out)`;

const shortened = (line: string): string =>
  line.length > EXCERPT_LINE_LENGTH ? `${line.slice(0, EXCERPT_LINE_LENGTH).toWellFormed()}…` : line;

/** Searches the lines as one text, together with their neighbours, and hides each line's share of what it finds. */
function redactLines(all: Line[], from: number, to: number, secrets: Secrets): string[] {
  const margin = Math.min(from, MARGIN);
  const lines = all.slice(from - margin, to + MARGIN).map(({ text, label }) => {
    const cut = text.length > LINE_LIMIT ? redactAndCut(text, LINE_LIMIT, secrets) : undefined;
    return { label, text: cut ? `${cut.text}… (cut)` : text };
  });
  const matches = secrets.find(lines.map(({ text }) => text).join('\n'));
  let offset = 0;
  let next = 0;
  const redacted = lines.map(({ text, label }) => {
    const own = [];
    while ((matches[next]?.end ?? Infinity) <= offset) next++;
    for (let index = next, match; (match = matches[index]) && match.start < offset + text.length; index++) {
      own.push({ ...match, start: Math.max(0, match.start - offset), end: match.end - offset });
    }
    offset += text.length + 1;
    return label + replaceMatches(text, own, () => MASK);
  });
  return redacted.slice(margin, margin + to - from);
}
