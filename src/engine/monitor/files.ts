import { statSync } from 'node:fs';
import path from 'node:path';
import { CONFIG_NAMES, notSecretIn } from '../../flow/config.js';
import { discover } from '../../flow/discover.js';
import { openRun } from '../../run/context.js';
import type { RunSettings } from '../../run/options.js';
import { redactDiagnostic } from '../../secrets/redact.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { diagnosticOf, Fault } from '../../source/fault.js';
import { missingBaseUrl } from '../base-url.js';
import { missingServiceUrls } from '../services.js';
import { loadSuite, type Suite } from '../suite.js';

/** One valid reading of the files. */
export interface Version {
  suite: Suite;
  settings: RunSettings;
}

export interface FileOptions {
  /** Called for each reading, since the settings may come from `settingsFiles`. */
  readSettings: () => Promise<{ settings: RunSettings; warnings: Diagnostic[] }>;
  settingsFiles: string[];
}

/** A text that differs once the file has been saved, and when it was. */
function stampOf(file: string): { text: string; changedAt: number } {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return { text: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, changedAt: ctimeMs };
  } catch {
    return { text: '', changedAt: 0 };
  }
}

/** What would keep a valid suite from running. A run finds these out too, but then the good version would be gone. */
async function obstaclesTo({ suite, settings }: Version): Promise<Diagnostic[]> {
  if (suite.flows.every(({ skip }) => skip)) return [{ message: 'There is nothing to monitor: every flow is skipped' }];
  const run = openRun({ ...settings, notSecret: notSecretIn(suite.config) }, suite.workspace, suite.sources);
  const missing = [missingBaseUrl(suite.flows, run) ?? [], await missingServiceUrls(suite.flows, run)].flat();
  return missing.map((each) => redactDiagnostic(each, run.secrets));
}

/** Reads a monitor's files, and tells when they differ. It polls, since file events get lost in containers. */
export class MonitoredFiles {
  #good: Version | undefined;
  #latest: Version | undefined;
  #stamps = new Map<string, string>();
  #readAt = 0;

  constructor(private readonly options: FileOptions) {}

  /** There is no version where the files are invalid. */
  async read(): Promise<{ version?: Version; diagnostics: Diagnostic[] }> {
    this.#readAt = Date.now();
    this.#stamps = new Map((await this.#watched()).map((file) => [file, stampOf(file).text]));
    try {
      const { settings, warnings } = await this.options.readSettings();
      const suite = await loadSuite(settings);
      const version = { suite, settings };
      this.#latest = version;
      const obstacles = suite.valid ? await obstaclesTo(version) : [];
      const diagnostics = [...warnings, ...suite.diagnostics, ...obstacles];
      if (!suite.valid || obstacles.length > 0) return { diagnostics };
      this.#good = version;
      return { version, diagnostics };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return { diagnostics: [diagnosticOf(error)] };
    }
  }

  async haveChanged(): Promise<boolean> {
    const known = new Set([...(this.#latest?.suite.workspace.files ?? []), ...this.#configs()]);
    return [...new Set([...this.#stamps.keys(), ...(await this.#watched())])].some((file) => {
      const { text, changedAt } = stampOf(file);
      if (this.#stamps.has(file)) return this.#stamps.get(file) !== text;
      this.#stamps.set(file, text);
      // A file that the reading or a run led to has changed only if it was saved or deleted since. Any other is a new flow.
      if (text === '') return this.#latest?.suite.sources.some((source) => source.path === file) ?? false;
      return !known.has(file) || (changedAt >= this.#readAt && changedAt <= Date.now());
    });
  }

  #configs(): string[] {
    const named = this.#latest?.settings.config;
    return [...(named ? [named] : CONFIG_NAMES), ...this.options.settingsFiles].map((file) => path.resolve(file));
  }

  async #watched(): Promise<string[]> {
    const read = [this.#good, this.#latest].flatMap((version) => [...(version?.suite.workspace.files ?? [])]);
    return [...this.#configs(), ...read, ...(await this.#flowFiles())];
  }

  async #flowFiles(): Promise<string[]> {
    if (!this.#good) return [];
    const { paths = [] } = this.#good.settings;
    const { config } = this.#good.suite;
    const patterns = paths.length > 0 ? paths : (config.environment.flows ?? config.base.flows ?? []);
    const start = paths.length > 0 || config.path === undefined ? process.cwd() : path.dirname(config.path);
    // A folder may vanish while it is being listed. The next look will tell.
    return (await discover(patterns, start).catch(() => ({ files: [] }))).files;
  }
}
