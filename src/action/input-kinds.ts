import { parseShard, parseWholeNumber } from '../engine/settings.js';
import { COMMIT_SHA } from '../github/options.js';
import type { Shard } from '../run/result.js';
import { Fault } from '../source/fault.js';
import { didYouMean } from '../source/suggest.js';

/** Reads an input's text, which is trimmed and may be empty. It throws a `Fault` that names the input. */
export type Kind<T> = (text: string, name: string) => T;

export const optional =
  <T>(kind: Kind<T>): Kind<T | undefined> =>
  (given, name) =>
    given === '' ? undefined : kind(given, name);

export const text: Kind<string> = (given) => given;

const split = (given: string, separator: RegExp): string[] =>
  given.split(separator).flatMap((item) => item.trim() || []);

export const lines: Kind<string[]> = (given) => split(given, /[\r\n]/);

export const words: Kind<string[]> = (given) => split(given, /[\r\n,]/);

export const oneOf =
  <const T extends string>(choices: readonly T[]): Kind<T> =>
  (given, name) => {
    const choice = choices.find((each) => each === given.toLowerCase());
    if (choice) return choice;
    const listed = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
    throw new Fault(`${name} must be ${listed}, not "${given}"`, { hint: didYouMean(given, choices) });
  };

export const boolean: Kind<boolean> = (given, name) => oneOf(['true', 'false'])(given, name) === 'true';

export const wholeNumber: Kind<number> = (given, name) => parseWholeNumber(given, `${name} must be`);

export const shard: Kind<Shard> = (given, name) => parseShard(given, `${name} must be`);

export const commit: Kind<string> = (given, name) => {
  if (!COMMIT_SHA.test(given)) throw new Fault(`${name} must be a commit's full SHA, not "${given}"`);
  return given.toLowerCase();
};
