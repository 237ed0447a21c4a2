import type { WorkerKind } from './source/bundled.js';

// The launchers in dist/ call these. Each imports only the code that it runs.

export { runFlows } from './index.js';

export const cli = async (): Promise<void> => (await import('./cli/main.js')).main();

export const action = async (): Promise<void> => (await import('./action/main.js')).main();

export const post = async (): Promise<void> => (await import('./action/post.js')).post();

const workers: Record<WorkerKind, () => Promise<{ serve: () => void }>> = {
  load: () => import('./engine/load/load.worker.js'),
  query: () => import('./expression/query.worker.js'),
  script: () => import('./sandbox/script.worker.js'),
};

export const worker = async (kind: WorkerKind): Promise<void> => (await workers[kind]()).serve();
