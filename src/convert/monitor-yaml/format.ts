import type { DataNode } from '../../data/data-node.js';
import { DraftFlow } from '../draft/flow.js';
import type { Format } from '../format.js';
import { noteSettings } from '../monitors/leftovers.js';
import { templateReader } from '../monitors/templates.js';
import { withoutUnreadable } from '../monitors/unreadable.js';
import { declareVariables } from '../monitors/variables.js';
import { renameNamesakes } from '../namesakes.js';
import { stepOf } from './step.js';

const stepsIn = (monitor: DataNode): readonly DataNode[] => monitor.either('Steps', 'steps').items;

export const monitorYaml: Format = {
  name: 'monitor YAML',
  recognises: (root) => root.oneOrMany.flatMap(stepsIn).some((step) => step.get('request').has('url')),
  read: (root, { fileTitle }) => withoutUnreadable(root.oneOrMany.map((monitor) => flowOf(monitor, fileTitle))),
};

function flowOf(monitor: DataNode, fileTitle: string): DraftFlow {
  const flow = new DraftFlow(monitor, monitor.either('Name', 'name').text || fileTitle);
  flow.description = monitor.either('Description', 'description').text;
  const variables = monitor.either('Variables', 'variables');
  const extracted = stepsIn(monitor).flatMap((step) => step.get('extract').items.map((rule) => rule.get('name').text));
  const read = templateReader(new Set([...variables.members.map(({ key }) => key), ...extracted]));
  declareVariables(flow, variables, read);
  flow.steps = stepsIn(monitor).map((step) => stepOf(step, read));
  noteSettings(flow, monitor, 'name description variables steps');
  renameNamesakes(flow);
  return flow;
}
