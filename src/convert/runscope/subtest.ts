import type { DataNode } from '../../data/data-node.js';
import type { DraftFlow } from '../draft/flow.js';
import type { DraftStep } from '../draft/step.js';
import { code, text, type Code } from '../draft/text.js';
import { defaultEnvironment } from './environment.js';
import { readTest } from './test.js';

/** For each test, its copies by the environment that they run in. */
const copies = new WeakMap<DraftFlow, Map<DataNode, DraftFlow>>();

/** The subtest as it runs in the environment that the step names. `shared` are the environments in files of their own. */
export function inChosenEnvironment(
  node: DataNode,
  step: DraftStep,
  parent: DraftFlow,
  child: DraftFlow,
  shared: DataNode[],
): DraftFlow {
  const id = node.either('environment_uuid', 'environment_id');
  const known = [...child.at.get('environments').items, ...parent.at.get('environments').items, ...shared];
  const inherits = node.get('use_parent_environment').flag === true;
  const chosen = inherits ? environmentOf(parent) : known.find((each) => id.filled && each.get('id').text === id.text);
  const usual = defaultEnvironment(child.at);
  if (!chosen && !inherits && id.filled) {
    const message = `The subtest's environment ${id.text} is not among the imported files`;
    // A dashboard export has no environment at all, so no other one can be taken for it.
    if (usual) step.lose(id, message);
    else step.note(id, `${message}, so its variables come from the process's environment`);
  }
  if (!chosen || chosen === usual) return child;

  const own = copies.get(child) ?? new Map<DataNode, DraftFlow>();
  const name = `${child.name} (${chosen.get('name').text || 'environment'})`;
  const copy = own.get(chosen) ?? readTest(child.at, name, { chosen, known }).flow;
  copies.set(child, own.set(chosen, copy));
  chosenFor.set(copy, chosen);
  return copy;
}

const chosenFor = new WeakMap<DraftFlow, DataNode>();

const environmentOf = (flow: DraftFlow): DataNode | undefined => chosenFor.get(flow) ?? defaultEnvironment(flow.at);

/** The members of a subtest's result that say where and when it ran. A sub-flow's own result has none of them. */
export function factsOfSubtest(node: DataNode, parent: DraftFlow): Map<string, Code> {
  const region = defaultEnvironment(parent.at)?.get('regions').items[0]?.text ?? 'local';
  const texts = Object.entries({
    region,
    region_name: region,
    test_id: node.either('test_uuid', 'test_id').text,
    test_name: node.get('test_name').text,
    bucket_key: node.get('bucket_key').text,
    environment_uuid: node.either('environment_uuid', 'environment_id').text,
  }).filter(([, value]) => value !== '');
  return new Map([
    ...texts.map(([name, value]): [string, Code] => [name, code`string(${text(value)})`]),
    ['agent', code`null`],
    ['finished_at', code`timestamp()`],
  ]);
}
