import { Fault } from '../source/fault.js';

export const WAIT_FOR = ['auto', 'deployment', 'status', 'check', 'url', 'none'] as const;
export const ON_SKIPPED = ['pass', 'fail'] as const;

/** The defaults that the Action's inputs and the command's flags share. */
export const DEFAULTS = { name: 'stepgate', waitTimeout: '10m', pollInterval: '5s', readyPath: '/' };

export const COMMIT_SHA = /^([\da-f]{40}|[\da-f]{64})$/i;

/** A URL would be appended like a path, and the app's 404 for it would count as ready. */
export function parseReadyPath(given: string, name: string): string {
  if (/^https?:\/\//i.test(given)) throw new Fault(`${name} must be a path below the base URL, such as /health`);
  return given;
}

export interface WaitOptions {
  waitFor: (typeof WAIT_FOR)[number];
  preview?: string;
  /** The services' previews, none of which is the base URL's unless `preview` names it. */
  othersPreviews?: string[];
  readyPath: string;
  timeoutMs: number;
  intervalMs: number;
  onSkipped: (typeof ON_SKIPPED)[number];
}
