import { parameters } from '../request/body.js';
import { settingFields } from '../request/settings.js';
import { scriptsAround } from '../script.js';
import { object, optional, required } from '../shapes/object.js';
import { duration } from '../shapes/scalars.js';
import { template } from '../shapes/templates.js';
import { checkFields, extractedNames } from './checks.js';
import { stepKind } from './kind.js';
import { request } from './request.js';

const hostedTest = object('"ghostInspector"', {
  test: required(template, "The test's id."),
  apiKey: required(template, 'The API key, as in "{{secrets.GHOST_INSPECTOR_KEY}}".'),
  startUrl: optional(template, 'Where the test starts, in place of its own: a URL, or a path of the base URL.'),
  apiUrl: optional(template, "The API's address; https://api.ghostinspector.com/v1 by default."),
  parameters: optional(parameters, 'Further options of the API, such as browser or region, and variables of the test.'),
  every: optional(duration, 'The pause between looks at the result; 5s by default.'),
});

export const ghostInspector = stepKind({
  kind: 'ghostInspector',
  markers: ['ghostInspector'],
  fields: {
    ghostInspector: required(hostedTest, 'Run a test that Ghost Inspector hosts, and fail when it fails.'),
    timeout: optional(duration, 'How long the test may take; 10m by default.'),
    after: settingFields.after,
    ...checkFields,
  },
  complete: ({ ghostInspector }) => ({ label: `Ghost Inspector test ${ghostInspector?.test?.at.text ?? ''}` }),
  traits: {
    urls: ({ ghostInspector }) => [ghostInspector?.startUrl],
    sets: extractedNames,
    scripts: scriptsAround,
    isRetried: true,
    isCheck: true,
    takesDefaults: false,
    reads: { ...request.traits.reads, names: request.traits.reads.names.filter((name) => name !== 'baseline') },
  },
});
