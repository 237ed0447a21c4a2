import type { ScalarNode } from '../data/yaml/node.js';
import { renderText } from '../expression/render.js';
import { memberOf, type Value } from '../expression/value.js';
import { columnsOf } from '../flow/data.js';
import type { Flow } from '../flow/flow.js';
import { SERVICES, type Service } from '../flow/services.js';
import { BASE_URL, type Definition } from '../flow/variables.js';
import type { WrittenValue } from '../flow/written.js';
import { CookieJar } from '../http/cookie-jar.js';
import { placesIn } from '../secrets/places.js';
import { cached } from '../source/cached.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import type { FlowContext, FlowState, RunContext } from './context.js';
import { placeholderLocation, RUNSCOPE_REGION } from './location.js';
import type { Job } from './plan.js';
import { Resources } from './resources.js';
import { scopeOf } from './scope.js';
import { chooseService, servicesValue, type ServiceUrls } from './services.js';
import { Variables } from './variables.js';
import { placed, writtenValue } from './written.js';

const NO_SERVICES: ServiceUrls = new Map();

/** Defines a job's variables. The run's own win over the data row's, and the row's win over the files' definitions. */
export async function startJob(job: Job, run: RunContext): Promise<FlowState> {
  const { flow, data } = job;
  const given = run.inputs.variables;
  const context = emptyState(job, run, flow.services.byName.size > 0 ? await serviceUrlsOf(job, run) : NO_SERVICES);
  const { variables, serviceUrls } = context;
  if (data && 'cells' in data) for (const [name, value] of Object.entries(data.cells)) variables.define(name, value);
  given.forEach((value, name) => variables.define(name, value));
  const { service } = flow.defaults;
  if (service) enterService(service, context);
  // The services' URLs yield to any variable of that name.
  const yields = variables.has(SERVICES) || flow.variables.some(({ name }) => name === SERVICES);
  if (serviceUrls.size > 0 && !yields) variables.define(SERVICES, servicesValue(serviceUrls));

  if (data || flow.variables.length > 0) await defineWritten(context);
  if (!service) context.home = baseUrlOf(context);
  return context;
}

/** A written row and the definitions may read each other, so a cell that fails is evaluated again afterwards. */
async function defineWritten(context: FlowState): Promise<void> {
  const { job, flow, run, variables } = context;
  const { data } = job;
  const cells =
    data && 'written' in data ? data.written.filter(({ name }) => !run.inputs.variables.has(name.text)) : [];
  const failed: typeof cells = [];
  for (const cell of cells) if (!(await define(cell.name.text, cell.value, context))) failed.push(cell);
  const fixed = new Set(variables.names());
  await defineAll(flow.variables, (name) => fixed.has(name), context);
  for (const { name, value } of failed) await define(name.text, value, context);
  if (!data) return;
  const all = variables.all();
  context.row = Object.fromEntries(columnsOf(data).map((name) => [name, all[name] ?? null]));
}

function emptyState(job: Job, run: RunContext, serviceUrls: ServiceUrls): FlowState {
  return {
    run,
    job,
    flow: job.flow,
    serviceUrls,
    variables: new Variables(run.secrets),
    jar: new CookieJar(),
    defaults: job.flow.defaults,
    resources: new Resources(),
    signal: run.settings.signal,
  };
}

/** Makes a service the target of a whole flow. */
function enterService(named: ScalarNode, context: FlowState): void {
  const service = chooseService(named, context);
  context.service = { ...service, contract: context.flow.ownContract ?? service.contract };
  context.variables.define(BASE_URL, service.url);
}

const serviceUrlsByRun = new WeakMap<RunContext, Promise<ServiceUrls>>();

/** The services' URLs are evaluated once for the run, without any flow's variables, so that all flows agree on them. */
export function serviceUrlsOf(job: Job, run: RunContext): Promise<ServiceUrls> {
  return cached(serviceUrlsByRun, run, async () => {
    const { byName, variables } = job.flow.services;
    const urls: ServiceUrls = new Map();
    if (byName.size === 0) return urls;
    const context = emptyState(job, run, urls);
    for (const [name, value] of run.inputs.variables) context.variables.define(name, value);
    context.variables.define(BASE_URL, new Fault(`A service's URL cannot depend on ${BASE_URL}`));
    const fixed = new Set(context.variables.names());
    await defineAll(variables, (name) => fixed.has(name), context);
    for (const service of byName.values()) urls.set(service.name, await serviceUrl(service, context));
    return urls;
  });
}

