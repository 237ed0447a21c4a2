import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { MB } from './size.js';

/** For both of its halves together. */
const ENOUGH = 16 * MB;
const POLL_MS = 100;

/**
 * Keeps V8's space for short-lived objects small in a process that is busy for long. Left alone, it grows to 128 MB on
 * Node 24, for little speed. Its maximum is fixed when Node starts, so its growth is stopped instead.
 */
export function limitYoungGeneration(): void {
  const timer = setInterval(() => {
    const space = getHeapSpaceStatistics().find(({ space_name: name }) => name === 'new_space');
    if (space && space.space_size < ENOUGH) return;
    if (space) setFlagsFromString('--semi-space-growth-factor=1');
    clearInterval(timer);
  }, POLL_MS).unref();
}
