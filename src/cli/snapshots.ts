import { printableLine } from '../report/printable.js';
import type { RunSettings } from '../run/options.js';
import { Fault } from '../source/fault.js';

interface SnapshotFlags {
  updateSnapshots?: boolean;
  github?: boolean;
  shard?: string;
}

/** The settings for `--update-snapshots`, and the lines to print when the run has ended. */
export function snapshotUpdate({ updateSnapshots, github, shard }: SnapshotFlags): {
  settings: RunSettings;
  summary: () => string;
} {
  if (updateSnapshots && github) {
    const hint = 'An update accepts every change, so it is no gate. Update on your own machine, and commit the files.';
    throw new Fault('--update-snapshots cannot be used with --github', { hint });
  }
  if (updateSnapshots && shard !== undefined) {
    const hint = "A shard may have only some rows of a flow's data, and would overwrite what the others recorded.";
    throw new Fault('--update-snapshots cannot be used with --shard', { hint });
  }
  const sentences: string[] = [];
  return {
    settings: { updateSnapshots, onSnapshotUpdate: (sentence) => sentences.push(sentence) },
    summary: () => sentences.map((sentence) => `${printableLine(sentence)}\n`).join(''),
  };
}
