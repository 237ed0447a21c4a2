import { Fault } from '../../source/fault.js';
import { conditions, READS_REQUEST } from '../mock/incoming.js';
import { settingFields } from '../request/settings.js';
import { scriptsAround } from '../script.js';
import { optional, required } from '../shapes/object.js';
import { duration, scalar } from '../shapes/scalars.js';
import { checkFields, extractedNames } from './checks.js';
import { stepKind } from './kind.js';

export const receive = stepKind({
  kind: 'receive',
  markers: ['receive'],
  fields: {
    receive: required(
      scalar,
      'Take the next request to this mock or message on this channel, also one that came before the step began.',
    ),
    when: optional(conditions, 'Take only a request or message for which all of these hold.'),
    timeout: optional(duration, 'How long to wait; 30s by default.'),
    snapshot: optional(
      settingFields.snapshot.shape,
      "Compare the JSON shape of a channel's message with the stored one.",
    ),
    after: settingFields.after,
    ...checkFields,
  },
  complete({ receive }) {
    if (!receive) throw new Fault('The step names no mock or channel');
    return { label: `Receive on ${receive.text}` };
  },
  traits: {
    urls: () => [],
    sets: extractedNames,
    scripts: scriptsAround,
    isRetried: true,
    isCheck: true,
    takesDefaults: false,
    reads: READS_REQUEST,
  },
});
