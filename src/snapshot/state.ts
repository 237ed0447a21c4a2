import type { PathRule, SnapshotSetting } from '../flow/snapshot.js';
import type { RunContext } from '../run/context.js';
import type { Job } from '../run/plan.js';
import type { StepRecord } from '../run/step-record.js';
import { cached } from '../source/cached.js';
import type { Snapshot } from './file.js';
import type { ResponseShape } from './shape.js';

/** What one step got. A step that has no snapshot has no responses. */
export interface Recorded {
  responses: ResponseShape[];
  setting?: SnapshotSetting;
}

/** A picture that `--update-snapshots` will write. Without `png`, the stored one still matches. */
export interface NewPicture {
  file: string;
  png?: Buffer;
}

/** What the snapshots of a run share. */
export interface SnapshotState {
  files: Map<string, Promise<Snapshot | undefined>>;
  /** What the last attempt of each job got, by the steps' keys. */
  recorded: Map<Job, Map<string, Recorded>>;
  /** The pictures that each attempt of a step took for a snapshot. */
  picturesByRecord: WeakMap<StepRecord, NewPicture[]>;
  pictures: Map<Job, NewPicture[]>;
  /** The first picture that an update took for each file, and which action of which job took it. */
  firstPictures: Map<string, { png: Buffer; id: string }>;
  applied: Set<PathRule>;
  matched: Set<PathRule>;
}

const states = new WeakMap<RunContext, SnapshotState>();

export function stateOf(run: RunContext): SnapshotState {
  return cached(states, run, () => ({
    files: new Map(),
    recorded: new Map(),
    picturesByRecord: new WeakMap(),
    pictures: new Map(),
    firstPictures: new Map(),
    applied: new Set(),
    matched: new Set(),
  }));
}
