import type { DataNode } from '../../data/data-node.js';
import type { Format } from '../format.js';
import { recordingFlow } from '../recording/flow.js';
import { exchangeOf } from './entry.js';

export const har: Format = {
  name: 'HAR',
  recognises: (root) => root.get('log', 'entries').kind === 'list',
  read(root, context) {
    const entries = inOrderOfTime(root.get('log', 'entries').items);
    // A HAR that was written and not recorded has no responses at all, and is meant to be sent.
    const isRecorded = entries.some((entry) => entry.get('response', 'status').number);
    const exchanges = entries.map((entry) => exchangeOf(entry, isRecorded));
    return { flows: [recordingFlow(root, exchanges, context)] };
  },
};

/** The format leaves sorting to the reader, and Chrome writes what the panel shows. */
function inOrderOfTime(entries: readonly DataNode[]): readonly DataNode[] {
  const timed = entries.map((entry) => ({ entry, time: Date.parse(entry.get('startedDateTime').text) }));
  if (timed.some(({ time }) => Number.isNaN(time))) return entries;
  return timed.sort((one, other) => one.time - other.time).map(({ entry }) => entry);
}
