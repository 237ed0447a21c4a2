// What Linux tells about other processes. The probe in peak-memory.cjs reaches only those that run on Node.
import { readFileSync } from 'node:fs';

const TICKS_PER_SECOND = 100;
const POLL_MS = 20;

function readProc(file) {
  try {
    return readFileSync(`/proc/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** The CPU time of all children that have ended, with their threads. It is NaN on other systems. */
export function cpuSecondsOfChildren() {
  const fields = readProc('self/stat').split(') ').at(-1).split(' ');
  const [user, system] = fields.slice(13, 15).map(Number);
  return (user + system) / TICKS_PER_SECOND;
}

/** Watches a child's peak memory. The function that it returns stops watching, and gives the peak in kilobytes. */
export function watchPeak(pid) {
  let peak = 0;
  const read = () => (peak = Number(/VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? peak));
  const timer = setInterval(read, POLL_MS);
  return () => {
    clearInterval(timer);
    return peak;
  };
}
