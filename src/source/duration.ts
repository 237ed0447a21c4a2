import { Fault } from './fault.js';

const units: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

// A timer set for longer than about 24.8 days fires at once.
const LONGEST_MS = 24 * 24 * 3_600_000;

export const DURATION_PATTERN = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)$/;

/** Milliseconds in `500ms`, `5s`, `2m` or `1h`. `what` names the setting in the error. */
export function parseDuration(text: string, what: string): number {
  const [, amount, unit = ''] = DURATION_PATTERN.exec(text.trim()) ?? [];
  const scale = units[unit];
  if (!scale) {
    const hint = hintFor(text.trim());
    throw new Fault(`${what} must be a duration such as 500ms, 5s, 2m or 1h, not "${text}"`, { hint });
  }
  const milliseconds = Math.round(Number(amount) * scale);
  if (milliseconds > LONGEST_MS) throw new Fault(`${what} must be 24 days at most, not ${text}`);
  return milliseconds;
}

function hintFor(text: string): string | undefined {
  if (/^\d+(\.\d+)?$/.test(text)) return `Add a unit: ${text}s or ${text}ms.`;
  const [, large, small, unit] = /^(\d+)(?:m ?(?=\d+s)|h ?(?=\d+m))(\d+)([sm])$/.exec(text) ?? [];
  return unit && `Use one unit: ${Number(large) * 60 + Number(small)}${unit}.`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 59_950) return `${Number((milliseconds / 1000).toFixed(1))} s`;
  const seconds = Math.round(milliseconds / 1000);
  const [large, largeUnit, small, smallUnit] =
    seconds < 3600
      ? [Math.floor(seconds / 60), 'min', seconds % 60, 's']
      : [Math.floor(seconds / 3600), 'h', Math.floor((seconds % 3600) / 60), 'min'];
  return small === 0 ? `${large} ${largeUnit}` : `${large} ${largeUnit} ${small} ${smallUnit}`;
}