async function serviceUrl({ name, baseUrl, external }: Service, context: FlowState): Promise<string | Fault> {
  const { settings, secrets } = context.run;
  const hint = `Pass --service ${name}=URL, or the Action's "services" input`;
  let url = memberOf(settings.services ?? {}, name);
  if (url === undefined && !external && settings.servicesNeedingPreview?.includes(name)) {
    return new Fault(`No preview of the service "${name}" was found, and its URL in the config cannot stand in`, {
      hint: `${hint}, or name it in a step's "service".`,
    });
  }
  try {
    url ??= baseUrl && (await placed(baseUrl, renderText, scopeOf(context))).trim();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return new Fault(`The service "${name}" has no URL: ${error.message}`, error.details);
  }
  if (!url) return new Fault(`The service "${name}" has no URL`, { hint: `${hint}, or give it a "baseUrl".` });
  secrets.inferPlaces(placesIn(url));
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return url.replace(/\/+$/, '');
  const message = `The URL of the service "${name}" must be an http:// or https:// URL, not "${url}"`;
  return new Fault(message, baseUrl && locate(baseUrl.at));
}

/** Defines a sub-flow's variables. `given` wins over the run's and the environment's, which win over the sub-flow's own. */
export async function startSubFlow(flow: Flow, given: Map<string, Value>, caller: FlowContext): Promise<FlowContext> {
  const { run } = caller;
  const context: FlowContext = {
    ...caller,
    flow,
    defaults: flow.defaults,
    variables: new Variables(run.secrets, caller.variables),
  };
  for (const [name, value] of given) context.variables.define(name, value);
  // A sub-flow that names no service runs against its caller's, whatever base URL it has for running by itself.
  if (flow.service) enterService(flow.service, context);
  else if (caller.service && flow.ownContract) context.service = { ...caller.service, contract: flow.ownContract };
  // The caller has already evaluated the config's and the environment's variables. Doing so again would change a `uuid()`.
  const overridden = new Set(flow.variables.filter(({ from }) => from === 'environment').map(({ name }) => name));
  const own = flow.variables.filter(({ name, from }) => from === 'flow' && !(context.service && name === BASE_URL));
  await defineAll(own, (name) => given.has(name) || run.inputs.variables.has(name) || overridden.has(name), context);
  return context;
}

/** Evaluates the failed definitions again. One may read a variable that is defined only when the flow is set up. */
export async function defineFailedAgain(context: FlowState): Promise<void> {
  const sound = context.variables.all();
  // The base URL in the files must not replace a service's, even if that one is missing.
  const isFixed = (name: string): boolean =>
    Object.hasOwn(sound, name) || (name === BASE_URL && context.service !== undefined);
  await defineAll(context.flow.variables, isFixed, context);
}

/** The flow's base URL. It is undefined where there is none, or where its definition failed. */
export function baseUrlOf(context: FlowState): string | undefined {
  try {
    return scopeOf(context).baseUrl();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

async function defineAll(
  definitions: Definition[],
  isFixed: (name: string) => boolean,
  context: FlowState,
): Promise<void> {
  for (const { name, value } of definitions) if (!isFixed(name)) await define(name, value, context);
}

/** A fault is kept for the first step that reads the variable. */
async function define(name: string, written: WrittenValue, context: FlowState): Promise<boolean> {
  try {
    const location = name === RUNSCOPE_REGION ? context.run.settings.location : undefined;
    context.variables.define(name, location ?? (await writtenValue(written, scopeOf(context))));
    return true;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const location = placeholderLocation(name, context.flow, context.run.settings);
    if (location !== undefined) {
      context.variables.define(name, location);
      return true;
    }
    const { message, details } = error;
    const place = `${details.file}:${details.line}`;
    context.variables.define(
      name,
      new Fault(`The variable "${name}" (${place}) has no value: ${message}`, { hint: details.hint }),
    );
    return false;
  }
}
