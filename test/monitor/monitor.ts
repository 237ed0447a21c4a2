import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { RunResult } from '../../src/run/result.js';
import { stepgate } from '../support/command.js';
import { project, type Files } from '../support/project.js';

/** A folder in which `stepgate run` can be repeated, as a schedule would. */
export function monitor(files: Files, baseUrl: string, env: Record<string, string> = {}) {
  const cwd = project(files);
  const read = (file: string) => readFileSync(path.join(cwd, file), 'utf8');
  async function run(...args: string[]) {
    const outcome = await stepgate(['run', '--base-url', baseUrl, '--json', 'report.json', ...args], { cwd, env });
    return { ...outcome, report: JSON.parse(read('report.json')) as RunResult };
  }
  return { cwd, read, run };
}

export const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000).toISOString();

/** A line of a history file, as docs/monitoring.md gives the format. */
export function pastRun(hours: number, flows: Record<string, object> = {}, rest: object = {}) {
  const whole = Object.entries(flows).map(([key, flow]) => [
    key,
    { passed: true, durationMs: 1, steps: {}, metrics: {}, ...flow },
  ]);
  return `${JSON.stringify({ version: 1, at: hoursAgo(hours), flows: Object.fromEntries(whole), outages: [], ...rest })}\n`;
}
