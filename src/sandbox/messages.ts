// What passes between a sandbox and its thread.
import type { ScriptApi, ScriptInfo } from './calls.js';
import type { Image } from './image.js';

export interface Source {
  script: number;
  code: string;
}

/** The state that a flow's scripts have left in an interpreter. Any other interpreter can resume from it. */
export interface Parked {
  image: Image;
  /** The guest's address in that memory. */
  guest: number;
  /** The scripts that have run, whose functions may yet be called. */
  sources: (Source & { isLibrary: boolean })[];
}

export interface RunOrder extends Source {
  kind: 'run';
  /** The script that is likely to come next, to compile while its request is under way. */
  next?: Source;
  info: ScriptInfo;
  /** Answers to likely calls, sent ahead to save their round trips. */
  answers: Record<string, string>;
  resume?: Parked;
  /** The thread must be released after this script. */
  park: boolean;
}

/** The thread sleeps on `bell` while it waits for an answer, which comes as a message of text. */
export type Order = { kind: 'open'; api: ScriptApi; withChai?: boolean; bell: Int32Array } | RunOrder;

export interface Ending {
  /** Why the thread cannot be used again. */
  brokenBy?: string;
  parked?: Parked;
}

export interface Report {
  /** Calls that need no answer, oldest first. */
  told: string[];
  /** `pause` only waits until `told` is dealt with, so that a busy script cannot flood the main thread. */
  next: { kind: 'started' } | { kind: 'ask'; call: string } | { kind: 'pause' } | ({ kind: 'end' } & Ending);
}
