import type { FlowResult, RunResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { formatDuration } from '../source/duration.js';
import { failedStepsOf } from './failed-steps.js';
import { failuresOf } from './failures.js';
import { flowTitle, plural } from './names.js';
import { printableLine } from './printable.js';
import { renderDiagnostic, renderFailedStep } from './terminal/blocks.js';
import { colorsOf, mark, paint, type Style } from './terminal/style.js';
import { renderCoverage, renderHistory, renderLocations, renderTotals } from './terminal/summary.js';
import { countSteps, describeCounts, diagnosticsOf } from './totals.js';

// Each function here returns whole lines, so the text ends with a line break unless it is empty.
export { renderVerbose } from './terminal/steps.js';
export type { Style };

const paragraphs = (blocks: string[]): string => blocks.map((block) => `${block}\n`).join('\n');

export function renderFlowLine(flow: FlowResult, style: Style): string {
  const counts = countSteps([flow]);
  const steps = plural(counts.passed + counts.failed + counts.skipped, 'step');
  const tally = counts.failed + counts.skipped > 0 ? `${steps} (${describeCounts(counts)})` : steps;
  const note =
    flow.status === 'skipped'
      ? ['skipped', flow.skipReason].filter(Boolean).join(': ')
      : `${tally} in ${formatDuration(flow.durationMs)}`;
  const attempts = flow.attempts ?? 1;
  const rerun = flow.flaky ? `flaky: passed on attempt ${attempts}` : attempts > 1 && `failed ${attempts} times`;
  const line = `${mark(flow.status, style)} ${printableLine(flowTitle(flow))}  ${colorsOf(style).dim(printableLine(note))}`;
  return rerun ? `${line}  ${paint(rerun, 'warning', style)}\n` : `${line}\n`;
}

export function renderDiagnostics(diagnostics: Diagnostic[], style: Style): string {
  return paragraphs(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, style)));
}

/** What follows the flows' lines. Failures come last, next to the totals, where the eye lands. */
export function renderOutcome(result: RunResult, style: Style): string {
  const warningsFirst = failedStepsOf(result).sort((a, b) => Number(b.warn) - Number(a.warn));
  return paragraphs([
    ...(result.history?.flows.length ? [renderHistory(result.history, style)] : []),
    ...(result.locations?.flows.length ? [renderLocations(result.locations, style)] : []),
    ...(result.contracts ?? []).map((coverage) => renderCoverage(coverage, style)),
    ...diagnosticsOf(result).map((diagnostic) => renderDiagnostic(diagnostic, style)),
    ...warningsFirst.map((failed) => renderFailedStep(failed, style)),
    renderTotals(result, failuresOf(result), style),
  ]);
}
