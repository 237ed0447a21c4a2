import { COMMIT_SHA } from '../github/options.js';
import type { BuildState } from '../github/preview/build.js';
import { appUrlAmong, VERCEL } from '../github/preview/hosts.js';
import type { Trigger } from '../github/trigger.js';
import { Fault } from '../source/fault.js';
import type { Payload } from './payload.js';

const VERCEL_STATES = new Map<string, BuildState>([
  ['success', 'ready'],
  ['ready', 'ready'],
  ['promoted', 'ready'],
  ['error', 'failed'],
  ['failed', 'failed'],
  ['canceled', 'cancelled'],
  ['ignored', 'skipped'],
  ['skipped', 'skipped'],
]);

const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

/** Reads a `repository_dispatch` event from Vercel, or from any sender whose payload has a `sha` or a `url`. */
export function dispatchTrigger(
  { action = '', client_payload }: Payload,
  tip: string | undefined,
  serverUrl: string,
): Trigger {
  const { git, sha: given = git?.sha, url: link, environment: target, project: owner, state } = client_payload ?? {};
  const type = /^vercel\.deployment\.(.+)/.exec(action)?.[1];
  const sha = given === undefined && !type ? tip : textOf(given);
  if (!sha || !COMMIT_SHA.test(sha))
    throw new Fault(`The ${action} event names no commit by its full SHA`, { hint: 'Set sha.' });
  const url = appUrlAmong([link], serverUrl);
  if (!type) return { sha, build: url ? { source: 'event', name: action, state: 'ready', url } : undefined };

  const [environment, project] = [textOf(target) ?? 'preview', textOf(owner?.name)];
  const name = [environment, project].filter(Boolean).join(' – ');
  const progress = VERCEL_STATES.get(type) ?? 'building';
  const production = environment.toLowerCase() === 'production';
  return {
    sha,
    proposed: !production,
    build: {
      ...{ source: 'event', name, aliases: [environment], host: VERCEL, project, production, state: progress },
      url: progress === 'ready' ? url : undefined,
      description: textOf(state?.detail),
    },
  };
}
