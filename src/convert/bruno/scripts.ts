import type { DataNode } from '../../data/data-node.js';
import { toJson } from '../../expression/json.js';
import type { ValueObject } from '../../expression/value.js';
import type { ScriptLine } from '../draft/script-lines.js';
import type { DraftStep } from '../draft/step.js';
import { enabledIn, namedIn } from './tree.js';
import { valueOf } from './variables.js';

type Script = ScriptLine[];

export interface ScriptOptions {
  /** After a response the collection's scripts come first, not last. */
  isSequential: boolean;
  /** Some request has variables or settings that only scripts see, so each must say which are in force. */
  hasRequestScopes: boolean;
}

const quoted = (text: string): string => JSON.stringify(text);

/**
 * Gives a step all that Bruno runs around its request. `levels` are the runtime settings of the collection, the folders
 * and the request. They cannot go into `defaults`, since the levels take turns in each of Bruno's phases.
 */
export function addScripts(step: DraftStep, levels: DataNode[], facts: ValueObject, options: ScriptOptions): void {
  const afterwards = options.isSequential ? levels : levels.toReversed();
  const before = [
    options.hasRequestScopes ? scopeOf(levels, facts, step.at) : [],
    ...scriptsOf(levels, 'before-request'),
  ];
  const after = [
    capturesOf(levels),
    ...scriptsOf(afterwards, 'after-response'),
    assertionsOf(levels),
    ...scriptsOf(afterwards, 'tests'),
  ];
  const sources = (scripts: Script[]): string[] =>
    scripts.map((lines) => lines.map(({ text }) => text).join('\n')).filter((source) => source.trim() !== '');
  step.before.unshift(...sources(before));
  step.after.push(...sources(after));
  step.scriptLines = { before: before.flat(), after: after.flat() };
}

function scopeOf(levels: DataNode[], facts: ValueObject, at: DataNode): Script {
  const valuesIn = (owners: DataNode[]): ValueObject =>
    Object.fromEntries(
      owners.flatMap((owner) => namedIn(owner.get('variables')).map((each) => [each.get('name').text, valueOf(each)])),
    );
  const parts = Object.entries({
    folderVars: valuesIn(levels.slice(1, -1)),
    requestVars: valuesIn(levels.slice(-1)),
    ...facts,
  });
  return [
    {
      at,
      text: `stepgate.useRequest(${toJson(Object.fromEntries(parts.filter(([, part]) => Object.keys(part).length > 0)))});`,
    },
  ];
}

function capturesOf(levels: DataNode[]): Script {
  const actions = levels
    .flatMap((level) => enabledIn(level.get('actions')))
    .filter((action) => action.get('type').text === 'set-variable' && action.get('phase').text === 'after-response');
  const byName = new Map(actions.map((action) => [action.get('variable', 'name').text, action]));
  byName.delete('');
  return Array.from(byName, ([name, at]) => ({
    at,
    text: `bru.setVar(${quoted(name)}, stepgate.evaluate(${quoted(at.get('selector', 'expression').text)}));`,
  }));
}

function assertionsOf(levels: DataNode[]): Script {
  return levels
    .slice(-1)
    .flatMap((level) => enabledIn(level.get('assertions')))
    .map((at) => {
      const value = at.get('value');
      const operand = value.kind === 'scalar' ? value.text : toJson(value.value);
      const condition = at.get('operator').text + (value.exists ? ` ${operand}` : '');
      return { at, text: `stepgate.assert(${quoted(at.get('expression').text)}, ${quoted(condition)});` };
    });
}

function scriptsOf(levels: DataNode[], type: string): Script[] {
  return levels.flatMap((level) => {
    const script = level
      .get('scripts')
      .items.findLast((each) => each.get('type').text === type && each.get('code').filled);
    return script ? [linesOf(script.get('code'))] : [];
  });
}

/** Both formats write a script as indented lines below its heading. One that is written otherwise has the heading's place. */
function linesOf(code: DataNode): Script {
  const { text: source } = code.file;
  let lineStart = source.indexOf('\n', code.offset) + 1;
  return code.text.split('\n').map((text) => {
    const trimmed = text.trim();
    const found = trimmed === '' ? -1 : source.slice(lineStart, lineStart + text.length + 2000).indexOf(trimmed);
    if (found < 0 || source.slice(lineStart, lineStart + found).trim() !== '') return { text, at: code };
    const at = code.at(lineStart + found);
    lineStart += found + trimmed.length;
    return { text, at };
  });
}
