import type { DraftEnvironment, DraftFlow } from '../draft/flow.js';
import type { Request } from '../draft/step.js';
import { code, splitUrl, Text, text, Variable } from '../draft/text.js';
import { assignedIn, partsOf } from '../draft/walk.js';
import { writeTemplate } from '../write/template.js';
import { BASE_URL, keepsBaseUrlVariable, useBaseUrlVariable } from './base-url-variable.js';
import { mostCommon } from './most-common.js';
import { startOf } from './start-of.js';
import { fromEnvironment, unsetVariables } from './variables.js';
import { isSignIn } from './sign-in.js';

const ORIGIN = /^https?:\/\/[^/?#@\s]+(?=[/?#]|$)/i;

/**
 * Makes the origin that most of a flow's requests go to its base URL, so that a preview can replace it. A variable that
 * holds that origin stays, since scripts read it too, and is defined by the base URL.
 */
export function extractBaseUrls(flows: DraftFlow[], environments: DraftEnvironment[]): void {
  const origins = flows.map((flow) => {
    if (!keepsBaseUrlVariable(flow)) return extractBaseUrl(flow, environments);
    useBaseUrlVariable(flow);
    return [];
  });
  for (const [index, environment] of environments.entries()) {
    // An environment's base URL would replace that of every flow, so they must agree on it.
    const [origin, ...others] = new Set(origins.map((ofFlow) => ofFlow[index]));
    if (environment.variables.has(BASE_URL)) useBaseUrlVariable(environment);
    else if (origin && others.length === 0) useOrigin(environment, origin);
    else {
      const moved = flows.filter(
        (flow, place) => ![undefined, flow.baseUrl?.constant].includes(origins[place]?.[index]),
      );
      const message = `With --env ${environment.name} no base URL redirects this flow: import flows of different hosts apart`;
      for (const flow of moved) flow.note(environment.at, message);
    }
  }
}

/** Gives the flow's main origin in each environment. */
function extractBaseUrl(flow: DraftFlow, environments: DraftEnvironment[]): (string | undefined)[] {
  const requests = flow.allSteps.flatMap((step) => step.request ?? []);
  // Relative URLs already wait for a base URL, which need not be this one.
  if (flow.baseUrl || requests.some(({ url }) => url.start.startsWith('/'))) return [];
  const assigned = assignedIn(flow);
  const keys = requests.map((request) => keyOf(baseOf(request), flow, assigned));
  // A host that is only signed in at is not the app, and a preview that stood in for it would get the credentials.
  const steps = flow.allSteps.filter((step) => step.request);
  const apps = new Set(keys.filter((key, index) => steps[index] && !isSignIn(steps[index], key ?? '')));
  const main = mostCommon(keys.filter((key) => apps.has(key))) ?? mostCommon(keys);
  const chosen = requests.filter((_, index) => keys[index] === main);
  if (main === undefined || !chosen[0]) return [];

  const base = baseOf(chosen[0]);
  const isWrittenOut = (request: Request): boolean => writeTemplate(baseOf(request)).includes('://');
  const origins = environments.map(({ variables }) => originOf(startOf(base, [variables, flow.variables])));
  const isAssembled = isWrittenOut(chosen[0]) && base.constant === undefined;
  if (isAssembled) flow.baseUrl = base;
  else if (!adoptOrigin(flow, base, environments)) return [];
  for (const request of requests) rebaseHeaders(request, main);
  for (const request of chosen.filter(isWrittenOut)) {
    const [, rest] = splitUrl(request.url);
    request.url = rest.start.startsWith('/') ? rest : text('/', rest);
  }
  return isAssembled || base.constant !== undefined ? [] : origins;
}

const baseOf = (request: Request): Text => splitUrl(request.url)[0];

/** What requests to one place have in common; undefined where a step decides the place. */
function keyOf(base: Text, flow: DraftFlow, assigned: Set<string>): string | undefined {
  const variables = partsOf(base, Variable);
  if (variables.some(({ name }) => assigned.has(name))) return undefined;
  const known = originOf(startOf(base, [flow.variables]));
  if (known && (base.start === '' || base.constant !== undefined)) return known;
  return variables.length > 0 ? writeTemplate(base) : undefined;
}

function adoptOrigin(flow: DraftFlow, base: Text, environments: DraftEnvironment[]): boolean {
  const [leading] = base.pieces;
  const origin = originOf(startOf(base, [flow.variables]));
  if (origin && !isSpreadOut(base, flow)) {
    useOrigin(flow, origin);
    return true;
  }
  if (!(leading instanceof Variable)) return false;
  const declared = flow.variables.get(leading.name);
  if (declared?.value instanceof Text && declared.value.constant === undefined) {
    // Such as `{{scheme}}://{{host}}/v2`.
    const [assembled, rest] = splitUrl(declared.value);
    if (!writeTemplate(assembled).includes('://')) return false;
    flow.baseUrl = assembled;
    declared.value = text(code`baseUrl`, rest);
    return true;
  }
  const isBlank = declared?.value instanceof Text && declared.value.constant === '';
  const at = isBlank ? declared.at : unsetVariables(flow).get(leading.name);
  if (!at) return false;
  flow.variables.set(leading.name, { at, value: text(code`baseUrl`) });
  flow.baseUrl = text(fromEnvironment(leading.name, flow));
  if (!environments.some(({ variables }) => variables.has(leading.name))) flow.borrowed.set(leading.name, at);
  return true;
}

/** No one variable holds the whole origin. */
function isSpreadOut(base: Text, { variables }: DraftFlow): boolean {
  const origin = originOf(startOf(base, [variables]));
  const texts = [base, ...Array.from(variables.values(), ({ value }) => value)];
  return !texts.some((value) => value instanceof Text && originOf(value.start) === origin);
}

function useOrigin(scope: DraftEnvironment | DraftFlow, origin: string): void {
  scope.baseUrl = text(origin);
  for (const { value } of scope.variables.values()) if (value instanceof Text) rebase(value, origin);
}

export function rebaseHeaders({ headers }: Request, origin: string): void {
  for (const name of ['origin', 'referer']) rebase(headers.get(name), origin);
}

function rebase(value: Text | undefined, origin: string): void {
  const [written = ''] = ORIGIN.exec(value?.start ?? '') ?? [];
  if (!value || originOf(written) !== origin) return;
  const rest = value.after(written.length);
  if (rest.start !== '' || rest.constant === '') value.replace([code`baseUrl`, rest]);
}

/** In its usual spelling: in lower case, and without a default port. */
function originOf(url: string): string | undefined {
  const [written = ''] = ORIGIN.exec(url) ?? [];
  return URL.canParse(written) && !written.includes('\0') ? new URL(written).origin : undefined;
}
