import { KB, MB } from '../source/size.js';

export const TIME_LIMIT_MS = 10_000;
export const MEMORY_LIMIT = 256 * MB;

/** This limit applies to each run of a script. */
export const LOG_LIMIT = { entries: 1000, characters: 1000 * KB };
export const TEST_LIMIT = 10_000;
export const SEND_LIMIT = 100;

export const limitMessages = {
  time: `The script timed out: it ran for longer than the limit of ${TIME_LIMIT_MS / 1000} s`,
  memory: `The script ran out of memory: it needs more than the limit of ${MEMORY_LIMIT / MB} MB`,
  stack: 'The script is nested too deeply: stack overflow',
};
