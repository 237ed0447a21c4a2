import { withHistory } from '../monitor/history/history.js';
import { waitUntilReady } from '../engine/readiness.js';
import { runSuite, unrunResult } from '../engine/run.js';
import type { Suite } from '../engine/suite.js';
import { checkWritable } from '../source/writable.js';
import { failuresOf } from '../report/failures.js';
import { RunInputs } from '../run/inputs.js';
import type { RunSettings } from '../run/options.js';
import type { RunResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { diagnosticOf } from '../source/fault.js';
import { CANCELLED, type Gate } from './gate.js';
import type { WaitOptions } from './options.js';
import { describeBuild } from './preview/build.js';
import { findTarget } from './target.js';

/** Sets `pending`, waits for the target and runs the flows. Whatever goes wrong is in the result. */
export async function checkCommit(gate: Gate, suite: Suite, given: RunSettings, wait: WaitOptions): Promise<RunResult> {
  const { signal } = gate;
  // A base URL in the files may hold a secret that only they name.
  const { secrets } = new RunInputs(given, suite.sources);
  const log = (line: string): void => gate.log(secrets.redact(line));
  const settings = { ...given, signal };
  const start = Date.now();
  let result: RunResult;
  let refusal: number | undefined;
  try {
    if (suite.valid) {
      if (settings.history !== undefined) checkWritable(settings.history, 'the history');
      await gate.status?.open();
      const deadline = Date.now() + wait.timeoutMs;
      const { baseUrl, urls, skipped } = await findTarget(gate, suite, settings, wait);
      if (skipped) return skippedResult(`Nothing was checked: the ${describeBuild(skipped)}`, settings, wait);
      settings.baseUrl = baseUrl;
      const { previewHeaders, withheld, env = process.env } = settings;
      const headers = withheld ? undefined : previewHeaders;
      for (const url of wait.waitFor === 'none' ? [] : urls) {
        const timeoutMs = Math.max(0, deadline - Date.now());
        const status = await waitUntilReady(url, {
          path: wait.readyPath,
          intervalMs: wait.intervalMs,
          timeoutMs,
          headers,
          env,
          signal,
          log,
        });
        if (status === 401 || status === 403) refusal = status;
      }
    }
    result = await runSuite(suite, settings);
    if (refusal) result.diagnostics.push(...protectionWarning(result, refusal));
  } catch (error) {
    result = { ...errorResult(error, settings, (text) => secrets.redact(text)), durationMs: Date.now() - start };
    result.diagnostics.push(...suite.diagnostics);
    if (!given.signal?.aborted) result = await withHistory(result, settings.history);
  }
  // The status was closed at the signal, and the result must not say otherwise.
  return given.signal?.aborted ? { ...result, status: 'error', message: CANCELLED, interrupted: true } : result;
}

/** Protection that no host's marks give away looks like the app's own refusal, until the flows meet it too. */
function protectionWarning(result: RunResult, status: number): Diagnostic[] {
  if (!failuresOf(result).some(({ step, warn }) => !warn && step.response?.status === status)) return [];
  const hint = 'If that is deployment protection, give its header in preview-headers, or in --preview-header.';
  return [{ message: `The base URL already answered ${status} when it was checked for readiness`, hint, warn: true }];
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
