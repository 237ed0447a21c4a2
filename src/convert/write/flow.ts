import type { DataNode } from '../../data/data-node.js';
import { Pairs, type Field, type Fields } from '../draft/fields.js';
import type { DraftFlow } from '../draft/flow.js';
import type { ScriptLines } from '../draft/script-lines.js';
import type { DraftStep, Note, Request } from '../draft/step.js';
import { text } from '../draft/text.js';
import { writeExpression } from './template.js';
import { commentLines, yamlLines, type NameFile } from './yaml.js';

const METHOD_KEYS = new Set(['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS']);

export interface WrittenFlow {
  text: string;
  /** Where each stretch of the text came from, by its offset, in order. */
  origins: { offset: number; at: DataNode }[];
}

interface Line {
  text: string;
  at: DataNode;
}

export function writeFlow(flow: DraftFlow, nameFile: NameFile): WrittenFlow {
  const linesOf = (fields: Fields, at = flow.at): Line[] => yamlLines(fields, nameFile).map((text) => ({ text, at }));
  const variables = [...flow.variables].flatMap(([name, { at, value }]) => linesOf({ [name]: value }, at));
  const lines = [
    ...[...flow.remarks.flatMap(commentLines), ...flow.notes.flatMap(noteLines)].map((text) => ({ text, at: flow.at })),
    ...linesOf({ name: flow.name, description: prose(flow.description), baseUrl: flow.baseUrl }),
    ...(variables.length > 0 ? [{ text: 'variables:', at: flow.at }, ...variables.map((line) => indented(line))] : []),
    ...withScriptPlaces(
      linesOf({ ...flow.keys, init: scriptField(flow.init), defaults: defaultsField(flow.defaults) }),
      flow.scriptLines,
    ),
  ];
  const written: WrittenFlow = { text: '', origins: [] };
  for (const { text, at } of [...lines, ...stepsLines(flow, nameFile)]) {
    if (written.origins.at(-1)?.at !== at) written.origins.push({ offset: written.text.length, at });
    written.text += `${text}\n`;
  }
  return written;
}

function stepsLines({ at, steps = [] }: { at: DataNode; steps?: DraftStep[] }, nameFile: NameFile): Line[] {
  const items = steps.flatMap((step, index) => [
    ...(index > 0 ? [{ text: '', at }] : []),
    ...stepLines(step, nameFile),
  ]);
  return [{ text: 'steps:', at }, ...items.map((line) => indented(line))];
}

function stepLines(step: DraftStep, nameFile: NameFile): Line[] {
  const own = (text: string): Line => ({ text, at: step.at });
  const comments = [
    ...step.remarks.flatMap((remark) => commentLines(typeof remark === 'string' ? remark : writeExpression(remark))),
    ...step.notes.flatMap(noteLines),
  ];
  const keys = [
    ...withScriptPlaces(yamlLines(stepFields(step), nameFile).map(own), step.scriptLines),
    ...(step.steps ? stepsLines(step, nameFile) : []),
  ];
  return [...comments.map(own), ...keys.map((line, index) => indented(line, index === 0 ? '- ' : '  '))];
}

/** Gives each written line of a script the place of that line in the original, so that a failed test points there. */
function withScriptPlaces(lines: Line[], scripts: ScriptLines): Line[] {
  const placed = [...lines];
  for (const [key, originals] of Object.entries(scripts)) {
    const start = lines.findIndex(({ text }) => new RegExp(`^ {0,2}${key}:( [|"']|$)`).test(text));
    const heading = lines[start];
    const code = originals.filter(({ text }) => text.trim() !== '');
    if (!heading || !code[0]) continue;
    placed[start] = { ...heading, at: code[0].at };
    let next = 0;
    for (const [offset, { text }] of lines.slice(start + 1).entries()) {
      const indent = text.search(/\S/);
      if (indent < 0) continue;
      if (indent <= heading.text.search(/\S/)) break;
      // The line that opens one script of a list has no original.
      const original = /^ *- \|\S*$/.test(text) ? code[next] : code[next++];
      if (original) placed[start + 1 + offset] = { text, at: original.at };
    }
  }
  return placed;
}

const indented = ({ text, at }: Line, indent = '  '): Line => ({ text: text && indent + text, at });

function noteLines({ at, message }: Note): string[] {
  const { file, line } = at.file.locate(at.offset);
  return commentLines(`TODO: ${message} (${file.split('/').at(-1)}:${line})`);
}

function stepFields(step: DraftStep): Fields {
  const extract = Array.from(step.extract, ([name, { from, secret }]): [string, Field] => [
    name,
    secret ? { from, secret } : from,
  ]);
  const assert = step.assert.map(({ that, message, warn }) =>
    message || warn ? { that, message: message ? text(message) : undefined, warn } : that,
  );
  return {
    name: step.name?.trim() ? text(step.name) : undefined,
    description: prose(step.description),
    ...step.control,
    ...(step.request && requestFields(step.request, step.omittedHeaders)),
    use: step.subFlow && `./${step.subFlow.fileName}`,
    ...step.keys,
    defaults: defaultsField(step.defaults),
    before: scriptField(step.before),
    extract: extract.length > 0 ? Object.fromEntries(extract) : undefined,
    after: scriptField(step.after),
    assert: assert.length > 0 ? assert : undefined,
  };
}

function requestFields({ method, url, query, headers, auth, body }: Request, omitted: string[]): Fields {
  const unlessEmpty = (pairs: Pairs): Pairs | undefined => (pairs.list.length > 0 ? pairs : undefined);
  return {
    ...(METHOD_KEYS.has(method) ? { [method.toLowerCase()]: url } : { method, url }),
    query: unlessEmpty(query),
    headers: unlessEmpty(
      new Pairs<Field>([...headers.list, ...omitted.map((name) => ({ name: text(name), value: null }))]),
    ),
    auth: typeof auth === 'object' ? { ...auth } : auth,
    ...body,
  };
}

const prose = (written = ''): string | undefined => written.replace(/[ \t\r]+$/gm, '').trim() || undefined;

function defaultsField({ before, after, ...settings }: Fields): Fields | undefined {
  const fields = { ...settings, before: scriptField(before), after: scriptField(after) };
  return Object.values(fields).some((field) => field !== undefined) ? fields : undefined;
}

/** Line ends and the space around a script mean nothing to JavaScript, and would keep it from being a block. */
function scriptField(field: Field | undefined): Field | undefined {
  const scripts = [field].flat().filter((script) => typeof script === 'string');
  const blocks = scripts.map((script) => `${script.replace(/\r\n?/g, '\n').trim()}\n`);
  return blocks.length > 1 ? blocks : blocks[0];
}
