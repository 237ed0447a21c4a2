import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Worker, WorkerOptions } from 'node:worker_threads';

const distFile = (...parts: string[]): string => path.join(path.dirname(__dirname), ...parts);

export const assetPath = (name: string): string => distFile('assets', name);

/** The manual's index, which the package carries beside `dist`. */
export const manualPath = (): string => distFile('..', 'docs', 'README.md');

/** The text of `dist/assets/NAME`, built from the source file `*.asset.ts` or `*.asset.css` of the same name. */
export function readAsset(name: string): string {
  return readFileSync(assetPath(name), 'utf8');
}

export type WorkerKind = 'load' | 'query' | 'script';

/** Starts a thread that runs this kind's module from src/bundle.ts. It inherits none of our environment. */
export function startWorker(kind: WorkerKind, options: WorkerOptions = {}): Worker {
  // Most runs start no thread, and need not load the module.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  return new Worker(distFile('worker.js'), { env: {}, execArgv: [], ...options, workerData: kind });
}
