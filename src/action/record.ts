import { appendFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import { writeReports } from '../engine/reports.js';
import { escapeMarkdown } from '../report/markdown-text.js';
import { renderMarkdown } from '../report/markdown.js';
import type { RunResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { messageOf } from '../source/fault.js';
import type { ActionContext } from './job.js';
import { warn } from './log.js';
import { OUTPUTS } from './outputs.js';
import type { Places } from './places.js';

// The runner discards a summary of over 1 MiB whole, after its masks have been put in.
const SUMMARY_BYTES = 950_000;

/** Writes all that needs no call to GitHub: the summary, the reports and the outputs. */
export async function record(job: ActionContext, result: RunResult, { linkTo }: Places): Promise<void> {
  addToSummary(job, renderMarkdown(result, { maxBytes: SUMMARY_BYTES, linkTo }));
  let folder = '';
  try {
    folder = mkdtempSync(path.join(job.env.RUNNER_TEMP || tmpdir(), 'stepgate-'));
    const inFolder = (name: string): string => path.join(folder, name);
    await writeReports(result, {
      json: inFolder('report.json'),
      junit: inFolder('junit.xml'),
      html: inFolder('report.html'),
    });
  } catch (error) {
    warn({ message: `Could not write the reports: ${messageOf(error)}` });
  }
  for (const [name, { value }] of Object.entries(OUTPUTS)) core.setOutput(name, value(result, folder));
}

/** For what comes up once the summary has been written. */
export function recordWarning(job: ActionContext, warning: Diagnostic): void {
  warn(warning);
  addToSummary(job, `\n> ⚠️ ${escapeMarkdown([warning.message, warning.hint].filter(Boolean).join('. '))}\n`);
}

function addToSummary({ env }: ActionContext, markdown: string): void {
  try {
    if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, markdown);
  } catch (error) {
    warn({ message: `Could not write the job summary: ${messageOf(error)}` });
  }
}
