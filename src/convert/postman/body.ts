import { statSync } from 'node:fs';
import path from 'node:path';
import { createScanner } from 'jsonc-parser/lib/esm/main.js';
import type { DataNode } from '../../data/data-node.js';
import { toJson } from '../../expression/json.js';
import { wordsOf } from '../../secrets/names.js';
import { FileReference, Pairs, type Field } from '../draft/fields.js';
import { setGraphqlBody } from '../draft/graphql.js';
import { contentTypeOf, isFormType, isJsonType, setPastedBody } from '../draft/media.js';
import type { ReadAt } from '../draft/placeholders.js';
import type { DraftStep, Request } from '../draft/step.js';
import { text, unescaped, Variable, type Text } from '../draft/text.js';
import { camelCase } from '../names.js';
import { isEnabled } from './variables.js';

const LANGUAGES = new Map([
  ['json', 'application/json'],
  ['xml', 'application/xml'],
  ['html', 'text/html'],
  ['javascript', 'application/javascript'],
]);

/** For forms, Postman replaces a content type that was left over from another kind of body. */
export function readBody(body: DataNode, request: Request, step: DraftStep, read: ReadAt): void {
  const mode = body.get('mode').text;
  const content = body.get(mode);
  if (!content.filled) {
    // The language that was chosen for an empty body holds for what a script puts there.
    const type = mode === 'raw' && LANGUAGES.get(body.get('options', 'raw', 'language').text);
    const isFilled = step.before.some((script) => /\bbody\.raw\s*=(?!=)/.test(script));
    if (type && isFilled && !request.headers.get('content-type')) request.headers.add('Content-Type', text(type));
    return;
  }
  const fields = content.items.filter(isEnabled);
  if (mode === 'raw') {
    const language = body.get('options', 'raw', 'language').text;
    const raw = content.kind === 'scalar' ? content.text : toJson(content.value);
    const isJson = language ? language === 'json' : isJsonType(contentTypeOf(request));
    const sent = read(content, isJson ? withoutComments(raw) : raw);
    setPastedBody(request, sent, LANGUAGES.get(language) ?? 'text/plain');
    // The line ends stay as they are, because a signature or a length may depend on them.
    if (request.body.body) request.body = { body: unescaped(sent) };
  } else if (mode === 'urlencoded') {
    if (content.text) setPastedBody(request, read(content), 'application/x-www-form-urlencoded');
    const pairs = fields.map((field) => ({ name: read(field.get('key')), value: read(field.get('value')) }));
    if (pairs.length === 0) return;
    if (!isFormType(contentTypeOf(request))) request.headers.remove('content-type');
    request.body = { form: new Pairs(pairs) };
  } else if (mode === 'formdata') {
    if (fields.length === 0) return;
    if (!/^multipart\/(?!form-data)/i.test(contentTypeOf(request))) request.headers.remove('content-type');
    const parts = fields.flatMap((field) =>
      partsOf(field, step, read).map((value) => ({ name: read(field.get('key')), value })),
    );
    request.body = { multipart: new Pairs(parts) };
  } else if (mode === 'file') {
    const source = content.kind === 'map' ? content.get('src') : content;
    if (source.filled) request.body = { bodyFile: fileAt(source, step, read) };
    else setPastedBody(request, text(content.get('content').text));
  } else if (mode === 'graphql') setGraphqlBody(request, content, read);
  else step.note(content, `The body of the kind "${mode}" is left out`);
}

function partsOf(field: DataNode, step: DraftStep, read: ReadAt): Field[] {
  const type = field.get('contentType').filled ? read(field.get('contentType')) : undefined;
  const filename = field.get('fileName').filled ? read(field.get('fileName')) : undefined;
  if (field.get('type').text !== 'file') {
    const value = read(field.get('value'));
    return [type ? { value, type } : value];
  }
  const sources = field.get('src').oneOrMany.filter(({ filled }) => filled);
  if (sources.length > 0) return sources.map((source) => ({ file: fileAt(source, step, read), type, filename }));
  step.note(field, `No file was chosen for "${field.get('key').text}", so the part is empty`);
  return [{ value: text(), filename: text() }];
}

/**
 * A path is looked for beside the collection, and from the working directory, where Newman looks. One from another
 * machine is looked for by its name. Failing that, a variable stands for it.
 */
function fileAt(source: DataNode, step: DraftStep, read: ReadAt): FileReference | Text {
  if (source.text.includes('{{')) return read(source);
  const parts = source.text.split(/[/\\]/).filter((part) => part !== '' && part !== '..');
  const name = parts.at(-1) ?? '';
  const beside = (file: string): string => path.join(path.dirname(source.file.path), file);
  const relative = path.join(...parts);
  // A collection that was downloaded does not get to choose among the working directory's files.
  const fromWorkingDirectory = isFile(source.file.path) ? [path.resolve(relative)] : [];
  const found = [beside(relative), ...fromWorkingDirectory, beside(name)].find(isFile);
  if (found) return new FileReference(found);
  const variable = camelCase([...wordsOf(path.parse(name).name), 'path']);
  step.note(source, `${name} is not beside the collection: give its path as ${variable}`);
  return text(new Variable(variable));
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Postman takes comments out of a JSON body before it sends it. */
function withoutComments(json: string): string {
  const scanner = createScanner(json);
  let kept = '';
  while (scanner.getPosition() < json.length) {
    scanner.scan();
    const token = json.slice(scanner.getTokenOffset(), scanner.getPosition());
    if (!/^\/[/*]/.test(token)) kept += token;
  }
  return kept;
}
