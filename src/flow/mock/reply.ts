import { isConstant } from '../../expression/template.js';
import type { Span } from '../../source/source-file.js';
import { bodyFields, parameters } from '../request/body.js';
import { object, optional, type Values } from '../shapes/object.js';
import { duration, oneOf } from '../shapes/scalars.js';
import { refine, type Reader, type Shape } from '../shapes/shape.js';
import { template } from '../shapes/templates.js';
import { atMostOne } from '../steps/kind.js';
import { entryOf, type Node, type ScalarNode } from '../../data/yaml/node.js';

export const isReplyStatus = (text: string): boolean => /^[2-5]\d\d$/.test(text);

const replyFields = {
  status: optional(template, 'The status code; 200 by default.'),
  headers: optional(parameters, 'Response headers. A list repeats the name.'),
  json: bodyFields.json,
  body: bodyFields.body,
  bodyFile: bodyFields.bodyFile,
  delay: optional(duration, 'Wait this long before answering.'),
  template: optional(oneOf('blazemeter'), 'Read the texts of the reply as ${...} templates, in place of {{ }}.'),
};

export type MockReply = Values<typeof replyFields> & { at: Span };

const fields = object('a reply', replyFields);

export const reply: Shape<MockReply> = refine({ schema: fields.schema, read: readFields }, (values, node, reader) => {
  if (node.kind === 'map') atMostOne(node, ['json', 'body', 'bodyFile'], reader, 'A reply has one body.');
  const { status, headers = [] } = values;
  const isFixed = status && isConstant(status.parsed) && !(values.template && status.at.text.includes('${'));
  if (isFixed && !isReplyStatus(status.at.text)) {
    reader.report(status.at, `"status" must be a number from 200 to 599, and is "${status.at.text}"`);
  }
  for (const { name } of headers) {
    if (/^[\w!#$%&'*+.^`|~-]+$/.test(name.at.text)) continue;
    reader.report(name.at, `"${name.at.text}" is not a valid header name`);
  }
  return { ...values, at: node };
});

function readFields(node: Node, reader: Reader, key: string): Values<typeof replyFields> {
  if (!entryOf(node, 'template')) return fields.read(node, reader, key);
  // In another template language `{{` is plain text, so it is hidden while our own parser looks.
  const originals = new Map<ScalarNode, string>();
  const values = fields.read(withoutBraces(node, originals), reader, key);
  for (const [copy, text] of originals) copy.text = text;
  reader.later(node, async () => {
    const { checkTemplates } = await import('./blazemeter/check.js');
    await checkTemplates(values, reader);
  });
  return values;
}

function withoutBraces(node: Node, originals: Map<ScalarNode, string>): Node {
  if (node.kind === 'list') return { ...node, items: node.items.map((item) => withoutBraces(item, originals)) };
  if (node.kind === 'map') {
    const entries = node.entries.map(({ key, value }) => ({ key, value: withoutBraces(value, originals) }));
    return { ...node, entries };
  }
  const copy = { ...node, text: node.text.replaceAll('{{', '  ') };
  originals.set(copy, node.text);
  return copy;
}
