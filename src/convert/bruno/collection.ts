import path from 'node:path';
import type { DataNode } from '../../data/data-node.js';
import { FileReference } from '../draft/fields.js';
import { DraftFlow } from '../draft/flow.js';
import { DraftStep } from '../draft/step.js';
import type { ReadContext, Reading } from '../format.js';
import { docsOf, factsFor, readRequest } from './request.js';
import { addScripts } from './scripts.js';
import { namedIn, readTree, type Item, type Tree } from './tree.js';
import {
  candidatesAmong,
  declareProcessVariables,
  environmentsOf,
  hostVariables,
  possiblyUnset,
  variablesIn,
} from './variables.js';

/** One flow for the collection at `root`, with the requests at or below `named`. */
export async function readCollection(root: string, named: string, context: ReadContext): Promise<Reading> {
  const tree = await readTree(root, named, context);
  const { config, node } = tree;
  const name = config.get('name').text || config.get('info', 'name').text || path.basename(root);
  const part = path.relative(root, named).split(path.sep).join('/');
  const flow = new DraftFlow(config, part ? `${name}/${part}` : name);
  flow.description = docsOf(node);
  flow.keys.scriptApi = 'bruno';
  // Bruno goes on after a failure, and takes no status for one.
  Object.assign(flow.defaults, { continueOnFailure: true, allowErrorStatus: true });
  flow.variables = variablesIn(node.get('request', 'variables'), context);
  flow.scopes = { collection: new Map(flow.variables), globals: new Map() };
  const scoped = new Set(scopedNames(tree.items));
  flow.steps = stepsOf(tree, scoped.size > 0, context);
  noteConnection(config, flow);

  const environments = environmentsOf(tree, context);
  const candidates = candidatesAmong(environments, context);
  await declareProcessVariables(flow, candidates, root, context);
  if (flow.scripts.some((script) => /\brequire\s*\(/.test(script)))
    flow.variables.set('__collection__', { at: config, value: new FileReference(root) });
  const unset = possiblyUnset(flow, candidates, scoped, context);
  if (flow.scripts.length + unset.length > 0) flow.init.push(initOf(name, unset, hostVariables(flow, candidates)));
  return { flows: [flow], environments };
}

function initOf(name: string, unset: string[], hosts: Set<string>): string {
  return [
    `stepgate.useCollection(${JSON.stringify(name)});`,
    // A placeholder in place of a host would make the URL a relative one, which the base URL would then answer.
    ...unset.map((each) => `stepgate.${hosts.has(each) ? 'setLater' : 'keepPlaceholder'}(${JSON.stringify(each)});`),
  ].join('\n');
}

function scopedNames(items: Item[] = []): string[] {
  return items.flatMap(({ node, items: inner }) => [
    ...namedIn(node.get(inner ? 'request' : 'runtime', 'variables')).map((each) => each.get('name').text),
    ...scopedNames(inner),
  ]);
}

const scriptTextIn = (levels: DataNode[]): string => JSON.stringify(levels.map((level) => level.get('scripts').value));

function asksAboutRequests({ node, items }: Item): boolean {
  const own = scriptTextIn([node.get(items ? 'request' : 'runtime')]);
  return (
    /getTags|getAuthMode|getPathParams|disableParsingResponseJson/.test(own) || Boolean(items?.some(asksAboutRequests))
  );
}

function stepsOf(tree: Tree, hasScopedVariables: boolean, context: ReadContext): DraftStep[] {
  const scripts = tree.config.has('scripts')
    ? tree.config.get('scripts')
    : tree.config.get('extensions', 'bruno', 'scripts');
  const options = {
    hasRequestScopes: hasScopedVariables || asksAboutRequests(tree),
    isSequential: scripts.get('flow').text === 'sequential',
  };
  const stepsIn = ({ node, items = [] }: Item, above: DataNode[]): DraftStep[] => {
    const outer = [...above, node.get('request')];
    return items.flatMap((item) => {
      if (!item.items) {
        const step = readRequest(item, outer, tree.path, context);
        const levels = [...outer, item.node.get('runtime')];
        addScripts(step, levels, factsFor(item, outer, scriptTextIn(levels)), options);
        return [step];
      }
      const group = new DraftStep(item.node, item.node.get('info', 'name').text || path.basename(item.path));
      group.description = docsOf(item.node);
      group.steps = stepsIn(item, outer);
      return group.steps.length > 0 ? [group] : [];
    });
  };
  return stepsIn(tree, []);
}

function noteConnection(root: DataNode, flow: DraftFlow): void {
  const config = root.has('config') ? root.get('config') : root;
  const certificates = config.get('clientCertificates');
  if (certificates.items.length > 0 || certificates.get('certs').filled)
    flow.note(certificates, 'Client certificates are left out: set "tls" under "defaults" in stepgate.yaml');
  const proxy = config.get('proxy');
  if (proxy.get('enabled').flag || (proxy.get('inherit').flag === false && !proxy.get('disabled').flag))
    flow.note(proxy, 'The proxy is left out: set HTTPS_PROXY, or "proxy" under "defaults" in stepgate.yaml');
}
