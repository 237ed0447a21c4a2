import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { MB } from './size.js';

/** For both halves of the young generation together. */
const ENOUGH = 16 * MB;
const POLL_MS = 100;

/** For a process that is busy for long. V8 would otherwise take over twice the memory, for little speed. */
export function limitV8Memory(): void {
  // The mid-tier compiler needs up to 40 MB for one of our async functions, and the process never gives that back.
  setFlagsFromString('--no-maglev');
  // On Node 24 the young generation grows to 128 MB. Its maximum is fixed when Node starts, so its growth is stopped.
  const timer = setInterval(() => {
    const space = getHeapSpaceStatistics().find(({ space_name: name }) => name === 'new_space');
    if (space && space.space_size < ENOUGH) return;
    if (space) setFlagsFromString('--semi-space-growth-factor=1');
    clearInterval(timer);
  }, POLL_MS).unref();
}
