import type { DataNode } from '../../data/data-node.js';
import { isNumber } from '../../expression/value.js';
import type { Declared, DraftEnvironment, DraftFlow } from '../draft/flow.js';
import { code, member, Text, text, Variable, type Code } from '../draft/text.js';
import { assignedIn, fieldsOfFlow, partsOf, setBy, setByScripts } from '../draft/walk.js';
import { writeTemplate } from '../write/template.js';

/** A value that whoever runs the flow has to supply: a secret, or an environment variable. */
export interface Needed {
  name: string;
  at: DataNode;
}

/** A shell cannot set a name such as `api-key`. */
export const environmentName = (variable: string): string => variable.replace(/\W/g, '_').replace(/^\d/, '_$&');

export function fromEnvironment(variable: string, { isSubFlow }: DraftFlow): Code {
  const value = member(code`env`, environmentName(variable));
  return isSubFlow ? code`default(${member(code`vars`, variable)}, ${value})` : value;
}

/** The variables that the flow uses before anything sets them, each with the place of its first use. */
export function unsetVariables(flow: DraftFlow): Map<string, DataNode> {
  const shared = [flow.init, flow.defaults.before].flat().filter((script) => typeof script === 'string');
  const known = new Set([...flow.variables.keys(), ...(flow.baseUrl ? ['baseUrl'] : [])]);
  const unset = new Map<string, DataNode>();
  const use = (fields: unknown, at: DataNode): void => {
    for (const { name } of partsOf(fields, Variable)) if (!known.has(name) && !unset.has(name)) unset.set(name, at);
  };
  const learn = (names: string[]): void => names.forEach((name) => known.add(name));

  for (const { at, value } of flow.variables.values()) use(value, at);
  use(flow.baseUrl, flow.at);
  learn(setByScripts(shared));
  use(flow.defaults, flow.at);
  const afterEach = setByScripts([flow.defaults.after].flat().filter((script) => typeof script === 'string'));
  for (const step of flow.allSteps) {
    const { early, late } = setBy(step);
    learn(early);
    use([step.control, step.request, { ...step.keys, set: undefined }, step.defaults], step.at);
    learn([...late, ...(step.steps ? [] : afterEach)]);
    use([step.keys.set, [...step.extract.values()], step.assert], step.at);
  }
  return unset;
}

const GETTERS =
  /\b(?:(?:environment|globals|[vV]ariables|iterationData)\.get|getValue|get(?:Environment|Global)Variable)\(\s*(["'])(.+?)\1\s*\)/g;

export function readOnlyByScripts(flow: DraftFlow): Needed[] {
  const known = new Set([...flow.variables.keys(), ...assignedIn(flow), 'baseUrl']);
  return [...flow.allSteps.map((step) => ({ at: step.at, scripts: [...step.before, ...step.after] })), flow].flatMap(
    ({ at, scripts }) =>
      Array.from(scripts.join('\n').matchAll(GETTERS), ([, , name = '']) => ({ name, at })).filter(
        ({ name }) => !known.has(name),
      ),
  );
}

/** Declares them from the environment, and puts each variable after those that it is made of. */
export function declareVariables(flow: DraftFlow, unset: Map<string, DataNode>): Needed[] {
  const ordered = new Map<string, Declared>();
  for (const [name, at] of unset) {
    ordered.set(name, { at, value: text(fromEnvironment(name, flow)) });
  }
  const visited = new Set(unset.keys());
  const place = (name: string): void => {
    const declared = flow.variables.get(name);
    if (!declared || visited.has(name)) return;
    visited.add(name);
    for (const part of partsOf(declared.value, Variable)) place(part.name);
    // `vars["{{stage}}Url"]` may mean any of them.
    if (declared.value instanceof Text && /vars\["[^"]*\{\{/.test(writeTemplate(declared.value))) {
      for (const [other, { value }] of flow.variables) if (partsOf(value, Variable).length === 0) place(other);
    }
    ordered.set(name, declared);
  };
  for (const name of flow.variables.keys()) place(name);
  flow.variables = ordered;
  return Array.from([...flow.borrowed, ...unset], ([name, at]) => ({ name, at }));
}

/** `raw()` is only clutter around a variable whose one value holds nothing to escape. */
export function dropNeedlessRaw(flow: DraftFlow, environments: DraftEnvironment[]): void {
  const assigned = assignedIn(flow);
  const isPlain = ({ value }: Declared): boolean =>
    isNumber(value) ||
    (value instanceof Text &&
      value.pieces.length > 0 &&
      value.pieces.every((piece) =>
        typeof piece === 'string' ? /^[\w.-]*$/.test(piece) : !(piece instanceof Variable) && piece.harmless,
      ));
  for (const variable of partsOf(fieldsOfFlow(flow), Variable)) {
    const values = [flow, ...environments].flatMap(({ variables }) => variables.get(variable.name) ?? []);
    if (flow.variables.has(variable.name) && !assigned.has(variable.name) && values.every(isPlain))
      variable.raw = false;
  }
}
