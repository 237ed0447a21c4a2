import type { DataNode } from '../../data/data-node.js';
import { toJson } from '../../expression/json.js';
import { DraftFlow, type Declared, type DraftEnvironment } from '../draft/flow.js';
import { pairsAt } from '../draft/pairs.js';
import { text, Variable } from '../draft/text.js';
import { fieldsOfFlow, partsOf } from '../draft/walk.js';
import type { ReadContext } from '../format.js';
import { ENVIRONMENT_FIELDS, noteUnknownFields } from './fields.js';
import { readerFor, scriptsIn } from './reader.js';
import { readAuth } from './request.js';

/** What a flow takes from its default environment only. */
const SETTINGS = [
  'script',
  'headers',
  'auth',
  'pre_request_scripts',
  'post_response_scripts',
  'stop_on_failure',
  'preserve_cookies',
  'verify_ssl',
];

const LEFT_OUT: Record<string, string> = {
  script_library: 'Script libraries are not in an export: save them as files, and list them under "libraries"',
  client_certificate: 'The client certificate is left out: save it as a file, and name it under "tls"',
  retry_on_failure: 'For "retry on failure", run with --retries 1',
  force_h2c: 'HTTP/2 without TLS is not supported',
  remote_agents: 'Remote agents are left out: run the flow on a machine that reaches the same hosts',
  webhooks: 'Webhooks belong under "alerts" in stepgate.yaml',
  integrations: 'Integrations belong under "alerts" in stepgate.yaml',
};

/** An environment other than the test's default, and all those that it may inherit from. */
export interface EnvironmentChoice {
  chosen: DataNode;
  known: readonly DataNode[];
}

const withId = (all: readonly DataNode[], { text: id }: DataNode): DataNode | undefined =>
  all.find((each) => id !== '' && each.get('id').text === id);

export function defaultEnvironment(test: DataNode): DataNode | undefined {
  const all = test.get('environments').items;
  return withId(all, test.get('default_environment_id')) ?? all[0];
}

/** Builds one of the test's environments into the flow, and gives the others. */
export function applyEnvironments(test: DataNode, flow: DraftFlow, choice?: EnvironmentChoice): DraftEnvironment[] {
  const all = choice?.known ?? test.get('environments').items;
  const chainOf = (own: DataNode): DataNode[] => [withId(all, own.get('parent_environment_id')) ?? [], own].flat();
  const chosen = choice?.chosen ?? defaultEnvironment(test);
  const chain = chosen ? chainOf(chosen) : [];
  if (chain.length === 1 && chosen?.get('parent_environment_id').filled) {
    flow.note(
      chosen.get('parent_environment_id'),
      'The shared environment that this one inherits from is not in the file',
    );
  }
  flow.variables = variablesOf(chain, flow);
  applySettings(chain, flow);
  declareRunFacts(test, chosen, flow);

  const others = choice ? [] : all.filter((each) => !chain.includes(each));
  for (const other of others) {
    const differing = SETTINGS.filter(
      (key) => other.get(key).filled && JSON.stringify(other.get(key).value) !== JSON.stringify(chosen?.get(key).value),
    );
    if (differing.length > 0) flow.note(other, onlyVariables(other, differing));
  }
  return others.map((at) => ({
    at,
    name: at.get('name').text || 'environment',
    variables: variablesOf(chainOf(at), flow),
  }));
}

/** One that came without a test. */
export function readEnvironment(at: DataNode, warn: ReadContext['warn']): DraftEnvironment {
  const holder = new DraftFlow(at, at.get('name').text || 'environment');
  const variables = variablesOf([at], holder);
  const settings = SETTINGS.filter((key) => at.get(key).filled);
  if (settings.length > 0) holder.note(at, onlyVariables(at, settings));
  noteUnknownFields(holder, at, ENVIRONMENT_FIELDS);
  for (const note of holder.notes) warn(note.at, note.message);
  return { at, name: holder.name, variables };
}

const onlyVariables = (environment: DataNode, settings: string[]): string =>
  `Of the environment "${environment.get('name').text}" only the variables are kept, not ${settings.join(', ')}`;

function variablesOf(chain: DataNode[], flow: DraftFlow): Map<string, Declared> {
  const read = readerFor(flow, flow);
  const declared = chain.flatMap((environment) => environment.get('initial_variables').members);
  return new Map(
    declared.map((at) => [at.key, { at, value: at.kind === 'scalar' ? read(at) : text(toJson(at.value)) }]),
  );
}

function applySettings(chain: DataNode[], flow: DraftFlow): void {
  const flag = (key: string): boolean | undefined =>
    chain.map((environment) => environment.get(key).flag).findLast((value) => value !== undefined);
  const scripts = (key: string): string[] => chain.flatMap((environment) => scriptsIn(environment.get(key)));
  flow.init.push(...scripts('script'));
  Object.assign(flow.defaults, {
    continueOnFailure: flag('stop_on_failure') ? undefined : true,
    allowErrorStatus: true,
    cookies: flag('preserve_cookies') === false ? false : undefined,
    tls: flag('verify_ssl') === false ? { verify: false } : undefined,
    http2: /2/.test(chain.at(-1)?.get('http_version_support').text ?? '') || undefined,
    before: scripts('pre_request_scripts'),
    after: scripts('post_response_scripts'),
  });
  for (const environment of chain.toReversed()) {
    noteUnknownFields(flow, environment, ENVIRONMENT_FIELDS);
    for (const [key, advice] of Object.entries(LEFT_OUT)) {
      const setting = environment.get(key);
      if (setting.filled && setting.flag !== false) flow.note(setting, advice);
    }
    for (const step of flow.allSteps) {
      const { request } = step;
      if (!request) continue;
      const read = readerFor(flow, step);
      const inherited = pairsAt(environment.get('headers'), read).list.filter(
        ({ name }) => !request.headers.get(name.start),
      );
      request.headers.list.push(...inherited);
      if (!request.auth && !request.headers.get('authorization'))
        readAuth(environment.get('auth'), request, step, read);
    }
  }
}

/** The `runscope_*` variables that the file can answer. The others are left to the process's environment. */
function declareRunFacts(test: DataNode, environment: DataNode | undefined, flow: DraftFlow): void {
  const facts = new Map([
    ['runscope_test_name', test.get('name')],
    ['runscope_test_uuid', test.get('id')],
    ['runscope_environment', environment?.get('name')],
    ['runscope_environment_uuid', environment?.get('id')],
    ['runscope_region', environment?.get('regions').items[0]],
  ]);
  for (const { name } of partsOf(fieldsOfFlow(flow), Variable)) {
    const at = facts.get(name);
    if (at?.filled && !flow.variables.has(name)) flow.variables.set(name, { at, value: text(at.text) });
  }
}
