import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { assertions, type Assertion } from '../assertion.js';
import { either, type Shape } from '../shapes/shape.js';
import type { Readable } from '../steps/kind.js';
import type { Node } from '../../data/yaml/node.js';

export const REQUEST_SUBJECTS = [
  'method',
  'url',
  'path',
  'params',
  'query',
  'cookies',
  'form',
  'auth',
  'body',
  'bytes',
  'size',
] as const;

export const READS_REQUEST: Readable = { names: [...REQUEST_SUBJECTS, 'headers'], content: true, of: 'request' };

const one: Shape<Assertion[]> = {
  schema: assertions.schema.items as Shape<unknown>['schema'],
  read: (node, reader, key) => assertions.read({ ...node, kind: 'list', items: [node] }, reader, key),
};

const oneOrMany = either({ list: assertions, scalar: one, map: one });

/** Unquoted, YAML takes `[[PATH, equalTo(VALUE)]]` for lists, so their source is read. */
function refuseBlazeMeterMatcher(node: Node): void {
  const text = node.kind === 'scalar' ? node.text : node.file.text.slice(node.offset, node.offset + node.length);
  const [, path, matcher, operand] = /^\[\[ *([$/].*), *(equalTo|matching)\((.*)\)[ \]]*$/.exec(text.trim()) ?? [];
  if (!path) return;
  const subject = path.startsWith('$') ? path : `xpath(${JSON.stringify(path)})`;
  const test =
    matcher === 'equalTo' ? `== ${JSON.stringify(operand)}` : `matches ${JSON.stringify(`^(?:${operand})$`)}`;
  throw new Fault("A condition is an expression, and this is BlazeMeter's notation", {
    ...locate(node),
    hint: `Write ${subject} ${test}`,
  });
}

/** What a request must satisfy: written as assertions are, or one by itself. */
export const conditions: Shape<Assertion[]> = {
  schema: { anyOf: [assertions.schema, one.schema] },
  read(node, reader, key) {
    for (const each of node.kind === 'list' ? [node, ...node.items] : [node]) refuseBlazeMeterMatcher(each);
    const all = oneOrMany.read(node, reader, key);
    for (const { warn, condition } of all) if (warn) reader.report(condition.at, `"warn" means nothing in "${key}"`);
    return all;
  },
};
