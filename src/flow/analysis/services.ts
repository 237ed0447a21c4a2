import { spanWithin, type ScalarNode } from '../../data/yaml/node.js';
import { references } from '../../expression/references.js';
import type { Span } from '../../source/source-file.js';
import { didYouMean } from '../../source/suggest.js';
import { columnsOf } from '../data.js';
import { withDefaults, type Defaults } from '../defaults.js';
import type { Flow } from '../flow.js';
import { SERVICES, type Services } from '../services.js';
import type { Reader } from '../shapes/shape.js';
import { traitsOf, type Step } from '../steps/step.js';
import { BASE_URL, type Definition } from '../variables.js';
import { writtenIn } from '../written.js';
import { flowsWithin, hasScripts, namesSetBy, scriptsOf, stepsOf, withItsDefaults } from './outline.js';

/** The service that a step itself names. */
export const serviceNamedBy = (step: Step): ScalarNode | undefined =>
  (step.kind === 'group' ? step.defaults?.service : undefined) ?? step.service;

/** What runs against one base URL. */
export interface Calls {
  /** Where the service was chosen. It is absent for the run's own base URL. */
  service?: ScalarNode;
  /** Each with its defaults. A group stands here without the steps inside it. */
  steps: Step[];
  variables: Definition[];
}

/** The steps that are not marked `skip`, those of sub-flows and cleanup too, by the service that they run against. */
export function callsByService(root: Flow): Map<string | undefined, Calls> {
  const all = new Map<string | undefined, Calls>();
  const walked = new Map<Calls, Set<Flow>>();
  const callsTo = (service: ScalarNode | undefined): Calls => {
    const calls = all.get(service?.text) ?? { service, steps: [], variables: [] };
    all.set(service?.text, calls);
    return calls;
  };
  const walkSteps = (steps: Step[], flow: Flow, defaults: Defaults, outer: ScalarNode | undefined): void => {
    for (const step of steps.filter(({ skip }) => !skip)) {
      const service = serviceNamedBy(step) ?? outer;
      if (step.kind === 'group') {
        callsTo(service).steps.push({ ...step, steps: [], defaults: undefined });
        walkSteps(step.steps, flow, withDefaults(defaults, step.defaults ?? {}), service);
        continue;
      }
      callsTo(service).steps.push(withItsDefaults(step, defaults));
      const subFlow = step.kind === 'use' ? flow.subFlows.get(step.path) : undefined;
      if (subFlow && !subFlow.skip) walkFlow(subFlow, subFlow.service ?? service);
    }
  };
  const walkFlow = (flow: Flow, service: ScalarNode | undefined): void => {
    const calls = callsTo(service);
    const flows = walked.get(calls) ?? new Set<Flow>();
    if (flows.has(flow)) return;
    walked.set(calls, flows.add(flow));
    calls.variables.push(...flow.variables.filter(({ from }) => flow === root || from === 'flow'));
    walkSteps([...flow.steps, ...flow.cleanup], flow, flow.defaults, service);
  };
  walkFlow(root, root.defaults.service);
  return all;
}

/** The services that a flow may call, each with the first place that says so. `given` are the run's variables. */
export function servicesUsedBy(flow: Flow, given: string[]): Map<string, Span> {
  const { byName } = flow.services;
  const used = new Map<string, Span>();
  if (flow.skip || byName.size === 0) return used;
  const use = (name: string, at: Span): void => void (byName.has(name) && !used.has(name) && used.set(name, at));

  const calls = [...callsByService(flow).values()];
  for (const { service, steps, variables } of calls) {
    const readsBaseUrl = hasScripts(flow) || namesIn([variables, flow.data]).includes(BASE_URL);
    if (service && (steps.length > 0 || readsBaseUrl)) use(service.text, service);
  }
  if (hidesServices(flow, given)) return used;

  const flows = flowsWithin(flow);
  const scripts = flows.flatMap((each) => [...scriptsOf(each), ...each.libraries]);
  const parts = [calls.map(({ steps }) => steps), flows.map(({ mocks }) => mocks), flow.data];
  const definitions = calls.flatMap(({ variables }) => variables);
  const code = scripts.map((script) => script.code).join('\n');
  for (const { name, at } of serviceReads([parts, definitionsRead(parts, code, definitions)])) {
    // A name that is computed, as in services[name], may be that of any service.
    if (name !== undefined) use(name, at);
    else if (!setsServices(flow)) for (const each of byName.keys()) use(each, at);
  }
  for (const script of scripts.filter((each) => /\bservices\b/.test(each.code))) {
    for (const word of script.code.match(/[\w-]+/g) ?? []) use(word, script.at);
  }
  return used;
}

