import { waitUntilReady } from '../engine/readiness.js';
import { redactorFor, unrunResult } from '../engine/run.js';
import type { FlowSourceOptions, Task } from '../engine/tasks.js';
import { failuresOf } from '../report/failures.js';
import type { RunSettings } from '../run/options.js';
import type { RunResult } from '../run/result.js';
import { diagnosticOf } from '../source/fault.js';
import { checkWritable } from '../source/writable.js';
import { checkEarlierCommits } from './earlier-commits.js';
import { CANCELLED, NOTHING_CHECKED, type Gate } from './gate.js';
import type { WaitOptions } from './options.js';
import { describeBuild, type Build } from './preview/build.js';
import { findTargets, isBuilt, skipFlowsWithoutPreview } from './services.js';

/**
 * What a run needs in order to gate a commit. Any error becomes a result, so that the status can give the reason.
 * With `app`, the task that starts the app, no preview is looked for.
 */
export function gateTasks(
  gate: Gate,
  wait: WaitOptions,
  app?: Task,
): Required<Pick<FlowSourceOptions, 'tasks' | 'recover'>> {
  const start = Date.now();
  return {
    tasks: [followCancellation(gate), openStatus(gate), app ?? waitForPreview(gate, wait)],
    recover(error, { suite, settings }) {
      const result = errorResult(error, settings, redactorFor(settings, suite));
      result.diagnostics.push(...suite.diagnostics);
      return { result: { ...result, durationMs: Date.now() - start } };
    },
  };
}

/** An interrupt closes the status as cancelled before it stops the flows, and the result must agree with the status. */
function followCancellation(gate: Gate): Task {
  let interrupt: AbortSignal | undefined;
  return {
    evenIfInvalid: true,
    setUp({ settings }) {
      interrupt = settings.signal;
      settings.signal = gate.signal;
    },
    tearDown: (result) =>
      result && interrupt?.aborted ? { ...result, status: 'error', message: CANCELLED, interrupted: true } : result,
  };
}

function openStatus(gate: Gate): Task {
  return {
    async setUp({ settings }) {
      if (settings.history !== undefined) checkWritable(settings.history, 'the history');
      await gate.status?.open();
      return undefined;
    },
  };
}

/** Finds what to test, and waits until it answers. */
function waitForPreview(gate: Gate, wait: WaitOptions): Task {
  let refusedWith: number | undefined;
  return {
    async setUp({ suite, settings }) {
      const deadline = Date.now() + wait.timeoutMs;
      // A base URL in the files may hold a secret that only the files name, which the gate's log does not know.
      const redact = redactorFor(settings, suite);
      const found = await findTargets(gate, suite, settings, wait, async ({ service, baseUrl, urls }, signal) => {
        const isPreview = !service || baseUrl !== undefined;
        for (const url of wait.waitFor === 'none' ? [] : urls) {
          const status = await waitUntilReady(url, {
            path: service ? service.readyPath : wait.readyPath,
            intervalMs: wait.intervalMs,
            timeoutMs: Math.max(0, deadline - Date.now()),
            headers: isPreview && !settings.withheld ? settings.previewHeaders : undefined,
            env: settings.env ?? process.env,
            signal,
            log: (line) => gate.log(redact(line)),
          });
          if (isPreview && (status === 401 || status === 403)) refusedWith = status;
        }
      });
      const skipped = found.find((each) => each.skipped)?.skipped;
      if (!skipped) return undefined;
      if (wait.onSkipped === 'fail' || !found.some(isBuilt)) {
        return { result: await resultOfSkip(gate, skipped, settings, wait), skipHistory: true };
      }
      await skipFlowsWithoutPreview(found, gate, suite, settings);
      return undefined;
    },
    tearDown: (result) => (result && refusedWith ? withProtectionWarning(result, refusedWith) : result),
  };
}

/** A 401 or 403 from an unknown host may be the app's own. If a step then fails with it too, suspect protection. */
function withProtectionWarning(result: RunResult, status: number): RunResult {
  if (!failuresOf(result).some(({ step, warn }) => !warn && step.response?.status === status)) return result;
  const message = `The base URL already answered ${status} when it was checked for readiness`;
  const hint = 'If that is deployment protection, give its header in preview-headers, or in --preview-header.';
  return { ...result, diagnostics: [...result.diagnostics, { message, hint, warn: true }] };
}

/** The result for a commit that the host did not build. It throws if the last commit that was checked failed. */
async function resultOfSkip(gate: Gate, build: Build, settings: RunSettings, wait: WaitOptions): Promise<RunResult> {
  const warnings = wait.onSkipped === 'pass' ? await checkEarlierCommits(gate, build) : [];
  const result = skippedResult(`${NOTHING_CHECKED}: the ${describeBuild(build)}`, settings, wait);
  return { ...result, diagnostics: [...result.diagnostics, ...warnings] };
}

export function skippedResult(
  message: string,
  settings: RunSettings,
  { onSkipped }: Pick<WaitOptions, 'onSkipped'>,
): RunResult {
  if (onSkipped === 'pass') return unrunResult('skipped', message, settings);
  return unrunResult('error', `${message}\nThat is an error because on-skipped-preview is "fail".`, settings);
}

export function errorResult(error: unknown, settings: RunSettings, redact = (text: string) => text): RunResult {
  const { message, hint } = diagnosticOf(error);
  return unrunResult('error', redact([message, hint].filter(Boolean).join('\n')), settings);
}
