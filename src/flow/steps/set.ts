import { Fault } from '../../source/fault.js';
import { mapOf } from '../shapes/collections.js';
import { optional } from '../shapes/object.js';
import { value } from '../shapes/templates.js';
import { checkFields } from './checks.js';
import { READS_NOTHING, stepKind, type Readable } from './kind.js';

/** What a step that has only `assert` reads. A stray dash is the usual reason why it asks for a response. */
export const READS_IN_LONE_ASSERT: Readable = {
  ...READS_NOTHING,
  noResponseHint:
    'The dash before "assert" starts a new step, which sends no request. To check the step above, remove it.',
};

export const set = stepKind({
  kind: 'set',
  markers: ['set', 'assert'],
  fields: {
    set: optional(mapOf(value), 'Variables to set, in order. The values are templates.'),
    assert: checkFields.assert,
  },
  complete({ set, assert }, _, reader) {
    if (set?.length) return { label: `Set ${set.map(({ name }) => name.text).join(', ')}` };
    if (!assert?.length && reader.diagnostics.length === 0) throw new Fault('This step sets and asserts nothing');
    return { label: 'Assert' };
  },
  traits: {
    urls: () => [],
    sets: ({ set = [] }) => set.map(({ name }) => name.text),
    scripts: () => [],
    isRetried: false,
    isCheck: false,
    takesDefaults: false,
    reads: READS_NOTHING,
  },
});
