import { scripts } from '../script.js';
import { required } from '../shapes/object.js';
import { checkFields } from './checks.js';
import { READS_NOTHING, stepKind } from './kind.js';

export const script = stepKind({
  kind: 'script',
  markers: ['script'],
  fields: { script: required(scripts, 'JavaScript to run, or { file }.'), assert: checkFields.assert },
  complete: () => ({ label: 'Script' }),
  traits: {
    urls: () => [],
    sets: () => [],
    scripts: ({ script }) => script ?? [],
    isRetried: false,
    isCheck: false,
    takesDefaults: false,
    reads: READS_NOTHING,
  },
});
