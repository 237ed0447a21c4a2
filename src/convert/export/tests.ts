import { isNumber } from '../../expression/value.js';
import { flowsWithin, namesSetBy, stepsOf } from '../../flow/analysis/outline.js';
import { serviceNamedBy } from '../../flow/analysis/services.js';
import type { Flow } from '../../flow/flow.js';
import type { Script } from '../../flow/script.js';
import { BASE_URL } from '../../flow/variables.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { slug, UniqueNames } from '../names.js';
import { Losses } from './losses.js';
import { exportSteps, type RunscopeStep } from './steps.js';
import { valueText } from './text.js';

const MOST_STEPS = 99;

/** The export of one flow. */
export interface Exporting {
  flow: Flow;
  losses: Losses;
  /** What relative URLs are appended to. */
  baseUrl: string;
  /** Whether a variable is JSON other than text; undefined for one that only a run would tell of. */
  numbers: Map<string, boolean | undefined>;
  idOf(flow: Flow): string;
  codeOf(scripts?: Script[]): string[];
}

export interface RunscopeTest {
  steps: RunscopeStep[];
  [member: string]: unknown;
}

/** A Runscope test for each flow and each of its sub-flows. An `id` is fit for a file's name. */
export function exportTests(flows: Flow[]): { tests: { id: string; test: RunscopeTest }[]; losses: Diagnostic[] } {
  const names = new UniqueNames('-');
  const ids = new Map([...new Set(flows.flatMap(flowsWithin))].map((flow) => [flow, names.take(slug(flow.name))]));
  const losses = new Losses();
  const tests = Array.from(ids, ([flow, id]) => ({
    id,
    test: exportTest(flow, losses, (other) => ids.get(other) ?? id),
  }));
  return { tests, losses: losses.diagnostics };
}

function exportTest(flow: Flow, losses: Losses, idOf: Exporting['idOf']): RunscopeTest {
  const top = { file: flow.file, offset: 0, length: 1 };
  const codeOf = (scripts: Script[] = []): string[] => {
    if ((flow.scriptApi ?? 'runscope') === 'runscope') return scripts.map(({ code }) => code.trim());
    for (const { at } of scripts) losses.cannotHold(at, `a script for "scriptApi: ${flow.scriptApi}"`);
    return [];
  };
  const { baseUrl, variables } = initialVariables(flow, losses);
  const numbers = new Map<string, boolean | undefined>([
    ...flow.variables.map(
      ({ name, value }) =>
        [name, isNumber(value) || typeof value !== 'object' || !(value && 'parsed' in value)] as const,
    ),
    ...stepsOf(flow)
      .flatMap(namesSetBy)
      .map((name) => [name, undefined] as const),
  ]);
  const { before, after, ...defaults } = flow.defaults;
  const steps = exportSteps([...flow.steps, ...flow.cleanup], defaults, {
    flow,
    losses,
    baseUrl,
    numbers,
    idOf,
    codeOf,
  });

  const { verify, ...certificates } = defaults.tls ?? {};
  const unheld = {
    data: flow.data,
    contract: flow.contract,
    tags: flow.tags,
    skip: flow.skip,
    serial: flow.serial,
    service: defaults.service ?? stepsOf(flow).find(serviceNamedBy),
    retry: defaults.retry,
    tls: Object.keys(certificates)[0],
  };
  for (const [key, value] of Object.entries(unheld)) if (value) losses.cannotHold(top, `"${key}"`);
  if (flow.libraries.length > 0) losses.cannotHold(top, '"libraries"', 'so add them to the script library there');
  if (flow.mocks?.length) losses.cannotHold(top, "a mock's routes", 'so an incoming step only receives');
  if (flow.cleanup[0] && !defaults.continueOnFailure)
    losses.cannotHold(flow.cleanup[0].at, '"cleanup"', 'so these steps run last, and not after a failure');
  if (steps.length === 0 || steps.length > MOST_STEPS)
    losses.add(top, `Runscope imports tests of 1 to ${MOST_STEPS} steps, and this one has ${steps.length}`);
  const environment = {
    name: 'Test Settings',
    initial_variables: variables,
    script: codeOf(flow.init).join('\n\n'),
    pre_request_scripts: codeOf(before),
    post_response_scripts: codeOf(after),
    stop_on_failure: !defaults.continueOnFailure,
    preserve_cookies: defaults.cookies !== false,
    verify_ssl: verify !== false,
  };
  return { version: '1.0', name: flow.name, description: flow.description ?? '', steps, environments: [environment] };
}

function initialVariables(flow: Flow, losses: Losses): { baseUrl: string; variables: Record<string, string> } {
  const texts = new Map<string, string>();
  for (const { name, value, at } of flow.variables) {
    const text = losses.attempt(at, `so nothing sets ${name}`, () => valueText(value));
    if (text !== undefined) texts.set(name, text);
  }
  const baseUrl = texts.get(BASE_URL) ?? `{{${BASE_URL}}}`;
  texts.delete(BASE_URL);
  const entries = Array.from(
    texts,
    ([name, text]) => [name, text.replaceAll(`{{${BASE_URL}}}`, () => baseUrl)] as const,
  );
  // One that only reads the environment variable of its name is left for Runscope's environment to set.
  return {
    baseUrl,
    variables: Object.fromEntries(
      entries.filter(([name, text]) => text.replace(/\W/g, '_') !== `{{${name}}}`.replace(/\W/g, '_')),
    ),
  };
}
