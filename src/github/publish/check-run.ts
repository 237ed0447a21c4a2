import { randomUUID } from 'node:crypto';
import { renderMarkdown, type MarkdownOptions } from '../../report/markdown.js';
import { headline } from '../../report/totals.js';
import type { RunResult } from '../../run/result.js';
import type { CheckRun } from '../api/records.js';
import type { Gate } from '../gate.js';
import type { Annotation } from './annotations.js';
import { checkRunName } from './names.js';
import { fitLine, MARKDOWN_BYTES } from './text.js';

const BATCH = 50;
const CONCLUSIONS = { passed: 'success', skipped: 'skipped', failed: 'failure', error: 'failure' } as const;

/** Creates the check run already completed, so that it cannot stay pending. Returns the annotations not sent. */
export async function publishCheckRun(
  { github, name: gate, publishFailures }: Gate,
  sha: string,
  result: RunResult,
  { annotations, linkTo }: { annotations: Annotation[] } & MarkdownOptions,
): Promise<Annotation[]> {
  const { checks } = github.rest;
  const name = checkRunName(gate);
  const external_id = randomUUID();
  const summary = renderMarkdown(result, { maxBytes: MARKDOWN_BYTES, linkTo });
  const title = fitLine(headline(result), 255);
  const outputFrom = (start: number): { title: string; summary: string; annotations: Annotation[] } => ({
    title,
    summary,
    annotations: annotations.slice(start, start + BATCH),
  });
  let sent = 0;
  await publishFailures.attempt('publish the check run', 'checks: write', async () => {
    const fields = {
      name,
      head_sha: sha,
      external_id,
      status: 'completed',
      conclusion: CONCLUSIONS[result.status],
    } as const;
    const { id } = await github.write(checks.create, { ...fields, output: outputFrom(0) }, async () => {
      const runs = await github.list(checks.listForRef, { ref: sha, check_name: name, filter: 'all' });
      return runs.find((run) => run.external_id === external_id);
    });
    // An update appends its annotations. After a lost response, count them first so that none is added twice.
    for (sent = BATCH; sent < annotations.length; sent += BATCH) {
      await github.write(checks.update, { check_run_id: id, output: outputFrom(sent) }, async () => {
        const run: CheckRun = await github.get(checks.get, { check_run_id: id });
        return (run.output?.annotations_count ?? 0) > sent ? run : undefined;
      });
    }
  });
  return annotations.slice(sent);
}
