import { DataNode } from '../../data/data-node.js';
import type { SourceFile } from '../../source/source-file.js';
import { DraftFlow } from '../draft/flow.js';
import type { ReadAt } from '../draft/placeholders.js';
import { code, member, Text, Variable, type Piece } from '../draft/text.js';
import type { ReadContext } from '../format.js';
import { UniqueNames } from '../names.js';
import { SHELL_VARIABLE, splitCommands } from './shell.js';
import { isCurl, stepsOf } from './step.js';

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
  let isFed = false;
  for (const command of splitCommands(file.text, root)) {
    const [first, ...others] = command.words.filter(({ text }, index) => index > 0 || text !== 'export');
    if (!first) continue;
    const [, name = '', value] = (others.length === 0 && /^([A-Za-z_]\w*)=([^]*)$/.exec(first.text)) || [];
    if (isCurl(command)) flow.steps.push(...(await stepsOf(command, { read, readReferenced })));
    else if (value !== undefined) {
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
