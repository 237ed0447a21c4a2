import { existsSync } from 'node:fs';
import path from 'node:path';
import { contentTypeOfFile } from '../../http/multipart.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { listOf, mapOf, oneOrMore } from '../shapes/collections.js';
import { object, optional } from '../shapes/object.js';
import { either, mismatch, nullable, refine, type Shape } from '../shapes/shape.js';
import { filePath, template, value } from '../shapes/templates.js';
import type { WrittenTemplate } from '../written.js';
import { graphql } from './graphql.js';

export interface Parameter {
  name: WrittenTemplate;
  /** Null where the name is to be left out. */
  values: WrittenTemplate[] | null;
}

/** Headers, query parameters or form fields. A list repeats the name. */
export const parameters: Shape<Parameter[]> = refine(mapOf(nullable(oneOrMore(template))), (entries, _, reader) =>
  entries.map(({ name, value }) => ({ name: template.read(name, reader, name.text), values: value })),
);

export interface Part {
  file?: WrittenTemplate;
  value?: WrittenTemplate;
  type?: WrittenTemplate;
  filename?: WrittenTemplate;
}

const partFields = object('a multipart part', {
  file: optional(filePath, 'A file to send.'),
  value: optional(template, 'Text to send.'),
  type: optional(template, "The part's content type."),
  filename: optional(template, 'The file name that the server sees.'),
});

const existsBeside = ({ at }: WrittenTemplate, name: string): boolean =>
  existsSync(path.join(path.dirname(at.file.path), name));

const part = either<Part>({
  scalar: refine(template, (text, _, reader) => {
    // In curl, "@" starts a file's name. Here it is text, as in a user's handle.
    const [, file] = /^@([^\s;]+)/.exec(text.at.text) ?? [];
    if (file && (/[/\\]/.test(file) || contentTypeOfFile(file) !== contentTypeOfFile('') || existsBeside(text, file))) {
      const message = `This part is sent as the text "${text.at.text}", not as a file`;
      const hint = `To upload the file, write { file: ${file} }. To send this text, write { value: "${text.at.text}" }.`;
      reader.diagnostics.push({ ...locate(text.at), message, hint, warn: true });
    }
    return { value: text };
  }),
  map: refine(partFields, (values) => {
    if ('file' in values === 'value' in values) throw new Fault('A multipart part takes either "file" or "value"');
    return values;
  }),
});

const onePart = refine(part, (one) => [one]);
const parts: Shape<Part[]> = {
  ...either({ scalar: onePart, map: onePart, list: listOf(part) }),
  schema: { anyOf: [part.schema, listOf(part).schema] },
};

const bodyText: Shape<WrittenTemplate> = {
  schema: template.schema,
  read(node, reader, key) {
    if (node.kind !== 'scalar') throw mismatch(node, key, 'text', 'To send it as JSON, write "json" for "body".');
    return template.read(node, reader, key);
  },
};

/** A request has at most one of these. */
export const bodyFields = {
  json: optional(value, 'A JSON body. A text that is one template and nothing else keeps its type.'),
  form: optional(parameters, 'A URL-encoded form. A list repeats the name.'),
  multipart: optional(mapOf(parts), 'A multipart form: name to text, to { file, type, filename }, or to a list.'),
  graphql: optional(
    graphql,
    'A GraphQL query, or { query or file, variables }. An "errors" member fails it, unless an assertion reads $.errors.',
  ),
  body: optional(bodyText, 'A text body. Templates are escaped for its content type.'),
  bodyFile: optional(filePath, 'A file, sent as it is.'),
};
