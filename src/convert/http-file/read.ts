import { DataNode } from '../../data/data-node.js';
import { messageOf } from '../../source/fault.js';
import type { SourceFile } from '../../source/source-file.js';
import { faultAt } from '../curl/shell.js';
import { DraftFlow } from '../draft/flow.js';
import type { ScriptLine as Line } from '../draft/script-lines.js';
import { DraftStep } from '../draft/step.js';
import { setByScripts } from '../draft/walk.js';
import type { ReadContext, Reading } from '../format.js';
import { unsetVariables } from '../passes/variables.js';
import { environmentsFor, nearest } from './environments.js';
import { linesOf, parseHttpFile, type HttpRequest, type Script } from './parse.js';
import { addScript, sourceOf, stepFor, type StepContext } from './step.js';
import { nameOf, Variables, type Listener } from './variables.js';

const MOST_STEPS = 10_000;

export async function readHttpFile(source: SourceFile, context: ReadContext): Promise<Reading> {
  const { files, fileTitle, readReferenced } = context;
  const file = parseHttpFile(source);
  const flow = new DraftFlow(new DataNode(source, 0, '', 'missing'), fileTitle);
  // These tools go on to the next request after a failure.
  flow.defaults.continueOnFailure = true;
  // Even without scripts, this makes a flow paste values in as the tools do.
  flow.keys.scriptApi = 'jetbrains';

  const scripts = new Map<HttpRequest, StepContext['scripts']>();
  const load = (all: Script[]): Promise<Line[][]> => Promise.all(all.map((script) => linesOfScript(script, context)));
  for (const request of file.requests)
    scripts.set(request, { before: await load(request.before), after: await load(request.after) });
  const sources = [...scripts.values()].flatMap(({ before, after }) => [...before, ...after].map(sourceOf));
  const environments = await environmentsFor(source, files);
  const dotenv = source.text.includes('$dotenv') ? await nearest('.env', source, files) : undefined;
  const variables = new Variables(file, flow, environments, new Set(setByScripts(sources)), dotenv);
  const fillsFiles = environments.isJetBrains || sources.length > 0;

  const made = new Map<HttpRequest, DraftStep[]>();
  const open = new Set<HttpRequest>();
  /** A request comes after those that it needs, as it would have to when sent by hand. */
  const add = async (request: HttpRequest): Promise<void> => {
    if (open.has(request)) throw faultAt(request.at, 'This request needs its own response before it can be sent');
    if (flow.steps.length >= MOST_STEPS) throw faultAt(request.at, `A file may send ${MOST_STEPS} requests at most`);
    open.add(request);
    const needed = new Set<HttpRequest>();
    const own = scripts.get(request) ?? { before: [], after: [] };
    const step = await stepFor(request, {
      flow,
      variables,
      scripts: own,
      fillsFiles,
      readReferenced,
      needs: (other) => void needed.add(other),
    });
    for (const { name, text, at } of request.directives.filter((each) => /^(ref|forceRef)$/.test(each.name))) {
      const other = file.requests.find((each) => nameOf(each) === text);
      if (!other) throw faultAt(at, `No request of this file is named "${text}"`);
      if (name === 'forceRef' || !made.has(other)) await add(other);
    }
    for (const other of needed) {
      if (made.has(other) || other === request) continue;
      step.note(request.at, `"${nameOf(other)}" is sent before this request, which needs its response`);
      await add(other);
    }
    open.delete(request);
    flow.steps.push(...pausesOf(request), step);
    made.set(request, [...(made.get(request) ?? []), step]);
  };
  for (const request of file.requests) if (!made.has(request)) await add(request);

  const ofRequests = [...variables.references.values()];
  const warn: Listener['warn'] = (at, message) => {
    if (![flow, ...flow.steps].some(({ notes }) => notes.some((note) => note.at === at))) flow.note(at, message);
  };
  const listener: Listener = { warn, refuse: warn, needs: () => undefined };
  variables.declareAll(listener);
  for (const { request, variable, from } of ofRequests) {
    for (const step of made.get(request) ?? []) {
      if (typeof from === 'string') addScript(step, 'after', [{ at: step.at, text: from }]);
      else step.extract.set(variable, { from });
    }
  }
  if (context.run && context.run.environment === undefined) {
    for (const [name, at] of unsetVariables(flow)) {
      const holders = [...environments.named].filter(([, { settings }]) => settings.has(name)).map(([each]) => each);
      if (holders.length === 0) continue;
      flow.note(at, `"${name}" is set in an environment: choose one with --env ${holders.join(' or --env ')}`);
      break;
    }
  }
  for (const at of environments.leftOut) flow.note(at, `${at.key} is left out: give the flow "tls"`);
  return {
    flows: [flow],
    environments: Array.from(environments.named, ([name, { at, settings }]) => ({
      at,
      name,
      variables: variables.declared(settings, listener),
    })),
  };
}

async function linesOfScript(script: Script, { readReferenced }: ReadContext): Promise<Line[]> {
  if ('lines' in script) return script.lines;
  try {
    return linesOf(await readReferenced(script.file.text, script.file.at.file));
  } catch (error) {
    throw faultAt(script.file.at, messageOf(error));
  }
}

function pausesOf({ directives }: HttpRequest): DraftStep[] {
  return directives
    .filter(({ name, text }) => name === 'sleep' && /^\d+$/.test(text))
    .map(({ text, at }) => {
      const pause = new DraftStep(at);
      pause.keys.wait = `${text}ms`;
      return pause;
    });
}
