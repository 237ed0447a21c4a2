import { existsSync } from 'node:fs';
import path from 'node:path';
import { CONFIG_NAMES } from '../flow/config.js';
import type { Flow } from '../flow/flow.js';
import { openRun } from '../run/context.js';
import type { RunSettings } from '../run/options.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { locate } from '../source/source-file.js';
import type { Workspace } from '../source/workspace.js';
import { flowsNeedingBaseUrl } from './base-url.js';
import { usedServices } from './services.js';
import type { Suite } from './suite.js';

const MOST_NAMED = 5;

/** Warns of each config that lies nearer to a flow than the one that was read, since its flows expect another app. */
export function ignoredConfigs(
  flows: Flow[],
  read: string | undefined,
  cwd: string,
  workspace: Workspace,
): Diagnostic[] {
  const holds = (folder: string, file: string): boolean => !path.relative(folder, file).startsWith('..');
  const nearest = (folder: string): string | undefined => {
    if (holds(folder, cwd) || (read !== undefined && holds(folder, read))) return undefined;
    const found = CONFIG_NAMES.map((name) => path.join(folder, name)).find(existsSync);
    return found ?? (folder === path.dirname(folder) ? undefined : nearest(path.dirname(folder)));
  };
  const folders = new Set(flows.map(({ file }) => path.dirname(file.path)));
  const ignored = new Set([...folders].flatMap((folder) => nearest(folder) ?? []));
  return [...ignored].map((file) => {
    const name = workspace.nameOf(file);
    const instead = read === undefined ? 'no config' : workspace.nameOf(read);
    return {
      message: `${name} is ignored: the flows below it run with ${instead}`,
      hint: `To use it, pass --config ${name}, or the Action's "config" input. To test several apps in one run, list them under "services".`,
      warn: true,
    };
  });
}

/** Warns where the URLs that a run was given may not be the ones that its flows are meant for. */
export async function targetWarnings(suite: Suite, settings: RunSettings): Promise<Diagnostic[]> {
  if (settings.baseUrl === undefined) return [];
  return [...(await mergedBaseUrls(suite, settings)), ...servicesLeftToFiles(suite, settings)];
}

async function mergedBaseUrls({ flows, workspace, sources }: Suite, settings: RunSettings): Promise<Diagnostic[]> {
  if (!flows.some(({ variables, data }) => data ?? variables.some(({ from }) => from === 'flow'))) return [];
  const run = openRun({ ...settings, baseUrl: undefined }, workspace, sources);
  const filesByUrl = new Map<string, Set<string>>();
  for await (const { home, flow } of flowsNeedingBaseUrl(flows, run)) {
    if (home !== undefined) filesByUrl.set(home, (filesByUrl.get(home) ?? new Set<string>()).add(flow.file.name));
  }
  if (filesByUrl.size < 2) return [];
  const groups = [...filesByUrl].map(([url, files]) => `${url} (${some([...files])})`);
  return [
    {
      message: run.secrets.redact(`The run's base URL replaces ${groups.length} different ones: ${some(groups)}`),
      hint: 'If they are different apps, list them under "services" in stepgate.yaml, and give each flow its "service".',
      warn: true,
    },
  ];
}

function servicesLeftToFiles({ flows }: Suite, settings: RunSettings): Diagnostic[] {
  return usedServices(flows, settings)
    .filter(({ name, external }) => !external && !Object.hasOwn(settings.services ?? {}, name))
    .map(({ name, usedAt }) => ({
      ...locate(usedAt),
      message: `The run's base URL does not apply to the service "${name}", which is tested at its URL in the config`,
      hint: `To replace that too, pass --service ${name}=URL, or the Action's "services" input.`,
      warn: true,
    }));
}

function some(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
