import { existsSync } from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '../../source/source-file.js';
import { FileReference, Pairs, type Field } from '../draft/fields.js';
import { setGraphqlBody } from '../draft/graphql.js';
import { mapNode } from '../draft/map-node.js';
import { isFormType, isMultipartType, setPastedBody } from '../draft/media.js';
import type { ReadAt } from '../draft/placeholders.js';
import type { ScriptLine as Line } from '../draft/script-lines.js';
import type { Request } from '../draft/step.js';
import { Text, text } from '../draft/text.js';

export interface BodyContext {
  read: ReadAt;
  warn: (line: Line, message: string) => void;
  /** Gives nothing, and fails the step, where the file cannot be read. */
  readFile: (line: Line) => Promise<SourceFile | undefined>;
  /** JetBrains fills in the variables of a `< file`. REST Client does that for `<@ file` only. */
  fillsFiles: boolean;
}

const INCLUDE = /^<(@[\w-]*)?\s+(\S.*?)\s*$/;
const TEXT_FILE = /\.(json|xml|txt|graphql|gql|ya?ml)$/i;

/** `type` is the content type, with its variables filled in. */
export async function setBody(request: Request, lines: Line[], type: string, context: BodyContext): Promise<void> {
  const [first] = lines;
  if (!first) return;
  const parts = isMultipartType(type) ? await partsOf(lines, type, context) : undefined;
  if (parts) {
    request.headers.remove('content-type');
    request.body = { multipart: parts };
    return;
  }
  const file = await wholeFile(lines, context);
  if (file) request.body = { bodyFile: file };
  else if (isFormType(type) && !INCLUDE.test(first.text)) {
    // JetBrains allows `name = value &` on each line.
    const fields = lines.map((line) =>
      line.text
        .trim()
        .replace(/^(&?)\s*([^\s=&]+) = /, '$1$2=')
        .replace(/ &$/, '&'),
    );
    const { pieces } = context.read(first.at, fields.join(''));
    setPastedBody(
      request,
      new Text(pieces.map((piece) => (typeof piece === 'string' ? withUnsafeEncoded(piece) : piece))),
    );
  } else if (/^multipart\//i.test(type)) setPastedBody(request, text(await joined(lines, '\r\n', context), '\r\n'));
  else setPastedBody(request, text(await joined(lines, '\n', context), /ndjson/i.test(type) ? '\n' : ''));
}

/** What is encoded already, or parts the fields, stays as it is. */
const withUnsafeEncoded = (form: string): string =>
  form.replace(/[^!-~]+|["<>`{}]/g, (found) => encodeURIComponent(found));

/** The query, and after it the variables as JSON. */
export async function setGraphql(request: Request, lines: Line[], context: BodyContext): Promise<void> {
  const [first] = lines;
  if (!first) return;
  const sources: string[] = [];
  for (const line of lines) {
    const [, , file] = INCLUDE.exec(line.text) ?? [];
    sources.push(file ? ((await context.readFile({ ...line, text: file }))?.text ?? '') : line.text);
  }
  const source = sources.join('\n');
  const cut = source.search(/(?<=\})\s*\n\s*\{\s*["}]/);
  const [query, variables] = cut < 0 ? [source] : [source.slice(0, cut), source.slice(cut).trim()];
  const [, operationName] = /^\s*(?:query|mutation|subscription)\s+(\w+)/.exec(source) ?? [];
  setGraphqlBody(request, mapNode(first.at, { query, variables, operationName }), context.read);
}

/** The file, where the lines are one `< file` whose bytes are sent as they are. */
async function wholeFile(
  lines: Line[],
  { read, readFile, fillsFiles }: BodyContext,
): Promise<FileReference | Text | undefined> {
  const [line, ...others] = lines.filter((each) => each.text.trim() !== '');
  const [, fills, written] = INCLUDE.exec(line?.text ?? '') ?? [];
  if (!line || !written || fills || others.length > 0) return undefined;
  if (written.includes('{{')) return read(line.at, written);
  const file = path.resolve(path.dirname(line.at.file.path), written.replaceAll('\\', '/'));
  if (!existsSync(file)) return undefined;
  const isTemplate =
    fillsFiles && TEXT_FILE.test(file) && (await readFile({ ...line, text: written }))?.text.includes('{{');
  return isTemplate ? undefined : new FileReference(file);
}

async function joined(lines: Line[], lineEnd: string, { read, readFile, fillsFiles }: BodyContext): Promise<Text> {
  const pieces: (string | Text)[] = [];
  for (const line of lines) {
    const [, fills, written] = INCLUDE.exec(line.text) ?? [];
    const content = written ? ((await readFile({ ...line, text: written }))?.text ?? '') : line.text;
    pieces.push(pieces.length > 0 ? lineEnd : '', written && !fills && !fillsFiles ? content : read(line.at, content));
  }
  return new Text(pieces);
}

/** Undefined where the body does not have the boundary, or has a part that a flow's `multipart` cannot hold. */
async function partsOf(lines: Line[], type: string, context: BodyContext): Promise<Pairs | undefined> {
  const [, boundary] = /boundary="?([^";]+)/i.exec(type) ?? [];
  const sections: Line[][] = [];
  for (const line of lines) {
    if ([`--${boundary}`, `--${boundary}--`].includes(line.text.trim())) sections.push([]);
    else sections.at(-1)?.push(line);
  }
  const parts = new Pairs();
  for (const section of sections.filter((each) => each.some((line) => line.text.trim() !== ''))) {
    const blank = section.findIndex((line) => line.text.trim() === '');
    const [head, content] = blank < 0 ? [section, []] : [section.slice(0, blank), section.slice(blank + 1)];
    const [first] = head;
    const headers = head.map((line) => line.text).join('\n');
    const found = (pattern: RegExp): Text | undefined => {
      const [, quoted, bare] = pattern.exec(headers) ?? [];
      const value = quoted ?? bare;
      return first && value !== undefined ? context.read(first.at, value) : undefined;
    };
    const name = found(/; *name=(?:"([^"]*)"|([^\s;]+))/i);
    if (!name) return undefined;
    for (const line of head.filter((each) => !/^\s*content-(type|disposition):/i.test(each.text))) {
      // Sent as text, the body keeps every header, but a file in it might not keep its bytes.
      if (!lines.some((each) => INCLUDE.test(each.text))) return undefined;
      context.warn(line, 'This header of a part is left out');
    }
    const described = {
      filename: found(/; *filename=(?:"([^"]*)"|([^\s;]+))/i),
      type: found(/^content-type: *(.+)$/im),
    };
    const file = await wholeFile(content, context);
    // A part without a file name is a field, also where its text comes from a file.
    const value = file && described.filename ? undefined : await joined(content, '\r\n', context);
    const part: Field = !value
      ? { file, ...described }
      : (described.filename ?? described.type)
        ? { value, ...described }
        : value;
    parts.list.push({ name, value: part });
  }
  return parts.list.length > 0 ? parts : undefined;
}
