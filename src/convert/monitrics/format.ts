import type { DataNode } from '../../data/data-node.js';
import { DraftFlow } from '../draft/flow.js';
import type { Format } from '../format.js';
import { noteSettings } from '../monitors/leftovers.js';
import { templateReader } from '../monitors/templates.js';
import { withoutUnreadable } from '../monitors/unreadable.js';
import { declareVariables } from '../monitors/variables.js';
import { renameNamesakes } from '../namesakes.js';
import { tidyPages } from './pages.js';
import { stepOf } from './step.js';

/** A flow of ours may have `url` and `extract` too, but none of these. */
const isStep = (node: DataNode): boolean =>
  node.get('url').text !== '' &&
  (/^(http|browser)$/i.test(node.get('type').text) ||
    node.has('interactions') ||
    node.get('assertions').items.some((rule) => rule.has('field')));

const isWorkflow = (node: DataNode): boolean => node.get('steps').items.some(isStep);

export const monitrics: Format = {
  name: 'Monitrics',
  recognises: (root) => root.oneOrMany.some((node) => isWorkflow(node) || isStep(node)),
  read(root, { fileTitle }) {
    if (!root.oneOrMany.some(isWorkflow))
      return withoutUnreadable([flowOf(new DraftFlow(root, fileTitle), root.oneOrMany)]);
    const flows = root.oneOrMany.map((workflow) => {
      const flow = new DraftFlow(workflow, workflow.get('name').text || fileTitle);
      flow.description = workflow.get('description').text;
      noteSettings(flow, workflow, 'id name description variables steps');
      return flowOf(flow, workflow.get('steps').items);
    });
    return withoutUnreadable(flows);
  },
};

function flowOf(flow: DraftFlow, steps: readonly DataNode[]): DraftFlow {
  const variables = flow.at.get('variables');
  const defined = new Set([
    ...[variables, ...steps.map((step) => step.get('extract'))].flatMap(({ members }) => members.map(({ key }) => key)),
    ...steps.flatMap((step) => step.get('interactions').items.map((action) => action.get('var_name').text)),
  ]);
  defined.delete('');
  const read = templateReader(defined);
  declareVariables(flow, variables, read);
  flow.steps = steps.map((step) => stepOf(step, defined, read));
  tidyPages(flow, defined);
  renameNamesakes(flow);
  return flow;
}
