import path from 'node:path';
import { parseEnv } from 'node:util';
import type { DataNode } from '../../data/data-node.js';
import { tryParseJson } from '../../expression/json.js';
import type { Value } from '../../expression/value.js';
import { Fault } from '../../source/fault.js';
import { jsonField } from '../draft/fields.js';
import type { Declared, DraftEnvironment, DraftFlow } from '../draft/flow.js';
import { code, member, secret, Text, text, Variable } from '../draft/text.js';
import { assignedIn, fieldsOfFlow, fieldsOfStep, partsOf } from '../draft/walk.js';
import type { ReadContext } from '../format.js';
import { constantCase, slug } from '../names.js';
import { readerFor } from './placeholders.js';
import { namedIn, type Tree } from './tree.js';

const PROCESS = 'process.env.';

/** A value is text, unless it says that it has another type and can be read as that. */
export function valueOf(variable: DataNode): Value {
  const value = variable.get('value');
  if (value.kind !== 'map') return value.text;
  const data = value.get('data');
  if (data.kind !== 'scalar') return data.value;
  return (value.get('type').text === 'string' ? undefined : tryParseJson(data.text)) ?? data.text;
}

export function variablesIn(list: DataNode, { warn }: ReadContext): Map<string, Declared> {
  return new Map(
    namedIn(list).map((at): [string, Declared] => {
      const name = at.get('name').text;
      // Bruno keeps a secret's value outside the collection, and its CLI takes a missing one as empty.
      if (at.get('secret').flag) return [name, { at, value: text(code`default(${secret(constantCase(name))}, "")`) }];
      const value = valueOf(at);
      const unfilled = typeof value === 'string' ? value : undefined;
      return [name, { at, unfilled, value: jsonField(value, (source) => readerFor(warn)(at, source)) }];
    }),
  );
}

export function environmentsOf({ environments }: Tree, context: ReadContext): DraftEnvironment[] {
  const inherited = (at: DataNode, path: DataNode[]): [string, Declared][] => {
    const parents = at.get('extends').oneOrMany.flatMap((name) => {
      const parent = environments.get(name.text);
      if (parent && path.includes(parent))
        throw new Fault(`The environment "${name.text}" extends itself`, name.location);
      if (!parent) context.warn(name, `There is no environment "${name.text}" to extend`);
      return parent ? inherited(parent, [...path, parent]) : [];
    });
    return [...parents, ...variablesIn(at.get('variables'), context)];
  };
  return Array.from(environments, ([name, at]) => ({
    at,
    name,
    // `bru.getEnvName` reads this variable, as it does in Bruno.
    variables: new Map([...inherited(at, [at]), ['__name__', { at, value: text(name) }]]),
  }));
}

/** Those that may be in force: in a run the chosen one, and in an import all of them. */
export function candidatesAmong(environments: DraftEnvironment[], { run }: ReadContext): DraftEnvironment[] {
  return environments.filter(({ name }) => !run || name === run.environment || slug(name) === run.environment);
}

const usesIn = (flow: DraftFlow, environments: DraftEnvironment[]): Variable[] =>
  partsOf(
    [fieldsOfFlow(flow), environments.map(({ variables }) => Array.from(variables.values(), ({ value }) => value))],
    Variable,
  );

/** The variables that stand at the start of a URL, themselves or through another's value. */
export function hostVariables(flow: DraftFlow, environments: DraftEnvironment[]): Set<string> {
  const hosts = new Set<string>();
  const follow = (value: unknown): void => {
    const [first] = value instanceof Text ? value.pieces : [];
    if (!(first instanceof Variable) || hosts.has(first.name)) return;
    hosts.add(first.name);
    for (const { variables } of [flow, ...environments]) follow(variables.get(first.name)?.value);
  };
  for (const { request } of flow.allSteps) follow(request?.url);
  return hosts;
}

/** Declares each `process.env.NAME` that is read. A run takes the collection's .env too; an import must not copy that. */
export async function declareProcessVariables(
  flow: DraftFlow,
  environments: DraftEnvironment[],
  root: string,
  { files, run }: ReadContext,
): Promise<void> {
  const dotenv = path.join(root, '.env');
  const file = run && files.exists(dotenv) ? await files.readText(dotenv) : undefined;
  const values = new Map(Object.entries(file ? parseEnv(file.text) : {}) as [string, string][]);
  const hosts = hostVariables(flow, environments);
  const inScripts = flow.scripts.join('\n').matchAll(/(?:getProcessEnv\(\s*["'`]|\{\{process\.env\.)([\w.-]+)/g);
  const inTemplates = usesIn(flow, environments).flatMap(({ name }) =>
    name.startsWith(PROCESS) ? [name.slice(PROCESS.length)] : [],
  );
  for (const name of new Set([...Array.from(inScripts, ([, each = '']) => each), ...inTemplates])) {
    const value = values.get(name);
    const variable = member(code`env`, name);
    const fallback = code`default(${variable}, ${text(`{{${PROCESS}${name}}}`)})`;
    // Its place is not the line in .env, since a failure would print that line.
    flow.variables.set(PROCESS + name, {
      at: flow.at,
      value: text(value ?? (hosts.has(PROCESS + name) ? variable : fallback)),
    });
  }
}

/**
 * The variables that may have no value when they are used. Bruno then sends the placeholder as it stands. One that is a
 * request's host and that nothing sets is not among them, so that the run asks for it.
 */
export function possiblyUnset(
  flow: DraftFlow,
  environments: DraftEnvironment[],
  scoped: Set<string>,
  { warn }: ReadContext,
): string[] {
  const assigned = new Set([...assignedIn(flow), ...scoped]);
  const removed = new Set(
    Array.from(
      flow.scripts.join('\n').matchAll(/\.delete(?:Env|Collection)Var\(\s*["'`](.+?)["'`]/g),
      ([, name]) => name,
    ),
  );
  const hosts = hostVariables(flow, environments);
  const isDeclared = (name: string): boolean =>
    flow.variables.has(name) ||
    // A value that is made of others must stay free for the pass that writes it out where it is used.
    environments.some(({ variables }) => partsOf(variables.get(name)?.value, Variable).length > 0) ||
    (environments.length > 0 && environments.every(({ variables }) => variables.has(name)));
  const isHost = (name: string): boolean => !assigned.has(name) && hosts.has(name);
  const used = new Set(usesIn(flow, environments).map(({ name }) => name));
  const unset = [...used].filter((name) => removed.has(name) || !(isDeclared(name) || isHost(name)));

  const isSetSomewhere = (name: string): boolean =>
    [name, name.replace(/[.[].*/, '')].some(
      (each) => assigned.has(each) || isDeclared(each) || environments.some(({ variables }) => variables.has(each)),
    );
  for (const name of unset.filter((each) => !isSetSomewhere(each))) {
    const step = flow.allSteps.find((each) => partsOf(fieldsOfStep(each), Variable).some((use) => use.name === name));
    if (step)
      warn(step.at, `No file sets {{${name}}}. Unless --var or a script does, it is sent as it stands, as in Bruno`);
  }
  return unset;
}
