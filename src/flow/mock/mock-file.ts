import type { Span } from '../../source/source-file.js';
import type { Assertion } from '../assertion.js';
import { data, type Row } from '../data.js';
import { listOf, oneOrMore } from '../shapes/collections.js';
import { object, optional, required, type Field } from '../shapes/object.js';
import { integer, scalar, text } from '../shapes/scalars.js';
import { refine, type Shape } from '../shapes/shape.js';
import { atMostOne } from '../steps/kind.js';
import { entryOf } from '../../data/yaml/node.js';
import { conditions } from './incoming.js';
import { pathPattern, type PathPattern } from './path-pattern.js';
import { reply, type MockReply } from './reply.js';

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options'] as const;
const DEFAULT_PRIORITY = 10;

export interface MockRoute {
  /** Its `name`, or its method and path. */
  label: string;
  at: Span;
  /** In upper case. Left out, any method matches; the same goes for the path. */
  methods?: string[];
  path?: PathPattern;
  priority: number;
  when: Assertion[];
  reply: MockReply;
  /** The rows of its file's `data`. */
  data?: Row[];
}

const verbFields = Object.fromEntries(
  VERBS.map((verb) => [verb, optional(pathPattern, `Answer ${verb.toUpperCase()} requests for this path.`)]),
) as Record<(typeof VERBS)[number], Field<PathPattern, false>>;

const routeFields = object('a route', {
  ...verbFields,
  path: optional(pathPattern, 'Answer requests for this path, by any method or by "method".'),
  method: optional(oneOrMore(scalar), 'One or more methods, with "path".'),
  name: optional(text, 'What messages call the route.'),
  priority: optional(
    integer(1),
    `1 is tried first; ${DEFAULT_PRIORITY} by default. Equals are tried in written order.`,
  ),
  when: optional(conditions, 'Conditions on the request. All must hold.'),
  reply: optional(reply, 'The answer; an empty 200 by default.'),
});

const route: Shape<MockRoute> = refine(routeFields, (values, node, reader) => {
  if (node.kind === 'map') atMostOne(node, [...VERBS, 'path'], reader, 'Start the next route with "- ".');
  const verb = VERBS.find((key) => key in values);
  const method = entryOf(node, 'method')?.key;
  if (verb && method) reader.report(method, `"method" cannot stand beside "${verb}"`, 'Use "method" with "path".');
  for (const each of values.method ?? []) {
    if (!/^[A-Za-z-]+$/.test(each.text)) reader.report(each, `"${each.text}" is not an HTTP method`);
  }
  const methods = (verb ? [verb] : values.method?.map((each) => each.text))?.map((each) => each.toUpperCase());
  const path = values[verb ?? 'path'];
  const { name, priority = DEFAULT_PRIORITY, when = [] } = values;
  const label = name ?? `${methods?.join('|') ?? 'ANY'} ${path?.text ?? '/*'}`;
  return { label, at: node, methods, path, priority, when, reply: values.reply ?? { at: node } };
});

/** In the order in which they are tried. */
export const routes = refine(listOf(route), (all) => all.sort((a, b) => a.priority - b.priority));

export const mockFile = object('a mock file', {
  routes: required(routes, 'The first route that matches a request answers it. With none, all is answered 200.'),
  data: optional(data, 'Rows to answer from: a CSV, JSON or YAML file, or a list. Their columns are variables.'),
  description: optional(text, 'A note for readers of the file.'),
  $schema: optional(text, "The JSON Schema for an editor's checks."),
});
