import { parseTemplate } from '../expression/template.js';
import { renderText } from '../expression/render.js';
import { baseUrlUseOf, isAbsoluteUrl } from '../flow/analysis/base-url.js';
import { flowsWithin, hasScripts, namesSetBy, stepsOf } from '../flow/analysis/outline.js';
import { columnsOf } from '../flow/data.js';
import type { Flow } from '../flow/flow.js';
import { BASE_URL } from '../flow/variables.js';
import type { WrittenTemplate } from '../flow/written.js';
import { openRun, type FlowState, type RunContext } from '../run/context.js';
import { jobsOf } from '../run/plan.js';
import type { RunSettings } from '../run/options.js';
import { BASE_URL_HINT } from '../steps/request/url.js';
import { scopeOf } from '../run/scope.js';
import { startJob } from '../run/start.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import type { Suite } from './suite.js';

/** Each job that would use a base URL, as it starts. */
export async function* flowsNeedingBaseUrl(flows: Flow[], run: RunContext): AsyncGenerator<FlowState> {
  for (const flow of flows.filter(({ skip }) => !skip)) {
    const { certain, possible } = baseUrlUseOf(flow);
    if (!certain && possible.length === 0) continue;
    for (const job of jobsOf([flow])) {
      const context = await startJob(job, run);
      if (certain || (await anyIsRelative(possible, context))) yield context;
    }
  }
}

async function anyIsRelative(targets: WrittenTemplate[], context: FlowState): Promise<boolean> {
  for (const lead of new Set(targets.map(({ at }) => /\{\{.*?\}\}[^{]*/s.exec(at.text)?.[0] ?? ''))) {
    try {
      if (!isAbsoluteUrl((await renderText(parseTemplate(lead), scopeOf(context))).trim())) return true;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      // Only the run will tell. If it turned out relative, a base URL from the files must not stand in for a preview.
      if (context.variables.has(BASE_URL)) return true;
    }
  }
  return false;
}

export interface BaseUrlsInFiles {
  /** Each once. */
  urls: string[];
  /** Whether the chosen environment has a base URL. */
  fromEnvironment: boolean;
  /** Whether every flow that needs one has one. */
  complete: boolean;
}

/** The base URLs that the flows would use, if the run gave none. */
export async function baseUrlsInFiles(
  { flows, workspace, sources, config }: Suite,
  settings: RunSettings,
): Promise<BaseUrlsInFiles> {
  const homes = new Set<string | undefined>();
  const run = openRun({ ...settings, baseUrl: undefined }, workspace, sources);
  for await (const { home } of flowsNeedingBaseUrl(flows, run)) homes.add(home);
  const { baseUrl, variables = [] } = config.environment;
  return {
    urls: [...homes].filter((home) => home !== undefined),
    fromEnvironment: baseUrl !== undefined || variables.some(({ name }) => name.text === BASE_URL),
    complete: !homes.has(undefined),
  };
}

/** The first place that needs a base URL where nothing could give one. */
export function missingBaseUrl(flows: Flow[], run: RunContext): Diagnostic | undefined {
  if (run.inputs.variables.has(BASE_URL)) return undefined;
  for (const flow of flows) {
    const at = flow.skip || mayDefineBaseUrl(flow) ? undefined : baseUrlUseOf(flow).certain;
    if (at) return { ...locate(at), message: 'This needs a base URL, and there is none', hint: BASE_URL_HINT };
  }
  return undefined;
}

function mayDefineBaseUrl(flow: Flow): boolean {
  const names = flowsWithin(flow).flatMap((each) => [
    ...each.variables.map(({ name }) => name),
    ...stepsOf(each).flatMap((step) => [
      ...namesSetBy(step),
      ...((step.kind === 'use' && step.with) || []).map(({ name }) => name.text),
    ]),
  ]);
  return (
    names.includes(BASE_URL) || hasScripts(flow) || (flow.data ?? []).some((row) => columnsOf(row).includes(BASE_URL))
  );
}
