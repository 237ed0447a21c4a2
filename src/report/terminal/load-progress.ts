import { fit } from './width.js';

const ERASE_LINE = '\r\x1b[K';
const LOGGED_EVERY = 10;

/** On a terminal, one line that is redrawn. A log gets the first line, and then every tenth. */
export function loadProgress(
  output: { write(text: string): unknown; columns?: number },
  isTerminal = false,
): (line: string | undefined) => void {
  let count = 0;
  return (line) => {
    if (isTerminal) output.write(ERASE_LINE + fit(line ?? '', (output.columns || 80) - 1));
    else if (line !== undefined && (++count === 1 || count % LOGGED_EVERY === 0)) output.write(`${line}\n`);
  };
}
