import type { DraftEnvironment, DraftFlow } from '../draft/flow.js';
import { splitUrl, Text, Variable } from '../draft/text.js';
import { assignedIn, fieldsOfFlow, partsOf } from '../draft/walk.js';
import { renameInScopes } from './scopes.js';
import { fromEnvironment, unsetVariables } from './variables.js';

/** In a flow the variable of this name is the base URL. In other tools it may be anything. */
export const BASE_URL = 'baseUrl';

const isBaseUrl = (piece: unknown): boolean => piece instanceof Variable && piece.name === BASE_URL;

export const keepsBaseUrlVariable = (flow: DraftFlow): boolean =>
  flow.variables.has(BASE_URL) || partsOf(fieldsOfFlow(flow), Variable).some(isBaseUrl);

/** Frees the name where the variable is more or less than an origin, unless a script relies on the name. */
export function renameBaseUrlVariable(flows: DraftFlow[], environments: DraftEnvironment[]): void {
  const scopes = [...flows, ...environments];
  const values = scopes.flatMap(({ variables }) => variables.get(BASE_URL)?.value ?? []);
  const isOrigin = (value: unknown): boolean =>
    value instanceof Text && /^(https?:\/\/.*)?$/i.test(value.start) && splitUrl(value)[1].constant === '';
  const urls = flows.flatMap((flow) => flow.allSteps.flatMap((step) => step.request?.url ?? []));
  const fits =
    values.every(isOrigin) && !urls.some(({ pieces }) => splitUrl(new Text(pieces))[0].pieces.slice(1).some(isBaseUrl));
  const isRelied = (flow: DraftFlow): boolean =>
    assignedIn(flow).has(BASE_URL) || flow.scripts.some((script) => /["'`.{]baseUrl\b/.test(script));
  // An environment's would also redirect the flows that never read it.
  const isUnasked = environments.some(({ variables }) => variables.has(BASE_URL)) && !flows.every(keepsBaseUrlVariable);
  if ((fits && !isUnasked) || flows.length === 0 || flows.some(isRelied)) return;

  const declared = environments.flatMap(({ variables }) => Array.from(variables.values(), ({ value }) => value));
  const uses = partsOf([flows.map(fieldsOfFlow), declared], Variable);
  const taken = new Set([...uses.map(({ name }) => name), ...scopes.flatMap(({ variables }) => [...variables.keys()])]);
  let renamed = 'apiUrl';
  for (let count = 2; taken.has(renamed); count++) renamed = `apiUrl${count}`;
  for (const use of uses.filter(isBaseUrl)) use.name = renamed;
  for (const flow of flows) renameInScopes(flow, BASE_URL, renamed);
  for (const scope of scopes) {
    scope.variables = new Map(
      Array.from(scope.variables, ([name, value]) => [name === BASE_URL ? renamed : name, value]),
    );
  }
}

/** Moves the variable to the key `baseUrl`, and makes the URLs that start with it relative. */
export function useBaseUrlVariable(scope: DraftFlow | DraftEnvironment): void {
  const value = scope.variables.get(BASE_URL)?.value;
  scope.variables.delete(BASE_URL);
  if (value instanceof Text && value.constant !== '') scope.baseUrl = value;
  if (!('steps' in scope)) return;
  const unsetAt = unsetVariables(scope).get(BASE_URL);
  if (unsetAt) {
    scope.baseUrl = new Text([fromEnvironment(BASE_URL, scope)]);
    scope.borrowed.set(BASE_URL, unsetAt);
  }
  // Where a script sets it, no base URL is needed when the run starts.
  if (assignedIn(scope).has(BASE_URL)) return;
  for (const { request } of scope.allSteps) {
    const [first, ...rest] = request?.url.pieces ?? [];
    if (request && isBaseUrl(first) && new Text(rest).start.startsWith('/')) request.url = new Text(rest);
  }
}
