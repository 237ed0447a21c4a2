import { isConstant } from '../../expression/template.js';
import { Fault } from '../../source/fault.js';
import { didYouMean } from '../../source/suggest.js';
import type { Assertion } from '../assertion.js';
import { bodyFields } from '../request/body.js';
import { settingFields } from '../request/settings.js';
import { scriptsAround } from '../script.js';
import { oneOrMore } from '../shapes/collections.js';
import { optional, required } from '../shapes/object.js';
import { boolean, scalar } from '../shapes/scalars.js';
import type { Reader } from '../shapes/shape.js';
import { filePath, template } from '../shapes/templates.js';
import { checkFields, extractedNames } from './checks.js';
import { atMostOne, stepKind } from './kind.js';
import { channelName, stream } from './stream.js';

/** In the order of their codes. */
export const GRPC_STATUSES = [
  'OK',
  'CANCELLED',
  'UNKNOWN',
  'INVALID_ARGUMENT',
  'DEADLINE_EXCEEDED',
  'NOT_FOUND',
  'ALREADY_EXISTS',
  'PERMISSION_DENIED',
  'RESOURCE_EXHAUSTED',
  'FAILED_PRECONDITION',
  'ABORTED',
  'OUT_OF_RANGE',
  'UNIMPLEMENTED',
  'INTERNAL',
  'UNAVAILABLE',
  'DATA_LOSS',
  'UNAUTHENTICATED',
];

/** The end of a method's URL: the service's full name, and the method's. */
export const METHOD_PATH = /(?:^|\/)([A-Za-z_][\w.]*)\/([A-Za-z_]\w*)$/;
export const METHOD_HINT = 'Write it as package.Service/Method.';

const SUBJECTS = [
  'status',
  'statusText',
  'headers',
  'trailers',
  'url',
  'duration',
  'timings',
  'size',
  'body',
  'cookies',
  'certificate',
  'baseline',
];

const { headers, auth, timeout, maxResponseSize, tls, proxy, cookies, snapshot, requiresAuth, before, after } =
  settingFields;

export const grpc = stepKind({
  kind: 'grpc',
  markers: ['grpc'],
  fields: {
    grpc: required(template, 'Call this gRPC method, written as package.Service/Method, on the base URL.'),
    json: optional(bodyFields.json.shape, 'The message, as proto JSON; an empty one by default.'),
    proto: optional(
      oneOrMore(filePath),
      "The .proto file with the service, or a list. Without it, the server's reflection is asked.",
    ),
    importPaths: optional(oneOrMore(scalar), 'The folders in which the imports of "proto" start.'),
    stream: optional(stream, 'Read a stream of answers: true for all of them, or { until }, { count } or { channel }.'),
    channel: optional(channelName, 'Keep the call open under this name, for "send", "receive" and "close" steps.'),
    ...{ headers, auth, timeout, maxResponseSize, tls, proxy, cookies, snapshot, requiresAuth, before, after },
    allowErrorStatus: optional(boolean, 'Do not fail on a status other than "OK".'),
    ...checkFields,
  },
  complete(values, node, reader) {
    const { grpc: target, proto, importPaths, assert = [] } = values;
    if (!target) throw new Fault('The step names no method');
    if (isConstant(target.parsed) && !METHOD_PATH.test(target.at.text))
      reader.report(target.at, `"${target.at.text}" is not a gRPC method`, METHOD_HINT);
    if (importPaths?.[0] && !proto) reader.report(importPaths[0], '"importPaths" means nothing without "proto"');
    atMostOne(node, ['stream', 'channel'], reader, 'A channel\'s messages are read by "receive" steps.');
    if (values.channel ?? values.stream?.channel) {
      for (const { key } of node.entries.filter((entry) => /^(assert|extract|after|snapshot)$/.test(entry.key.text)))
        reader.report(
          key,
          `"${key.text}" has no answer to read where a channel is opened`,
          'Check the messages in a "receive" step, and the status in a "close" step.',
        );
    }
    for (const assertion of assert) checkStatusName(assertion, reader);
    return { label: `gRPC ${target.at.text}`, target };
  },
  traits: {
    urls: ({ target }) => [target],
    sets: extractedNames,
    scripts: scriptsAround,
    isRetried: true,
    isCheck: true,
    takesDefaults: true,
    reads: { names: SUBJECTS, content: true },
  },
});

/** `status != "NOTFOUND"` could never fail, and `status == 200` never pass. */
function checkStatusName({ condition: { at } }: Assertion, reader: Reader): void {
  const [, quoted, number] = /^status\s*[!=]=\s*(?:["'](\w+)["']|(\d+))\s*$/.exec(at.text) ?? [];
  const name = quoted ?? number;
  if (name === undefined || GRPC_STATUSES.includes(name)) return;
  const hint =
    didYouMean(name.toUpperCase(), GRPC_STATUSES) ??
    `Write its name, as in: status == "${GRPC_STATUSES[Number(name)] ?? 'OK'}"`;
  reader.report(at, `${name} is not the name of a gRPC status`, hint);
}
