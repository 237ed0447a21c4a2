// What Postman does around a collection's scripts, said in the scripts themselves.
import type { DataNode } from '../../data/data-node.js';
import type { DraftFlow } from '../draft/flow.js';
import type { DraftStep } from '../draft/step.js';
import { text } from '../draft/text.js';

/** A flow's steps have no ids, so a script that jumps to a request by its id gets that request's name. */
function withNamesForIds(script: string, root: DataNode): string {
  if (!script.includes('setNextRequest')) return script;
  const requestsIn = (parent: DataNode): DataNode[] =>
    parent.get('item').oneOrMany.flatMap((item) => (item.has('item') ? requestsIn(item) : [item]));
  const requests = requestsIn(root);
  return script.replace(/(?<=setNextRequest\(\s*)(["'`])([\w-]+)\1/g, (written, _, id: string) => {
    const request = requests.find((each) => each.either('id', '_postman_id').text === id);
    const name = request?.get('name').text;
    // A name leads to the last request that has it.
    return request && requests.findLast((each) => each.get('name').text === name) === request
      ? JSON.stringify(name)
      : written;
  });
}

/** An API key is a plain header in a flow. In Postman it is added last, and replaces one that a script added. */
export function keepApiKey(step: DraftStep, auth: DataNode | undefined, outerScripts: string[]): void {
  if (auth?.get('type').text !== 'apikey') return;
  const settings = auth.get('apikey');
  const setting = (name: string): string =>
    (settings.items.findLast((item) => item.get('key').text === name)?.get('value') ?? settings.get(name)).text;
  const key = setting('key');
  const scripts = [...outerScripts, ...step.before].join('\n').toLowerCase();
  const isTouched =
    scripts.includes('pm.request') && ['"', "'", '`'].some((mark) => scripts.includes(mark + key.toLowerCase()));
  if (key === '' || setting('in') === 'query' || !isTouched) return;
  const name = JSON.stringify(key);
  step.before.push(
    `pm.request.headers.remove(${name});\npm.request.headers.add({ key: ${name}, value: ${JSON.stringify(setting('value'))} });`,
  );
}

export function nameJumpTargets(flow: DraftFlow, root: DataNode): void {
  const lists = [flow, ...flow.allSteps].flatMap(({ defaults }) => [defaults.before, defaults.after]);
  for (const list of [...lists, ...flow.allSteps.flatMap(({ before, after }) => [before, after])]) {
    if (!Array.isArray(list)) continue;
    for (const [index, script] of list.entries())
      if (typeof script === 'string') list[index] = withNamesForIds(script, root);
  }
}

/** The steps whose request has a body that is empty, or that Postman does not send. */
export const unsentBodies = new WeakSet<DraftStep>();

/** For those, `pm.request.body` is an object that a script can fill. Without a body it is undefined. */
export function keepUnsentBodies(flow: DraftFlow): void {
  const scripts = flow.scripts.filter((script) => /\bpm\.request\b/.test(script));
  if (
    !scripts.some((script) => /request\??\.body\b|\bbody\b[^=\n]*=\s*pm\.request|=\s*pm\.request\s*(;|$)/m.test(script))
  )
    return;
  for (const step of flow.allSteps) {
    if (!step.request || !unsentBodies.has(step)) continue;
    step.request.body = { body: text() };
    if (!step.request.headers.get('content-type')) step.omittedHeaders.push('Content-Type');
  }
}
