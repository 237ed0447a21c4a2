import { Fault, messageOf } from '../source/fault.js';
import { baseUrlsInFiles } from './base-url.js';
import { waitUntilReady } from './readiness.js';
import { redactorFor, unrunResult } from './run.js';
import type { Task } from './tasks.js';

const INTERVAL_MS = 250;

/** Waits for the run's base URL, or for those in the files. If one never answers, the run ends with an error. */
export function waitForBaseUrls(timeoutMs: number): Task {
  return {
    async setUp({ suite, settings }) {
      const { baseUrl, env = process.env, signal } = settings;
      const urls = baseUrl ? [baseUrl] : (await baseUrlsInFiles(suite, settings)).urls;
      try {
        if (urls.length === 0) throw new Fault('--wait needs a base URL to wait for');
        for (const url of urls) await waitUntilReady(url, { timeoutMs, intervalMs: INTERVAL_MS, env, signal });
        return undefined;
      } catch (error) {
        if (!(error instanceof Fault) && !signal?.aborted) throw error;
        const lines = signal?.aborted ? ['The run was interrupted'] : [messageOf(error), (error as Fault).details.hint];
        const message = redactorFor(settings, suite)(lines.filter(Boolean).join('\n'));
        return { result: unrunResult('error', message, settings, suite.diagnostics) };
      }
    },
  };
}
