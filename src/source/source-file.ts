import type { Location } from './diagnostic.js';

/** A stretch of a file. It is cheap to make; the line and column are worked out only by `locate`. */
export interface Span {
  file: SourceFile;
  offset: number;
  length: number;
}

export function locate({ file, offset, length }: Span): Location {
  return file.locate(offset, length);
}

/** A typed array lies outside the heap, which a file of millions of short lines would otherwise fill. */
function lineStartsOf(text: string): Uint32Array {
  let count = 1;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) count++;
  const starts = new Uint32Array(count);
  for (let line = 1; line < count; line++) starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
  return starts;
}

/** A user's decoded file. */
export class SourceFile {
  /** Credentials that stood in the file that this one was converted from. */
  secrets: Record<string, string> = {};
  #lineStarts: Uint32Array | undefined;

  constructor(
    /** Absolute; paths that the file names are relative to it. */
    readonly path: string,
    /** As reports show it. */
    readonly name: string,
    readonly text: string,
  ) {}

  locate(offset: number, length = 1): Location {
    const starts = (this.#lineStarts ??= lineStartsOf(this.text));
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const start = starts[low] ?? 0;
    const end = (starts[low + 1] ?? this.text.length + 1) - 1;
    return {
      file: this.name,
      line: low + 1,
      column: offset - start + 1,
      length: Math.max(1, Math.min(length, end - offset)),
      source: this.text.slice(start, end),
    };
  }
}
