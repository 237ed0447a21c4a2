import type { DataNode } from '../../data/data-node.js';
import { DraftFlow } from '../draft/flow.js';
import { code } from '../draft/text.js';
import { unpacked } from '../embedded-json.js';
import type { Format } from '../format.js';
import { noteSettings } from '../monitors/leftovers.js';
import { withoutUnreadable } from '../monitors/unreadable.js';
import { Placeholders, REDIRECT_URL } from './placeholders.js';
import { stepOf } from './step.js';

const MONITOR_KEYS = `MonitorGuid Hash Name Notes MonitorType IsActive Version MultiStepApiTransactionScript MsaSteps
  PredefinedVariables UserDefinedFunctions CustomMetrics`;

function scriptOf(monitor: DataNode): DataNode {
  const packed = monitor.get('MultiStepApiTransactionScript');
  return packed.filled && !monitor.get('MsaSteps').filled ? unpacked(packed) : monitor;
}

const isStep = (node: DataNode): boolean =>
  /^(HttpRequest|Delay)$/.test(node.get('StepType').text) ||
  (node.has('Url') && !node.has('MonitorType') && (node.has('Assertions') || node.has('Variables')));

/** The script editor shows the bare list. */
function stepsOf(monitor: DataNode): readonly DataNode[] {
  const script = scriptOf(monitor);
  return script.items.some(isStep) ? script.items : script.get('MsaSteps').items;
}

const monitorsIn = (root: DataNode): readonly DataNode[] => (root.items.some(isStep) ? [root] : root.oneOrMany);

export const uptrends: Format = {
  name: 'Uptrends',
  recognises: (root) => monitorsIn(root).some((monitor) => stepsOf(monitor).length > 0),
  read: (root, { fileTitle }) => withoutUnreadable(monitorsIn(root).map((monitor) => flowOf(monitor, fileTitle))),
};

function flowOf(monitor: DataNode, fileTitle: string): DraftFlow {
  const flow = new DraftFlow(monitor, monitor.get('Name').text || fileTitle);
  flow.description = monitor.get('Notes').text;
  const listed = (key: string): readonly DataNode[] =>
    (scriptOf(monitor).get(key).filled ? scriptOf(monitor) : monitor).get(key).items;
  const [steps, predefined] = [stepsOf(monitor), listed('PredefinedVariables')];
  const names = [
    ...predefined.map((variable) => variable.get('Key').text),
    ...steps.flatMap((step) => step.get('Variables').items.map((variable) => variable.get('Name').text)),
  ];
  const placeholders = new Placeholders(names, listed('UserDefinedFunctions'));
  for (const at of predefined) {
    const value = placeholders.read(at.get('Value'), (place, what) => flow.note(place, `${what}, and stays as it is`));
    flow.variables.set(at.get('Key').text, { at, value, credential: at.get('IsSensitive').flag });
  }
  for (const node of steps) {
    const step = stepOf(node, placeholders, flow.steps);
    if (placeholders.takeRedirectUse()) extractRedirect(flow);
    flow.steps.push(step);
  }
  for (const metric of listed('CustomMetrics')) addMetric(flow, metric);
  flow.keys.scriptApi = 'uptrends';
  if (steps.length > 0) noteSettings(flow, monitor, MONITOR_KEYS);
  return flow;
}

/** `{{@RedirectUrl}}` is where the last redirect that was not followed led. */
function extractRedirect({ steps }: DraftFlow): void {
  steps
    .findLast(({ keys }) => keys.followRedirects === false)
    ?.extract.set(REDIRECT_URL, { from: code`resolveUrl(headers.location)` });
}

function addMetric(flow: DraftFlow, metric: DataNode): void {
  const [name, variable] = [metric.get('Name').text, metric.get('VariableName').text];
  const step = flow.steps.findLast(({ extract }) => extract.has(variable));
  if (!step) return flow.note(metric, `The custom metric "${name}" is left out: no step extracts its variable`);
  step.after.push(
    `ut.customMetrics.set(${JSON.stringify(name)}, Number(ut.variables.get(${JSON.stringify(variable)})));`,
  );
}
