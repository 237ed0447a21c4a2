import { describe } from './console.js';
import { ask, tell } from './host.js';

export const getMetric = (name: unknown): number | undefined => ask('metric', String(name));

export function setMetric(name: unknown, given: unknown): void {
  const isNumeric =
    typeof given === 'string' ? given.trim() !== '' : typeof given === 'number' || given instanceof Number;
  const value = isNumeric ? Number(given) : NaN;
  if (!Number.isFinite(value))
    throw new TypeError(`The metric "${String(name)}" must be a number, not ${describe(given)}`);
  tell('setMetric', { name: String(name), value });
}
