import { appendFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import type { Reporter } from '../engine/pipeline.js';
import { writeReports } from '../engine/reports.js';
import { escapeMarkdown } from '../report/markdown-text.js';
import { renderMarkdown } from '../report/markdown.js';
import { renderOutcome } from '../report/terminal.js';
import type { RunResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { messageOf } from '../source/fault.js';
import type { ActionContext } from './context.js';
import { linksOf } from './links.js';
import { style, warn } from './log.js';
import { OUTPUTS } from './outputs.js';

// The runner discards a summary of over 1 MiB whole, after its masks have been put in.
const SUMMARY_BYTES = 950_000;

/** Writes all that needs no call to GitHub: the log, the summary, the reports and the outputs. */
export function stepReporter(context: ActionContext): Reporter {
  return {
    async onResult(result) {
      await writeResult(context, result);
      return undefined;
    },
    onEnd: (_, warnings) => warnings.forEach((warning) => writeWarning(context, warning)),
  };
}

async function writeResult(context: ActionContext, result: RunResult): Promise<void> {
  const { linkTo } = linksOf(context);
  process.stdout.write(`\n${renderOutcome(result, style)}`);
  // A skipped step is green, so nobody would open its summary to find a warning that has no line to annotate.
  if (result.status === 'skipped') result.diagnostics.filter((each) => each.warn && !each.file).forEach(warn);
  addToSummary(context, renderMarkdown(result, { maxBytes: SUMMARY_BYTES, linkTo }));
  let folder = '';
  try {
    folder = mkdtempSync(path.join(context.env.RUNNER_TEMP || tmpdir(), 'stepgate-'));
    const inFolder = (name: string): string => path.join(folder, name);
    await writeReports(result, {
      json: inFolder('report.json'),
      junit: inFolder('junit.xml'),
      html: inFolder('report.html'),
    });
    if (context.app) (await import('../engine/app/log-file.js')).writeAppLog(context.app.log, inFolder('app.log'));
  } catch (error) {
    warn({ message: `Could not write the reports: ${messageOf(error)}` });
  }
  for (const [name, { value }] of Object.entries(OUTPUTS)) core.setOutput(name, value(result, folder));
}

/** Adds a warning that came up after the summary was written. */
function writeWarning(context: ActionContext, warning: Diagnostic): void {
  warn(warning);
  addToSummary(context, `\n> ⚠️ ${escapeMarkdown([warning.message, warning.hint].filter(Boolean).join('. '))}\n`);
}

function addToSummary({ env }: ActionContext, markdown: string): void {
  try {
    if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, markdown);
  } catch (error) {
    warn({ message: `Could not write the job summary: ${messageOf(error)}` });
  }
}
