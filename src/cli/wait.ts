import { baseUrlsInFiles } from '../engine/base-url.js';
import { withHistory } from '../monitor/history/history.js';
import { waitUntilReady } from '../engine/readiness.js';
import { redactorFor, unrunResult } from '../engine/run.js';
import type { Suite } from '../engine/suite.js';
import type { RunSettings } from '../run/options.js';
import type { RunResult } from '../run/result.js';
import { Fault, messageOf } from '../source/fault.js';

const INTERVAL_MS = 250;

/** Waits for the run's base URL, or for those in the files. Gives the run's result where one never answers. */
export async function waitForBaseUrls(
  suite: Suite,
  settings: RunSettings,
  timeoutMs: number,
): Promise<RunResult | undefined> {
  const { baseUrl, env = process.env, signal, history } = settings;
  const urls = baseUrl ? [baseUrl] : (await baseUrlsInFiles(suite, settings)).urls;
  try {
    if (urls.length === 0) throw new Fault('--wait needs a base URL to wait for');
    for (const url of urls) await waitUntilReady(url, { timeoutMs, intervalMs: INTERVAL_MS, env, signal });
    return undefined;
  } catch (error) {
    if (!(error instanceof Fault) && !signal?.aborted) throw error;
    const lines = signal?.aborted ? ['The run was interrupted'] : [messageOf(error), (error as Fault).details.hint];
    const message = redactorFor(settings, suite)(lines.filter(Boolean).join('\n'));
    return withHistory(unrunResult('error', message, settings, suite.diagnostics), history);
  }
}
