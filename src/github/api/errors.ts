import { clip } from '../../report/clip.js';
import { messageOf } from '../../source/fault.js';

/** What Octokit throws. If no response arrived, `response` is missing and `status` is 500. */
interface RequestError {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

export const statusOf = (error: unknown): number => (error as RequestError).status ?? 0;

/** How many milliseconds to wait, if this error is a rate limit. A 403 can also mean a missing permission. */
export function rateLimitPause(error: unknown): number | undefined {
  const { status, response } = error as RequestError;
  if (!response || (status !== 403 && status !== 429)) return undefined;
  const { 'retry-after': after, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = response.headers;
  if (Number(after) >= 0) return Number(after) * 1000;
  if (remaining === '0' && Number(reset) > 0) return Math.max(Number(reset) * 1000 - Date.now(), 0) + 1000;
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60_000 : undefined;
}

/** Whether asking again later could help. */
export const isTransient = (error: unknown): boolean => statusOf(error) >= 500 || rateLimitPause(error) !== undefined;

/** Whether the token lacks a permission. For a private repository GitHub may say so with a 404. */
export const isDenied = (error: unknown): boolean => [403, 404].includes(statusOf(error)) && !isTransient(error);

export function describeError(error: unknown): string {
  const message = clip(messageOf(error).replace(/\s+/g, ' ').trim(), 200);
  return (error as RequestError).response ? `GitHub answered ${statusOf(error)} ${message}`.trim() : message;
}
