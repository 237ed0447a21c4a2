import { formatDuration } from '../../source/duration.js';
import { required } from '../shapes/object.js';
import { duration } from '../shapes/scalars.js';
import { READS_NOTHING, stepKind } from './kind.js';

export const wait = stepKind({
  kind: 'wait',
  markers: ['wait'],
  fields: { wait: required(duration, 'Pause for this long.') },
  complete: ({ wait }) => ({ label: `Wait ${formatDuration(wait)}` }),
  traits: {
    urls: () => [],
    sets: () => [],
    scripts: () => [],
    isRetried: false,
    isCheck: false,
    takesDefaults: false,
    reads: READS_NOTHING,
  },
});
