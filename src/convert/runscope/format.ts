import type { DataNode } from '../../data/data-node.js';
import { mapNode } from '../draft/map-node.js';
import type { Format, Reading } from '../format.js';
import { readEnvironment } from './environment.js';
import { readTest } from './test.js';

export const runscope: Format = {
  name: 'Runscope',
  recognises: (root) => candidatesIn(root).some((node) => isTest(node) || isEnvironment(node)),
  read(root, { fileTitle, warn }) {
    const reading: Required<Reading> = { flows: [], environments: [] };
    for (const test of candidatesIn(root)) {
      if (isEnvironment(test)) {
        reading.environments.push(readEnvironment(test, warn));
        continue;
      }
      if (!isTest(test)) {
        warn(test, 'This is no test with steps, so it is left out');
        continue;
      }
      const { flow, environments } = readTest(test, test.get('name').text.trim() || fileTitle);
      // A backup names each file by its test's id.
      flow.id = test.either('id', 'uuid', 'test_uuid').text || fileTitle;
      reading.environments.push(...environments);
      reading.flows.push(flow);
    }
    return reading;
  },
};

/** One test, a list or a bucket of them, or the steps of one, each with or without the API's envelope. */
function candidatesIn(node: DataNode): readonly DataNode[] {
  if (node.oneOrMany.some((step) => step.has('step_type'))) return [mapNode(node, { steps: node.oneOrMany })];
  if (node.kind === 'list') return node.items.flatMap(candidatesIn);
  const inner = node.either('data', 'tests');
  return !node.has('steps') && inner.filled ? candidatesIn(inner) : [node];
}

const isEnvironment = (node: DataNode): boolean => node.has('initial_variables') && !node.has('steps');

function isTest(node: DataNode): boolean {
  const steps = node.get('steps');
  return (
    steps.items.some((step) => step.has('step_type')) ||
    (steps.kind === 'list' && node.either('trigger_url', 'exported_at').exists)
  );
}
