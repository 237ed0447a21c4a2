import { timerGlobals } from '../core/tasks.js';
import { runTest } from '../core/tests.js';

const waiting: (() => void)[] = [];

/** In JetBrains's client, tests run after the script that holds them, so they see all that it has set. */
export function addTest(name: unknown, body: () => unknown): void {
  const { stack } = new Error();
  if (waiting.length === 0) timerGlobals.setImmediate(runTests);
  // A test gets no `done`.
  waiting.push(() => runTest(name, typeof body === 'function' ? () => body() : body, stack));
}

export function runTests(): void {
  while (waiting.length > 0) waiting.shift()?.();
}
