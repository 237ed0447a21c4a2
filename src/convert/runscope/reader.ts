import type { DataNode } from '../../data/data-node.js';
import type { DraftFlow } from '../draft/flow.js';
import type { ReadAt } from '../draft/placeholders.js';
import type { DraftStep } from '../draft/step.js';
import { setByScripts } from '../draft/walk.js';
import { readText } from './placeholders.js';

const ownNames = new WeakMap<DraftFlow, Set<string>>();

export function readerFor(flow: DraftFlow, owner: DraftFlow | DraftStep): ReadAt {
  const own = ownNames.get(flow) ?? new Set(namesSetIn(flow.at));
  ownNames.set(flow, own);
  return (node, source = node.text) =>
    readText(source, own, (name) =>
      owner.note(node, `The function ${name}(…) is not known as it is called here, and stays text`),
    );
}

function namesSetIn(node: DataNode): string[] {
  const scripts = [node.get('script'), ...node.get('scripts').items, ...node.get('before_scripts').items];
  return [
    ...node.get('initial_variables').members.map(({ key }) => key),
    ...node.get('variables').items.map((variable) => variable.get('name').text),
    ...setByScripts(scripts.flatMap(scriptsIn)),
    ...[...node.get('steps').items, ...node.get('environments').items].flatMap(namesSetIn),
  ];
}

/** A script, or a list of them; the API wraps each in `{ value }`. */
export function scriptsIn(node: DataNode): string[] {
  const scripts = node.oneOrMany.map((script) => (script.kind === 'map' ? script.get('value') : script).text);
  return scripts.filter((script) => script.trim() !== '');
}
