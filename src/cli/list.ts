import { redactorFor } from '../engine/run.js';
import type { Suite } from '../engine/suite.js';
import type { Flow } from '../flow/flow.js';
import type { Step } from '../flow/steps/step.js';
import { plural } from '../report/names.js';
import { printableLine } from '../report/printable.js';
import { renderDiagnostics } from '../report/terminal.js';
import type { RunSettings } from '../run/options.js';
import { jobsOf, shareOf } from '../run/plan.js';
import { writtenName } from '../run/step-record.js';
import { locate } from '../source/source-file.js';
import { EXIT } from './exit-code.js';
import { styleFor } from './progress.js';

/** `stepgate run --list`: prints the flows and steps that the same command would run, and sends nothing. */
export function printList(suite: Suite, settings: RunSettings): void {
  const diagnostics = renderDiagnostics(suite.diagnostics, styleFor(process.stderr, process.env));
  process.stderr.write(diagnostics && `${diagnostics}\n`);
  process.exitCode = suite.valid ? EXIT.passed : EXIT.error;
  if (!suite.valid) return;

  const all = jobsOf(suite.flows);
  const jobs = settings.shard ? shareOf(all, settings.shard).jobs : all;
  const runsByFlow = new Map<Flow, number>();
  for (const { flow } of jobs) runsByFlow.set(flow, (runsByFlow.get(flow) ?? 0) + 1);

  const redact = redactorFor(settings, suite);
  const lines = [...runsByFlow].flatMap(([flow, runs]) => [...flowLines(flow, runs, settings), '']);
  const count = jobs.filter(({ flow }) => !flow.skip).length;
  lines.push(`${plural(count, 'flow')} would run`);
  process.stdout.write(lines.map((line) => `${printableLine(redact(line))}\n`).join(''));
}

function flowLines(flow: Flow, runs: number, { keep }: RunSettings): string[] {
  const notes = [
    flow.file.name,
    flow.data && !flow.skip && plural(runs, 'row'),
    flow.tags?.length && `tags: ${flow.tags.join(', ')}`,
    flow.skip && `skipped: ${flow.skip}`,
  ];
  const title = `${flow.name} (${notes.filter(Boolean).join('; ')})`;
  if (flow.skip) return [title];
  const cleanup = keep ? [] : stepLines(flow.cleanup, flow, 'cleanup: ');
  return [title, ...stepLines(flow.steps, flow, ''), ...cleanup];
}

function stepLines(steps: Step[], flow: Flow, prefix: string): string[] {
  const last = steps.findIndex((step) => flow.stopAfter?.steps.includes(step));
  const shown = last < 0 || prefix.startsWith('cleanup') ? steps : steps.slice(0, last + 1);
  return shown.flatMap((step) => {
    const line = `${String(locate(step.at).line).padStart(5)}  ${prefix}${writtenName(step)}`;
    if (step.skip) return [`${line} (skipped: ${step.skip})`];
    return step.kind === 'group' ? [line, ...stepLines(step.steps, flow, `${prefix}  `)] : [line];
  });
}
