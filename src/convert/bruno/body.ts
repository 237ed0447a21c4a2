import path from 'node:path';
import { stripComments } from 'jsonc-parser/lib/esm/main.js';
import type { DataNode } from '../../data/data-node.js';
import { tryParseJson } from '../../expression/json.js';
import { FileReference, Pairs, type Field } from '../draft/fields.js';
import { contentTypeOf, setPastedBody } from '../draft/media.js';
import type { ReadAt } from '../draft/placeholders.js';
import type { Request } from '../draft/step.js';
import { code, text, unescaped, type Text } from '../draft/text.js';
import { enabledIn } from './tree.js';

const MEDIA_TYPES = new Map([
  ['json', 'application/json'],
  ['text', 'text/plain'],
  ['xml', 'application/xml'],
  ['sparql', 'application/sparql-query'],
]);

const withoutComments = (json: string): string => (/\/[/*]/.test(json) ? stripComments(json) : json);

/** Files are named relative to `root`, the collection's folder. Gives a script that must run last before the request, if any. */
export function readBody(
  body: DataNode,
  request: Request,
  read: ReadAt,
  root: string,
  exists: (file: string) => boolean,
): string | undefined {
  const type = body.has('query') ? 'graphql' : body.get('type').text;
  const data = body.get('data');
  const fileAt = (name: DataNode): FileReference | Text => {
    const file = path.resolve(root, name.text.replaceAll('\\', '/'));
    if (name.text.includes('{{')) return read(name);
    // As a template, a file that is missing fails its own step and does not stop the others.
    return exists(file) ? new FileReference(file) : text(code`${text(name.text)}`);
  };
  if (MEDIA_TYPES.has(type)) {
    const source = type === 'json' ? withoutComments(data.text) : data.text;
    setPastedBody(request, read(data, source), MEDIA_TYPES.get(type));
    // Bruno's client sends a body that is no JSON as a JSON string, which even a lenient server refuses.
    const sample = source.replace(/\{\{[^{}]*\}\}/g, '1');
    if (request.body.body && contentTypeOf(request).includes('application/json') && tryParseJson(sample) === undefined)
      return 'stepgate.quoteInvalidJson();';
  } else if (type === 'graphql') {
    const variables = withoutComments(body.get('variables').text).trim() || '{}';
    const head = JSON.stringify({ query: body.get('query').text }).slice(0, -1);
    if (!request.headers.get('content-type')) request.headers.add('Content-Type', text('application/json'));
    request.body = { body: text(read(body, head), ',"variables":', unescaped(read(body, variables)), '\n}') };
    if (variables.includes('{{') || tryParseJson(variables) === undefined) return 'stepgate.checkGraphqlVariables();';
  } else if (type === 'form-urlencoded') {
    const pairs = enabledIn(data).map((field) => ({
      name: text(field.get('name').text),
      value: read(field.get('value')),
    }));
    if (pairs.length > 0) request.body = { form: new Pairs(pairs) };
  } else if (type === 'multipart-form') {
    const parts = enabledIn(data).flatMap((field) => {
      const value = field.get('value');
      const type = field.get('contentType').filled ? text(field.get('contentType').text) : undefined;
      const contents: Field[] =
        field.get('type').text === 'file'
          ? value.oneOrMany.filter(({ filled }) => filled).map((name) => ({ file: fileAt(name), type }))
          : [type ? { value: read(value), type } : read(value)];
      return contents.map((content) => ({ name: text(field.get('name').text), value: content }));
    });
    if (!/^multipart\/(?!form-data)/i.test(contentTypeOf(request))) request.headers.remove('content-type');
    if (parts.length > 0) request.body = { multipart: new Pairs(parts) };
  } else if (type === 'file') {
    const chosen = data.items.find((file) => file.get('selected').flag && file.get('filePath').filled);
    if (!chosen) return undefined;
    request.headers.remove('content-type');
    if (chosen.get('contentType').filled) request.headers.add('Content-Type', read(chosen.get('contentType')));
    request.body = { bodyFile: fileAt(chosen.get('filePath')) };
  }
  return undefined;
}
