// Bruno's scopes over the flow's variables. They rank as Postman's do, with those of folders and requests as `data`.
import type { VariableScope } from '../../calls.js';
import { ask } from '../core/host.js';
import { getVariable, setVariable } from '../core/variables.js';
import { replaceIn, withWrittenFilled } from '../postman/dynamic.js';

export interface RequestScope {
  folderVars?: Record<string, unknown>;
  requestVars?: Record<string, unknown>;
  tags?: string[];
  /** The type of the auth that is in force. */
  auth?: string;
  pathParams?: Record<string, string>;
}

const INTERNAL = /^(__name__|__collection__|process\.env\..*)$/;

export const current: { collectionName?: string; request: RequestScope; keepsResponseText?: boolean } = { request: {} };

/** The names whose placeholder is sent as it stands while they have no value. */
const kept = new Set<string>();

const isPlaceholder = (name: string, value: unknown): boolean => value === `{{${name}}}`;

export function keepPlaceholder(name: string): void {
  kept.add(name);
  if (getVariable(name) === undefined) setVariable(name, memberAt(name) ?? `{{${name}}}`, 'globals');
}

/** `{{user.id}}` reads a member of the variable `user`. */
function memberAt(path: string): unknown {
  const [first, ...keys] = path.split(/[.[\]]+/).filter(Boolean);
  if (keys.length === 0) return undefined;
  return keys.reduce((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], getVariable(first));
}

function put(name: string, value: unknown, scope: VariableScope): void {
  setVariable(name, value, scope, { isTemplate: true });
  if (value === undefined && kept.has(name)) keepPlaceholder(name);
  for (const path of kept) {
    if (path.startsWith(`${name}.`) || path.startsWith(`${name}[`))
      setVariable(path, memberAt(path) ?? `{{${path}}}`, 'globals');
  }
}

/** Fills in the placeholders that the collection's author wrote. Any other came with a response, and is data. */
function filled(value: unknown): unknown {
  return typeof value === 'string' && value.includes('{{') ? withWrittenFilled(value) : value;
}

export function useRequest(scope: RequestScope): void {
  const { folderVars, requestVars } = current.request;
  for (const name of Object.keys({ ...folderVars, ...requestVars })) put(name, undefined, 'data');
  current.request = scope;
  for (const [name, value] of Object.entries({ ...scope.folderVars, ...scope.requestVars })) put(name, value, 'data');
}

export function scopedValue(values: Record<string, unknown> = {}, name: string): unknown {
  return Object.hasOwn(values, name) ? replaceIn(values[name]) : undefined;
}

export function processVariable(name: unknown): unknown {
  const value = getVariable(`process.env.${String(name)}`);
  return isPlaceholder(`process.env.${String(name)}`, value) ? undefined : value;
}

function read(name: string, scope: VariableScope): unknown {
  // In a flow that was no collection, `bru.getVar` also sees what the flow and its steps have set.
  const value = getVariable(name, scope === 'local' && current.collectionName === undefined ? 'strongest' : scope);
  return isPlaceholder(name, value) ? undefined : filled(value);
}

/** The six functions of one scope, such as `getEnvVar` and `deleteAllEnvVars` for the word "Env". */
export function accessorsOf(word: string, scope: VariableScope): Record<string, unknown> {
  const write = (name: string, value: unknown): void => put(name, value, scope);
  const names = (): string[] =>
    ask('variableNames', { scope: 'strongest' }).filter(
      (name) => !INTERNAL.test(name) && read(name, scope) !== undefined,
    );
  return {
    [`get${word}Var`]: (name: unknown) => read(String(name), scope),
    [`has${word}Var`]: (name: unknown) => read(String(name), scope) !== undefined,
    [`set${word}Var`](name: string, value: unknown) {
      if (!name || !/^[\w.-]*$/.test(name))
        throw new Error(`"${name}" is no name for a variable: use letters, digits, "-", "_" and "."`);
      write(String(name), value);
    },
    [`delete${word}Var`]: (name: unknown) => write(String(name), undefined),
    [`getAll${word}Vars`]: () => Object.fromEntries(names().map((name) => [name, read(name, scope)])),
    [`deleteAll${word}Vars`]() {
      // The next request needs the run's base URL.
      for (const name of names()) if (name !== 'baseUrl' || scope === 'local') write(name, undefined);
    },
  };
}
