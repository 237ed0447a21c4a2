import { statSync } from 'node:fs';
import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { asksForLocations, concernsLocations, mergeLocations, type LocationOptions } from '../report/locations.js';
import { mergeResults } from '../report/merge.js';
import { parseReport } from '../report/parse-json.js';
import { shardProblems, type NamedReport } from '../report/shards.js';
import type { RunSettings } from '../run/options.js';
import type { RunResult } from '../run/result.js';
import { decodeText } from '../source/decode.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { readBytes } from '../source/read-file.js';
import { MB } from '../source/size.js';
import type { ResultSource } from './pipeline.js';
import type { Suite } from './suite.js';

const REPORT_LIMIT = 500 * MB;

/** Merges the reports of shards and locations. `load` reads the config, which only a run that sends alerts needs. */
export function fromReports(
  patterns: string[],
  load?: (settings: RunSettings) => Promise<Suite>,
  options: LocationOptions = {},
): ResultSource {
  return async (settings) => {
    const result = await mergeReportFiles(patterns, settings.cwd ?? process.cwd(), options);
    // The alerts are those of the environment in which the shards ran.
    settings.environment ??= result.environment;
    return { result, suite: await load?.(settings) };
  };
}

function filesFor(pattern: string, cwd: string): string[] {
  const absolute = path.resolve(cwd, pattern);
  const glob = pattern.replaceAll('\\', '/');
  const stats = statSync(absolute, { throwIfNoEntry: false });
  if (stats ? !stats.isDirectory() : !isDynamicPattern(glob)) return [absolute];
  const files = stats
    ? globSync('**/*.json', { cwd: absolute, absolute: true })
    : globSync(glob, { cwd, absolute: true });
  if (files.length === 0) throw new Fault(`No JSON report ${stats ? 'is in' : 'matches'} ${pattern}`);
  return files.map((file) => path.resolve(file)).sort();
}

/** Joins the JSON reports in these files, folders or globs. Whatever is wrong with them makes the result an `error`. */
async function mergeReportFiles(patterns: string[], cwd: string, options: LocationOptions): Promise<RunResult> {
  const problems: Diagnostic[] = patterns.length > 0 ? [] : [{ message: 'No reports were named to merge' }];
  const files = patterns.flatMap((pattern) => {
    try {
      return filesFor(pattern, cwd);
    } catch (error) {
      problems.push(diagnosticOf(error));
      return [];
    }
  });
  const reports: NamedReport[] = [];
  for (const file of new Set(files)) {
    const name = path.relative(cwd, file).split(path.sep).join('/');
    try {
      const { text } = await decodeText(readBytes(file, name, REPORT_LIMIT));
      reports.push({ name, report: parseReport(text, name) });
    } catch (error) {
      problems.push(diagnosticOf(error));
    }
  }
  reports.sort((a, b) => (a.report.shard?.index ?? 0) - (b.report.shard?.index ?? 0));
  // A load run is judged by its thresholds over all shards, wherever those ran.
  const isLoad = reports.some(({ report }) => report.load);
  if (!isLoad && concernsLocations(reports, options)) return mergeLocations(reports, problems, options);
  if (isLoad && asksForLocations(options)) {
    problems.push({ message: 'The reports of a load run take no quorum and no list of locations' });
  }
  problems.push(...shardProblems(reports).map((message) => ({ message })));
  const results = reports.map(({ report }) => report);
  const merged = mergeResults(results, problems);
  if (!isLoad) return merged;
  return (await import('../load/merge.js')).withMergedLoad(merged, results);
}
