import type { DraftFlow } from '../../convert/draft/flow.js';
import type { DraftStep } from '../../convert/draft/step.js';
import type { DataNode } from '../../data/data-node.js';
import { Fault } from '../../source/fault.js';
import { didYouMean } from '../../source/suggest.js';

/** Keeps the folders and requests that `--folder` names, in the collection's order and inside the folders around them. */
export function keepFolders(flow: DraftFlow, names: string[]): void {
  const chosen = names.map((name) => {
    // Newman looks for one name level by level, and for several from top to bottom.
    const byName = names.length === 1 ? nearest(flow.steps, name) : flow.allSteps.find((step) => step.name === name);
    const found = byName ?? withId(flow, name);
    if (found) return found;
    const known = flow.allSteps.flatMap((step) => step.name ?? []);
    throw new Fault(`--folder: "${flow.name}" has no folder or request "${name}"`, { hint: didYouMean(name, known) });
  });
  const pruned = (steps: DraftStep[]): DraftStep[] =>
    steps.filter((step) => chosen.includes(step) || (step.steps && (step.steps = pruned(step.steps)).length > 0));
  flow.steps = pruned(flow.steps);
}

function nearest(steps: DraftStep[], name: string): DraftStep | undefined {
  return steps.find((step) => step.name === name) ?? steps.map((step) => nearest(step.steps ?? [], name)).find(Boolean);
}

function withId(flow: DraftFlow, id: string): DraftStep | undefined {
  const itemsIn = (parent: DataNode): DataNode[] =>
    parent.get('item').oneOrMany.flatMap((item) => [item, ...itemsIn(item)]);
  const item = itemsIn(flow.at).find((each) => each.either('id', '_postman_id').text === id);
  if (!item) return undefined;
  const { file, offset } = item;
  return flow.allSteps.find(
    ({ at, name }) => name === item.get('name').text && at.file === file && at.offset >= offset,
  );
}
