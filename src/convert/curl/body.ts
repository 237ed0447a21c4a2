import path from 'node:path';
import type { DataNode } from '../../data/data-node.js';
import { messageOf } from '../../source/fault.js';
import { FileReference, jsonField, Pairs, type Field } from '../draft/fields.js';
import { contentTypeOf, isJsonType, isMultipartType } from '../draft/media.js';
import type { ReadAt } from '../draft/placeholders.js';
import type { DraftStep, Request } from '../draft/step.js';
import { code, Text, text, unescaped } from '../draft/text.js';
import { jsonIn } from '../embedded-json.js';
import type { ReadContext } from '../format.js';
import type { Option, Options } from './options.js';
import { bytesOf, faultAt, holdsRawBytes } from './shell.js';

export interface CurlContext extends Pick<ReadContext, 'readReferenced'> {
  /** Finds the variables in a word. */
  read: ReadAt;
}

export const DATA_OPTIONS = ['data', 'data-ascii', 'data-binary', 'data-raw', 'data-urlencode', 'json'];

export function fileAt(at: DataNode, written: string): FileReference {
  if (written === '-') throw faultAt(at, 'The command reads its standard input', 'Save that text, and name the file.');
  return new FileReference(path.resolve(path.dirname(at.file.path), written));
}

async function contentOf(at: DataNode, written: string, { readReferenced }: CurlContext): Promise<string> {
  fileAt(at, written);
  try {
    return (await readReferenced(written, at.file)).text;
  } catch (error) {
    throw faultAt(at, messageOf(error));
  }
}

function encoded({ pieces }: Text): Text {
  const escape = (plain: string): string =>
    Array.from(bytesOf(plain), (byte) => {
      const letter = String.fromCharCode(byte);
      return /[\w.~-]/.test(letter)
        ? letter
        : letter === ' '
          ? '+'
          : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    }).join('');
  return new Text(pieces.map((piece) => (typeof piece === 'string' ? escape(piece) : code`urlEncode(${piece})`)));
}

async function dataOf({ name, text: value, at }: Option, context: CurlContext): Promise<Text> {
  if (name === 'url-query' && value.startsWith('+')) return context.read(at, value.slice(1));
  if (name === 'data-urlencode' || name === 'url-query') {
    const [, key = '', sign, rest = value] = /^([^=]*)(=)([^]*)$/.exec(value) ?? /^([^@]*)(@)([^]*)$/.exec(value) ?? [];
    const content = sign === '@' ? text(await contentOf(at, rest, context)) : context.read(at, rest);
    return text(context.read(at, key && `${key}=`), encoded(content));
  }
  if (name === 'data-raw' || !value.startsWith('@')) return context.read(at, value);
  const content = await contentOf(at, value.slice(1), context);
  return text(name === 'data-binary' || name === 'json' ? content : content.replace(/[\r\n]/g, ''));
}

/** The values of these options, joined as curl joins them. */
export async function joinedData(options: Option[], context: CurlContext): Promise<Text> {
  const pieces: (string | Text)[] = [];
  for (const option of options) {
    pieces.push(pieces.length > 0 && option.name !== 'json' ? '&' : '', await dataOf(option, context));
  }
  return new Text(pieces);
}

export async function setData(request: Request, data: Option[], context: CurlContext): Promise<void> {
  const [only] = data.length === 1 ? data : [];
  if (only && /^(data-binary|json)$/.test(only.name) && only.text.startsWith('@')) {
    request.body = { bodyFile: fileAt(only.at, only.text.slice(1)) };
    return;
  }
  const body = await joinedData(data, context);
  const { constant = '' } = body;
  const type = contentTypeOf(request);
  const json = isJsonType(type) && constant ? jsonIn(constant) : undefined;
  if (holdsRawBytes(constant)) request.body = { bodyFile: new FileReference('body.bin', bytesOf(constant)) };
  // Only where the same bytes go out, since a header may hold their signature.
  else if (typeof json === 'object' && JSON.stringify(json) === constant) request.body = { json: jsonField(json) };
  // A command for cmd cannot hold a carriage return.
  else if (isMultipartType(type) && /^--[^\r]*$/.test(constant))
    request.body = { body: text(constant.replaceAll('\n', '\r\n')) };
  else request.body = { body: unescaped(body) };
}

export async function setForm(
  request: Request,
  options: Options,
  step: DraftStep,
  context: CurlContext,
): Promise<void> {
  const parts = new Pairs();
  for (const option of options.all('form', 'form-string')) {
    const [, name, value = ''] = /^([^=]*)=([^]*)$/.exec(option.text) ?? [];
    if (name === undefined) throw faultAt(option.at, `curl's --${option.name} takes NAME=VALUE`);
    const part =
      option.name === 'form' ? await partOf(option.at, value, step, context) : context.read(option.at, value);
    parts.list.push({ name: context.read(option.at, name), value: part });
  }
  if (/^multipart\/form-data\s*(;|$)/i.test(contentTypeOf(request))) request.headers.remove('content-type');
  request.body = { multipart: parts };
}

async function partOf(at: DataNode, written: string, step: DraftStep, context: CurlContext): Promise<Field> {
  const unquoted = (word: string): string =>
    /^"[^]*"$/.test(word) ? word.slice(1, -1).replace(/\\(["\\])/g, '$1') : word;
  const [, sign, word = '', rest = ''] = /^([@<]?)("(?:[^"\\]|\\[^])*"|[^;]*)([^]*)$/.exec(written) ?? [];
  const settings: Record<string, Text> = {};
  for (const setting of rest.split(/;\s*(?=(?:type|filename|headers|encoder)=)/).filter(Boolean)) {
    const [, key, value = ''] = /^(type|filename)=([^]*)$/.exec(setting) ?? [];
    if (key) settings[key] = context.read(at, unquoted(value));
    else step.note(at, 'Of what follows ";" in a part of a form, only "type" and "filename" are carried over');
  }
  const content = unquoted(word);
  if (sign === '@') return { file: fileAt(at, content), ...settings };
  const value = sign === '<' ? text(await contentOf(at, content, context)) : context.read(at, content);
  return Object.keys(settings).length > 0 ? { value, ...settings } : value;
}
