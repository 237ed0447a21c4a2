import { parseDuration } from '../source/duration.js';
import { Fault } from '../source/fault.js';
import { duration, text } from './shapes/scalars.js';
import type { Shape } from './shapes/shape.js';

const SHORTEST_MS = 1000;

/** The milliseconds between two of a monitor's runs. `what` names the key or flag in the error. */
export function parseInterval(written: string, what: string): number {
  const milliseconds = parseDuration(written, what);
  if (milliseconds < SHORTEST_MS) throw new Fault(`${what} must be 1s or more, not ${written}`);
  return milliseconds;
}

export const interval: Shape<number> = {
  schema: { ...duration.schema, examples: ['30s', '5m'] },
  read: (node, reader, key) => parseInterval(text.read(node, reader, key), `"${key}"`),
};
