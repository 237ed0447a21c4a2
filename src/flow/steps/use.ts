import { Fault } from '../../source/fault.js';
import { mapOf } from '../shapes/collections.js';
import { optional, required } from '../shapes/object.js';
import { boolean, scalar } from '../shapes/scalars.js';
import { value } from '../shapes/templates.js';
import { checkFields, extractedNames } from './checks.js';
import { stepKind } from './kind.js';

export const use = stepKind({
  kind: 'use',
  markers: ['use'],
  fields: {
    use: required(scalar, 'Run the flow in this file. What it extracts or sets comes back.'),
    with: optional(mapOf(value), 'Variables for the sub-flow.'),
    once: optional(boolean, 'Run it once for the whole run, for each different "with", and share the outcome.'),
    ...checkFields,
  },
  complete({ use }, _, reader) {
    if (!use) throw new Fault('The step names no file');
    return { label: `Use ${use.text}`, path: reader.workspace.resolve(use.text, use.file) };
  },
  traits: {
    urls: () => [],
    sets: extractedNames,
    scripts: () => [],
    isRetried: false,
    isCheck: false,
    takesDefaults: false,
    reads: { names: [], content: true },
  },
});
