import type { Task } from '../engine/tasks.js';
import { parseReadyPath } from '../github/options.js';
import { parseDuration } from '../source/duration.js';
import type { GitHubFlags } from './github.js';

// `--ready-path` alone asks for a wait too.
const DEFAULT_WAIT = '2m';

/** The wait that `--wait` and `--ready-path` ask for, in a run that looks for no preview and starts no app. */
export async function readinessTasks({ wait, readyPath }: GitHubFlags): Promise<Task[]> {
  if (wait === undefined && readyPath === undefined) return [];
  const timeoutMs = parseDuration(wait ?? DEFAULT_WAIT, '--wait');
  const path = readyPath && parseReadyPath(readyPath, '--ready-path');
  return [(await import('../engine/wait.js')).waitForBaseUrls(timeoutMs, path)];
}
