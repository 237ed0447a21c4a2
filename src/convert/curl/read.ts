import { DataNode } from '../../data/data-node.js';
import type { SourceFile } from '../../source/source-file.js';
import { DraftFlow } from '../draft/flow.js';
import type { ReadAt } from '../draft/placeholders.js';
import { code, member, Text, Variable, type Piece } from '../draft/text.js';
import type { ReadContext } from '../format.js';
import { UniqueNames } from '../names.js';
import { readOptions } from './options.js';
import { SHELL_VARIABLE, splitCommands } from './shell.js';
import { isCurl, stepsOf } from './step.js';

const PLACEHOLDER = /\{\{([\w.-]+)\}\}/;

export async function readCurlCommands(
  file: SourceFile,
  { fileTitle, readReferenced }: ReadContext,
): Promise<DraftFlow> {
  const root = new DataNode(file, 0, '', 'missing');
  const flow = new DraftFlow(root, fileTitle);
  const names = new UniqueNames();
  const assigned = new Map<string, string>();
  const variable = (name: string): Piece =>
    assigned.has(name) ? new Variable(assigned.get(name) ?? name) : member(code`env`, name);
  const read: ReadAt = (node, source = node.text) =>
    new Text(source.split(SHELL_VARIABLE).map((part, index) => (index % 2 ? variable(part) : part)));
  const readTemplate: ReadAt = (node, source = node.text) =>
    new Text(
      source.split(PLACEHOLDER).flatMap((part, index) => (index % 2 ? new Variable(part) : read(node, part).pieces)),
    );
  let isFed = false;
  for (const command of splitCommands(file.text, root)) {
    const [first, ...others] = command.words.filter(({ text }, index) => index > 0 || text !== 'export');
    if (!first) continue;
    const [, name = '', value] = (others.length === 0 && /^([A-Za-z_]\w*)=([^]*)$/.exec(first.text)) || [];
    if (isCurl(command)) {
      const urls = readOptions(command.words.slice(1)).flatMap((list) => list.filter(({ name }) => name === 'url'));
      // curl could not send to such a host, so the command is a template, such as Postman copies.
      const isTemplate = urls.some(({ text }) => /^(\w+:\/\/)?\{\{[\w.-]+\}\}/.test(text));
      const steps = await stepsOf(command, { read: isTemplate ? readTemplate : read, readReferenced });
      for (const { at } of isTemplate ? [] : urls.filter(({ text }) => PLACEHOLDER.test(text)))
        steps[0]?.note(at, 'A {{name}} in this URL is sent as text, as curl sends it. For a variable, write $NAME');
      flow.steps.push(...steps);
    } else if (value !== undefined) {
      const unique = names.take(name);
      flow.variables.set(unique, { at: first.at, value: read(first.at, value) });
      assigned.set(name, unique);
    } else if (
      isFed &&
      /^(grep|test|diff|cmp)$|^jq$/.test(first.text) &&
      (first.text !== 'jq' || others.some(isExitFlag))
    )
      flow.steps.at(-1)?.lose(first.at, `The check with ${first.text} is left out`);
    else flow.note(first.at, 'This is no curl command, so it is left out');
    isFed = command.isPiped;
  }
  // curl keeps no cookies from one command to the next unless it is told to.
  if (flow.steps.length > 1 && !/\s(-c|--cookie-jar)\s/.test(file.text))
    for (const { keys } of flow.steps) keys.cookies = false;
  return flow;
}

const isExitFlag = ({ text }: { text: string }): boolean => /^(-\w*e\w*|--exit-status)$/.test(text);
