import { realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { checkNames } from '../flow/analysis/names.js';
import { findConfig, loadConfig, notSecretIn, type Config } from '../flow/config.js';
import type { Flow } from '../flow/flow.js';
import { servicesOf } from '../flow/services.js';
import { Reader } from '../flow/shapes/shape.js';
import { openRun } from '../run/context.js';
import type { RunSettings } from '../run/options.js';
import { redactDiagnostic } from '../secrets/redact.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import type { SourceFile } from '../source/source-file.js';
import { repositoryRoot, Workspace } from '../source/workspace.js';
import { flowsNeedingBaseUrl } from './base-url.js';
import { readFlows, type ReadOptions } from './read-flows.js';
import { selectFlows } from './select.js';
import { unknownServices } from './services.js';
import { settingsProblems } from './settings.js';
import { ignoredConfigs } from './target-warnings.js';

/** The files of a run, read and checked. */
export interface Suite {
  /** Those that the filters leave. */
  flows: Flow[];
  /** Redacted. */
  diagnostics: Diagnostic[];
  /** False when any diagnostic is more than a warning. Nothing then runs. */
  valid: boolean;
  config: Config;
  workspace: Workspace;
  sources: SourceFile[];
  /** Whether a selected flow has a relative URL or reads `baseUrl`. */
  needsBaseUrl: boolean;
}

/** Reads and checks every file, and sends nothing. A user's faults become diagnostics. */
export async function loadSuite(settings: RunSettings, options: ReadOptions = {}): Promise<Suite> {
  const cwd = folderAt(settings.cwd ?? '.');
  const root = settings.workspace === undefined ? undefined : folderAt(settings.workspace);
  const base = root ?? cwd ?? process.cwd();
  const workspace = new Workspace(root ?? repositoryRoot(base), base);
  const reader = new Reader(workspace);
  reader.diagnostics.push(...settingsProblems(settings));

  let config: Config = { base: {}, environment: {} };
  let all: Flow[] = [];
  try {
    if (!cwd) throw new Fault(`The working directory ${settings.cwd} does not exist`);
    if (!root && settings.workspace !== undefined)
      throw new Fault(`The workspace ${settings.workspace} does not exist`);
    const configPath = findConfig(cwd, settings.config);
    // Whoever starts the run may name a config anywhere, as they may name flows.
    const configFolder = settings.config && configPath && folderAt(path.dirname(configPath));
    if (configFolder && settings.workspace === undefined) workspace.admit(configFolder);
    config = await loadConfig(configPath, settings.environment, reader);
    // A broken config or a wrong environment would make every variable that it defines look unknown.
    const isConfigSound = reader.diagnostics.every((each) => each === config.unknownEnvironment);
    if (reader.diagnostics.length === 0)
      reader.diagnostics.push(...unknownServices(settings, servicesOf(config.base, config.environment)));
    all = await readFlows(cwd, config, settings, reader, options);
    const canCheckNames = isConfigSound && !reader.diagnostics.some((each) => each === config.unknownEnvironment);
    // So would a data file that could not be read, for its columns.
    const checkable = canCheckNames ? all.filter(({ data }) => data?.length !== 0) : [];
    for (const flow of checkable) checkNames(flow, Object.keys(settings.variables ?? {}), reader);
    await reader.finish();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    reader.diagnostics.push(diagnosticOf(error));
  }

  const { flows, diagnostics: unmatched } = selectFlows(all, settings);
  if (cwd) reader.diagnostics.push(...ignoredConfigs(flows, config.path, cwd, workspace));
  const isSound = reader.diagnostics.every(({ warn }) => warn);
  const found = [...reader.diagnostics, ...workspace.warnings, ...(isSound && !options.withMocks ? unmatched : [])];
  const valid = found.every(({ warn }) => warn);
  const sources = await workspace.sources();
  const run = openRun({ ...settings, notSecret: notSecretIn(config) }, workspace, sources);
  const needsBaseUrl = valid && !(await flowsNeedingBaseUrl(flows, run).next()).done;
  const diagnostics = inOrder(found).map((diagnostic) => redactDiagnostic(diagnostic, run.secrets));
  return { flows, diagnostics, valid, config, workspace, sources, needsBaseUrl };
}

function folderAt(folder: string): string | undefined {
  const absolute = path.resolve(folder);
  return statSync(absolute, { throwIfNoEntry: false })?.isDirectory() ? realpathSync.native(absolute) : undefined;
}

/** By file and line, and each once: several flows may share a sub-flow or a default. */
function inOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const distinct = new Map(
    diagnostics.map((each) => [[each.file, each.line, each.column, each.message].join('\n'), each]),
  );
  return [...distinct.values()].sort(
    (a, b) =>
      Number((a.file ?? '') > (b.file ?? '')) - Number((a.file ?? '') < (b.file ?? '')) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
}
