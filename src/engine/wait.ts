import { Fault, messageOf } from '../source/fault.js';
import { baseUrlsInFiles } from './base-url.js';
import { waitUntilReady } from './readiness.js';
import { redactorFor, unrunResult } from './run.js';
import { servicesToWaitFor } from './services.js';
import type { Task } from './tasks.js';

const INTERVAL_MS = 250;

/**
 * Waits for the run's base URL, or for those in the files, and for the services in use. `path` is polled below a base
 * URL. If one never answers, the run ends with an error.
 */
export function waitForBaseUrls(timeoutMs: number, path?: string): Task {
  return {
    async setUp({ suite, settings }) {
      const { baseUrl, previewHeaders, env = process.env, signal } = settings;
      const urls = baseUrl ? [baseUrl] : (await baseUrlsInFiles(suite, settings)).urls;
      try {
        const services = await servicesToWaitFor(suite, settings);
        const targets = [...urls.map((url) => ({ url, path, isPreview: true })), ...services];
        if (targets.length === 0) throw new Fault('--wait needs a base URL to wait for');
        const deadline = Date.now() + timeoutMs;
        for (const [index, { url, path, isPreview }] of targets.entries()) {
          const left = index === 0 ? timeoutMs : Math.max(0, deadline - Date.now());
          const headers = isPreview ? previewHeaders : undefined;
          await waitUntilReady(url, { path, headers, timeoutMs: left, intervalMs: INTERVAL_MS, env, signal });
        }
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
