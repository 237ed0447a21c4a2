import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { Deadline } from '../../src/http/deadline.js';

test('a signal has a listener only while a request is in flight', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  new Deadline(60_000, signal).release();
  expect(getEventListeners(signal, 'abort')).toEqual([]);

  const first = new Deadline(60_000, signal);
  const second = new Deadline(60_000, signal);
  first.release();
  const waiting = second.wait(
    () => 'reading',
    () => new Promise(() => {}),
  );
  controller.abort();
  await expect(waiting).rejects.toThrow('Interrupted while reading');
  second.release();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
