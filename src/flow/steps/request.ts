import { isConstant } from '../../expression/template.js';
import { Fault } from '../../source/fault.js';
import { bodyFields, parameters } from '../request/body.js';
import { settingFields } from '../request/settings.js';
import { scriptsAround } from '../script.js';
import { optional, type Field } from '../shapes/object.js';
import { template } from '../shapes/templates.js';
import type { WrittenTemplate } from '../written.js';
import { checkFields, extractedNames } from './checks.js';
import { atMostOne, stepKind, type Readable } from './kind.js';
import { stream } from './stream.js';

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options'] as const;
const BODY_KEYS = Object.keys(bodyFields);

const verbFields = Object.fromEntries(
  VERBS.map((verb) => [
    verb,
    optional(template, `Send ${verb.toUpperCase()} to this URL, or to this path of the base URL.`),
  ]),
) as Record<(typeof VERBS)[number], Field<WrittenTemplate, false>>;

export const RESPONSE_SUBJECTS = [
  'status',
  'statusText',
  'url',
  'redirects',
  'httpVersion',
  'duration',
  'timings',
  'size',
  'body',
  'bytes',
  'cookies',
  'certificate',
  'baseline',
] as const;

const reads: Readable = { names: [...RESPONSE_SUBJECTS, 'headers'], content: true };

export const request = stepKind({
  kind: 'request',
  markers: [...VERBS, 'url'],
  fields: {
    ...verbFields,
    method: optional(template, 'Any HTTP method, with "url"; GET by default.'),
    url: optional(template, 'The URL, with "method".'),
    query: optional(parameters, 'Query parameters. A list repeats the name.'),
    ...bodyFields,
    stream: optional(stream, 'Read the answer as server-sent events or NDJSON: true, or { until, count or channel }.'),
    ...settingFields,
    ...checkFields,
  },
  complete(values, node, reader) {
    atMostOne(node, [...VERBS, 'url'], reader, 'A step sends one request. Start the next step with "- ".');
    atMostOne(node, BODY_KEYS, reader, 'A request has one body.');
    const verb = VERBS.find((key) => values[key]);
    const { method } = values;
    const target = verb ? values[verb] : values.url;
    if (!target) throw new Fault('The request has no URL');
    if (verb && method) reader.report(method.at, `"method" cannot stand beside "${verb}"`, 'Use "method" with "url".');
    if (method && isConstant(method.parsed) && !/^[\w!#$%&'*+.^`|~-]+$/.test(method.at.text)) {
      reader.report(method.at, `"${method.at.text}" is not an HTTP method`);
    }
    const label = `${method?.at.text.toUpperCase() ?? verb?.toUpperCase() ?? 'GET'} ${target.at.text}`;
    return { label, target, verb: verb?.toUpperCase() ?? 'GET' };
  },
  traits: {
    urls: ({ target }) => [target],
    sets: extractedNames,
    scripts: scriptsAround,
    isRetried: true,
    isCheck: true,
    takesDefaults: true,
    reads,
  },
});
