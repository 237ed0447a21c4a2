import { Fault } from '../../source/fault.js';
import { parameters } from '../request/body.js';
import { graphql } from '../request/graphql.js';
import { settingFields } from '../request/settings.js';
import { scriptsAround } from '../script.js';
import { oneOrMore } from '../shapes/collections.js';
import { optional, required } from '../shapes/object.js';
import { duration, size } from '../shapes/scalars.js';
import { template, value } from '../shapes/templates.js';
import { checkFields, extractedNames } from './checks.js';
import { stepKind } from './kind.js';
import { request } from './request.js';
import { channelName } from './stream.js';

const { headers, auth, followRedirects, tls, proxy, cookies, allowErrorStatus, requiresAuth, before, after } =
  settingFields;

export const websocket = stepKind({
  kind: 'websocket',
  markers: ['websocket'],
  fields: {
    websocket: required(template, 'Open a WebSocket at this URL, or at this path of the base URL.'),
    channel: optional(channelName, 'Keep it open under this name, for "send", "receive" and "close" steps.'),
    protocols: optional(oneOrMore(template), 'The subprotocols to offer. The server must choose one.'),
    graphql: optional(graphql, 'Subscribe to this over graphql-transport-ws. The messages are then its results.'),
    connectionParams: optional(value, 'With "graphql", the payload of connection_init, such as a token.'),
    query: optional(parameters, 'Query parameters. A list repeats the name.'),
    timeout: optional(duration, 'For connecting and the handshake together; 30s by default.'),
    maxResponseSize: optional(size, 'The most that may wait in the channel; 50MB by default.'),
    ...{ headers, auth, followRedirects, tls, proxy, cookies, allowErrorStatus, requiresAuth, before, after },
    ...checkFields,
  },
  complete(values, node, reader) {
    const { websocket: target } = values;
    if (!target) throw new Fault('The step has no URL');
    if ('graphql' in values && !('channel' in values))
      reader.report(node, 'A subscription needs a "channel"', 'Name one, and read its results with "receive".');
    if ('connectionParams' in values && !('graphql' in values))
      reader.report(node, '"connectionParams" means nothing without "graphql"');
    return { label: `WebSocket ${target.at.text}`, target };
  },
  traits: {
    urls: ({ target }) => [target],
    sets: extractedNames,
    scripts: scriptsAround,
    isRetried: true,
    isCheck: true,
    takesDefaults: true,
    reads: request.traits.reads,
  },
});
