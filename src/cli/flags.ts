import type { Command } from 'commander';
import { Fault } from '../source/fault.js';

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The flags that say which variables the flows have. */
export interface VariableFlags {
  config?: string;
  env?: string;
  var?: string[];
}

export function addVariableFlags(command: Command): Command {
  return command
    .option('--config <file>', 'read this file in place of stepgate.yaml')
    .option('--env <name>', 'use this environment of stepgate.yaml')
    .option('--var <name=value>', 'set a variable; repeatable', repeated);
}

/** No error repeats a pair, whose text may be a secret. */
export function pairsIn(pairs: string[] = [], flag: string): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair, index) => {
      const equals = pair.indexOf('=');
      if (equals < 1)
        throw new Fault(`${flag} takes NAME=value, and number ${index + 1} of them has no name before a "="`);
      return [pair.slice(0, equals), pair.slice(equals + 1)];
    }),
  );
}
