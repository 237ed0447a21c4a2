import type { Diagnostic } from '../source/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';
import { locationAt } from './data-node.js';

/** Is told of a key that its map already has. A reader that is given one keeps only the key's last value. */
export type OnRepeatedKey = (key: string, offset: number) => void;

const WARNINGS_PER_FILE = 20;

/** Adds a warning for each repeated key of a file, up to a limit, since a generated file can repeat thousands. */
export function warnOfRepeatedKeys(file: SourceFile, warnings: Diagnostic[]): OnRepeatedKey {
  let count = 0;
  return (key, offset) => {
    if (++count > WARNINGS_PER_FILE) return;
    const rest = count === WARNINGS_PER_FILE ? ' Further repeated keys in this file are not listed.' : '';
    warnings.push({
      ...locationAt(file, offset),
      message: `The key "${key}" is written twice`,
      hint: `The last value is used. Keep one of them.${rest}`,
      warn: true,
    });
  };
}
