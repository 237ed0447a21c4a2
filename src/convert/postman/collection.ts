import type { DataNode } from '../../data/data-node.js';
import type { Fields } from '../draft/fields.js';
import { DraftFlow } from '../draft/flow.js';
import { scriptLinesOf, type ScriptLines } from '../draft/script-lines.js';
import { DraftStep } from '../draft/step.js';
import { allowAbsentVariables } from './absent-variables.js';
import { readRequest, type Inherited } from './request.js';
import { keepApiKey, keepUnsentBodies, nameJumpTargets } from './script-fixes.js';
import { isEnabled, variablesIn } from './variables.js';

/** A collection of version 2.0 or 2.1. */
export function readCollection(root: DataNode, fileTitle: string): DraftFlow {
  const info = root.has('info') ? root.get('info') : root;
  const flow = new DraftFlow(root, info.get('name').text.trim() || fileTitle);
  flow.description = descriptionOf(info) || descriptionOf(root);
  flow.keys.scriptApi = 'postman';
  flow.variables = variablesIn(root.either('variable', 'variables'), (at, message) => flow.note(at, message));
  flow.scopes = { collection: new Map(flow.variables), globals: new Map() };
  // Newman goes on after a failure, and takes no status for one.
  Object.assign(flow.defaults, { continueOnFailure: true, allowErrorStatus: true }, sharedScripts(root));
  flow.scriptLines = linesOfScripts(root);
  flow.steps = readItems(root, { behaviours: [], scripts: [] }, flow);
  nameJumpTargets(flow, root);
  keepUnsentBodies(flow);
  allowAbsentVariables(flow);
  return flow;
}

function readItems(parent: DataNode, outer: Inherited, flow: DraftFlow): DraftStep[] {
  const inherited = inherit(outer, parent, parent.get('auth'));
  return parent.get('item').oneOrMany.flatMap((item) => {
    const step = item.has('item') ? readFolder(item, inherited, flow) : readItem(item, inherited);
    if (item.get('variable').filled)
      step.note(item.get('variable'), 'Variables of a folder or a request are left out: Newman does not read them');
    if (step.steps?.length !== 0) return [step];
    flow.remarks.push(`The empty folder "${step.name}" is left out.`);
    return [];
  });
}

function inherit(outer: Inherited, owner: DataNode, auth: DataNode): Inherited {
  const type = auth.get('type').text;
  return {
    auth: type === '' || type === 'inherit' ? outer.auth : auth,
    scripts: [...outer.scripts, ...scriptsOf(owner, 'prerequest')],
    behaviours: [...outer.behaviours, owner.get('protocolProfileBehavior')],
  };
}

function readFolder(folder: DataNode, inherited: Inherited, flow: DraftFlow): DraftStep {
  const step = new DraftStep(folder.get('name'), folder.get('name').text);
  step.description = descriptionOf(folder);
  Object.assign(step.defaults, sharedScripts(folder));
  step.scriptLines = linesOfScripts(folder);
  step.steps = readItems(folder, inherited, flow);
  return step;
}

function readItem(item: DataNode, inherited: Inherited): DraftStep {
  const request = item.get('request');
  const url = request.kind === 'map' ? request.get('url') : request;
  const step = new DraftStep(url.has('raw') ? url.get('raw') : url, item.get('name').text);
  step.description = descriptionOf(request) || descriptionOf(item);
  step.before.push(...scriptsOf(item, 'prerequest'));
  step.after.push(...scriptsOf(item, 'test'));
  step.scriptLines = linesOfScripts(item);
  if (request.get('event').filled)
    step.note(request.get('event'), 'Scripts inside "request" are left out: Postman does not run them');
  const own = inherit(inherited, item, request.get('auth'));
  if (request.exists) readRequest(request, url, step, own);
  if (!step.request) return withoutUrl(item, step);
  keepApiKey(step, own.auth, inherited.scripts);
  return step;
}

/** Newman fails such a request, after its pre-request script, and goes on. */
function withoutUrl(item: DataNode, read: DraftStep): DraftStep {
  const step = new DraftStep(item.has('name') ? item.get('name') : item, read.name);
  if (read.before.length > 0) step.keys.script = read.before;
  step.note(step.at, 'The request has no URL, so this step fails');
  step.assert.push({ that: false, message: 'The request has no URL' });
  return step;
}

function descriptionOf(node: DataNode): string {
  const description = node.get('description');
  return description.text || description.get('content').text;
}

const sharedScripts = (node: DataNode): Fields => ({
  before: scriptsOf(node, 'prerequest'),
  after: scriptsOf(node, 'test'),
});

const linesOfScripts = (node: DataNode): ScriptLines => ({
  before: sourcesOf(node, 'prerequest').flat().flatMap(scriptLinesOf),
  after: sourcesOf(node, 'test').flat().flatMap(scriptLinesOf),
});

function scriptsOf(node: DataNode, phase: string): string[] {
  const scripts = sourcesOf(node, phase).map((lines) => lines.map(({ text }) => text).join('\n'));
  return scripts.filter((script) => script.trim() !== '');
}

/** The strings that make up each script of the phase. */
function sourcesOf(node: DataNode, phase: string): (readonly DataNode[])[] {
  const events = node.get('event').oneOrMany.filter((event) => event.get('listen').text === phase && isEnabled(event));
  return events.map((event) => {
    const script = event.get('script');
    return (script.kind === 'map' ? script.get('exec') : script).oneOrMany;
  });
}