const namesIn = (part: unknown): string[] =>
  writtenIn(part).flatMap(({ parsed }) => references(parsed).flatMap(({ name, whole }) => [name, whole ?? name]));

/** A variable of the config that only other flows read must not make this flow wait for a service. */
function definitionsRead(parts: unknown, code: string, definitions: Definition[]): Definition[] {
  const names = new Set([
    ...namesIn(parts),
    ...definitions.map(({ name }) => name).filter((name) => code.includes(name)),
  ]);
  const read: Definition[] = [];
  for (const name of names) {
    for (const definition of definitions.filter((each) => each.name === name)) {
      read.push(definition);
      for (const other of namesIn(definition.value)) names.add(other);
    }
  }
  return read;
}

/** Each read of the variable `services`, with the service's name where it is written out. */
function serviceReads(part: unknown): { name?: string; at: Span; optional: boolean }[] {
  return writtenIn(part).flatMap(({ parsed, at }) =>
    references(parsed)
      .filter(({ kind, name }) => (kind === 'name' || kind === 'variable') && name === SERVICES)
      .map(({ offset, length, optional }) => {
        const [written, dotted, quoted] =
          /^(?:vars\.)?services(?:\.([\w-]+)|\[["']([\w-]+)["']\])/.exec(at.text.slice(offset)) ?? [];
        return { name: dotted ?? quoted, at: spanWithin(at, offset, written?.length ?? length), optional };
      }),
  );
}

/** Whether the flow starts with a variable of its own that is called `services`. */
function hidesServices({ variables, data = [] }: Flow, given: string[]): boolean {
  return [...given, ...variables.map(({ name }) => name), ...data.flatMap(columnsOf)].includes(SERVICES);
}

/** Whether a variable called `services` may come from the flow, its sub-flows or their steps. */
export function setsServices(flow: Flow): boolean {
  const namesOf = (step: Step): (string | undefined)[] => [
    step.as,
    ...namesSetBy(step),
    ...((step.kind === 'use' && step.with) || []).map(({ name }) => name.text),
  ];
  return flowsWithin(flow).some((each) => hidesServices(each, []) || stepsOf(each).flatMap(namesOf).includes(SERVICES));
}

export function noSuchService(name: string, { byName }: Services): { message: string; hint: string } {
  const names = [...byName.keys()];
  const known =
    names.length > 0 ? `The services are ${names.join(', ')}.` : 'Define it under "services" in stepgate.yaml.';
  return { message: `There is no service "${name}"`, hint: didYouMean(name, names) ?? known };
}

/** Reports each name that is no service's, and each base URL that a service would replace in silence. */
export function checkServices(root: Flow, given: string[], reader: Reader): void {
  const { services } = root;
  const checkName = (name: string | undefined, at: Span): void => {
    if (name === undefined || services.byName.has(name)) return;
    const { message, hint } = noSuchService(name, services);
    reader.report(at, message, hint);
  };
  const canRead = services.byName.size > 0 && !hidesServices(root, given) && !setsServices(root);

  for (const flow of flowsWithin(root)) {
    const steps = stepsOf(flow);
    const chosen = [
      flow.service,
      flow.defaults.service,
      ...steps.flatMap((step) => [step.service, serviceNamedBy(step)]),
    ];
    for (const service of chosen) if (service) checkName(service.text, service);
    const reads = canRead ? serviceReads([flow.steps, flow.cleanup, flow.variables, flow.defaults, flow.data]) : [];
    for (const { name, at, optional } of reads) if (!optional && !mayBeScripted(root)) checkName(name, at);

    const own = flow.variables.some(({ name, from }) => name === BASE_URL && from === 'flow');
    if (flow.service && own) reader.report(flow.service, `"service" cannot stand beside "${BASE_URL}"`, KEEP_ONE);
    for (const step of steps) {
      if (!step.service || !traitsOf(step).sets(step).includes(BASE_URL)) continue;
      const hint = 'Give the variable another name, and set baseUrl from it in the next step.';
      reader.report(step.service, `A step with "service" cannot set ${BASE_URL}`, hint);
    }
  }
  const { service } = root.defaults;
  if (service && root.data?.some((row) => columnsOf(row).includes(BASE_URL))) {
    reader.report(service, `"service" would replace the column ${BASE_URL} in the data of ${root.file.name}`, KEEP_ONE);
  }
}

const KEEP_ONE = 'Each of them chooses the base URL. Keep one.';

/** A script may set a variable called `services`. */
function mayBeScripted(flow: Flow): boolean {
  return flowsWithin(flow).some((each) => scriptsOf(each).some(({ code }) => code.includes(SERVICES)));
}
