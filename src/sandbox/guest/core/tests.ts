import type { Failure, TestInStack } from '../../calls.js';
import { failureOf } from './failures.js';
import { tellTest } from './host.js';
import { isFollowingVendor } from './idle-checks.js';

export type TestBody = (done: (error?: unknown) => void) => unknown;

const RETURNED_FALSE = 'The test returned false, which this script API ignores. Write expect(a).to.equal(b)';

const running = new Set<TestInStack>();

/** A body that takes a parameter is given a `done` callback; one that returns a promise is waited for. */
export function test(name: unknown, body: TestBody): void {
  runTest(name, body, new Error().stack);
}

/** `stack` gives the test its place in the script. */
export function runTest(name: unknown, body: TestBody, stack: string | undefined): void {
  const report: TestInStack = { name: String(name), stack };
  const end = (failure?: Failure): void => {
    // A failure counts even after `done` was called.
    if (running.delete(report) || failure) tellTest({ ...report, failure });
  };
  const fail = (thrown: unknown): void => end(failureOf(thrown));
  running.add(report);
  try {
    if (typeof body !== 'function') throw new TypeError('A test needs a function after its name');
    const result = body((error) => (error ? fail(error) : end()));
    const returned = (value: unknown): void => {
      if (value === false && !isFollowingVendor()) return end({ message: 'The test returned false' });
      if (body.length === 0) end();
      if (value === false) tellTest({ ...report, warn: true, failure: { message: RETURNED_FALSE } });
    };
    if (result instanceof Promise) result.then(returned, fail);
    else returned(result);
  } catch (thrown) {
    fail(thrown);
  }
}

export function failUnfinishedTests(): void {
  const message = 'The test timed out: it waits for a promise that never settles, or never calls done';
  for (const report of running) tellTest({ ...report, failure: { message } });
  running.clear();
}
