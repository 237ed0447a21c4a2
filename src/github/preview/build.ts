import type { GitHub } from '../api/client.js';
import type { Host } from './hosts.js';

export type SourceName = 'deployment' | 'status' | 'check';

export type BuildState = 'building' | 'ready' | 'failed' | 'cancelled' | 'inactive' | 'skipped';

/** What one record on the commit says of a build. All its members come from that one record. */
export interface Build {
  source: SourceName | 'event';
  name: string;
  /** Other names that `preview` may give it. */
  aliases?: string[];
  state: BuildState;
  /** A skipped build has one if the host names an earlier preview that is still live. */
  url?: string;
  description?: string | null;
  /** When it came to this state. */
  at?: string | null;
  host?: Host;
  project?: string;
  production?: boolean;
  /** Why it counts only where `preview` names it. For example, any tool can post a status or a check run. */
  onlyIfNamed?: string;
  /** A workflow job that gave no URL may use its environment only for secrets. It counts while nothing else does. */
  doubtful?: boolean;
  /** The record of the job that is waiting. */
  own?: boolean;
}

export interface Commit {
  sha: string;
  serverUrl: string;
  /** The workflow run that is waiting, if any. */
  runId?: string;
}

export interface Source {
  /** In the plural. */
  label: string;
  permission: string;
  read(github: GitHub, commit: Commit): Promise<Build[]>;
}

export const UNKNOWN_HOST = 'no known host posts it';

/** Some hosts report a skipped or cancelled build as a success. Give `host` only if it wrote the description. */
export function stateFrom(reported: string, description: string | null | undefined, host?: Host): BuildState {
  const says = (pattern?: RegExp): boolean => pattern?.test(description ?? '') ?? false;
  if (reported === 'failure' || reported === 'error') return says(/\bcancell?ed\b/i) ? 'cancelled' : 'failed';
  if (reported !== 'success') return 'building';
  if (says(host?.skipped)) return 'skipped';
  return says(host?.cancelled) ? 'cancelled' : 'ready';
}

const SOURCE_LABELS = { deployment: 'deployment', status: 'commit status', check: 'check run', event: 'build' };

const STATE_LABELS: Record<BuildState, string> = {
  building: 'is still building',
  ready: 'succeeded',
  failed: 'failed',
  cancelled: 'was cancelled',
  inactive: 'is no longer active',
  skipped: 'was skipped',
};

/** `deployment "Preview" failed: Build error` */
export function describeBuild({ source, name, state, url, description }: Build): string {
  const address = state === 'ready' ? (url ? ` at ${url}` : ' but gave no URL of an app') : '';
  const reason = description?.trim() ? `: ${description.trim()}` : '';
  return `${SOURCE_LABELS[source]} "${name}" ${STATE_LABELS[state]}${address}${reason}`.replace(/\s+/g, ' ');
}
