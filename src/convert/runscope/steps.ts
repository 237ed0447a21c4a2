import type { DataNode } from '../../data/data-node.js';
import { Pairs, type Fields } from '../draft/fields.js';
import type { DraftFlow } from '../draft/flow.js';
import { mapNode } from '../draft/map-node.js';
import { pairsAt } from '../draft/pairs.js';
import type { ReadAt } from '../draft/placeholders.js';
import { DraftStep } from '../draft/step.js';
import { Code, code, secret, text } from '../draft/text.js';
import { noteLeftovers } from '../monitors/leftovers.js';
import { readChecks, readComparison } from './checks.js';
import { fieldsOfStep, noteUnknownFields } from './fields.js';
import { mockName } from './placeholders.js';
import { readerFor, scriptsIn } from './reader.js';
import { readRequest } from './request.js';
import { factsOfSubtest, inChosenEnvironment } from './subtest.js';

export const ANY_RESULT = '$.result in ["pass", "fail"]';

type ReadStep = (node: DataNode, step: DraftStep, read: ReadAt, flow: DraftFlow) => void;

export function readSteps(list: DataNode, flow: DraftFlow): DraftStep[] {
  return list.items.flatMap((node) => {
    const [name, ...more] = node.get('note').text.trim().split(/\r?\n/);
    const step = new DraftStep(node.either('url', 'step_type'), name);
    step.description = more.join('\n');
    if (node.get('skipped').flag) step.control.skip = true;
    const type = node.get('step_type').text || 'request';
    const readStep = KINDS.get(type.replace('_', '-'));
    if (readStep) {
      readStep(node, step, readerFor(flow, step), flow);
      // A group or a pause has no checks to fail, so a member that it should not have is only warned of.
      if (step.steps || type === 'pause') noteUnknownFields(flow, node, fieldsOfStep(type.replace('_', '-')));
      else noteLeftovers(step, node, fieldsOfStep(type.replace('_', '-')));
    } else step.lose(node, `The step type "${type}" is not known`);
    if (step.steps?.length !== 0) return [step];
    flow.note(node, 'A condition without steps is left out');
    return [];
  });
}

const request: ReadStep = (node, step, read) => {
  step.request = readRequest(node, step, read);
  step.before.push(...scriptsIn(node.get('before_scripts')));
  step.after.push(...scriptsIn(node.get('scripts')));
  readChecks(node, step, read);
  const looksAtRedirect = (check: DataNode): boolean =>
    check.get('source').text === 'response_status'
      ? /^30[12378]$/.test(check.get('value').text) && check.get('comparison').text.startsWith('equal')
      : check.get('source').text.startsWith('response_header') && /^location$/i.test(check.get('property').text);
  if ([...node.get('assertions').items, ...node.get('variables').items].some(looksAtRedirect))
    step.keys.followRedirects = false;
};

const pause: ReadStep = (node, step) => {
  const seconds = node.get('duration').number;
  if (seconds === undefined || seconds < 0) step.lose(node, 'The pause has no number of seconds');
  else step.keys.wait = `${seconds}s`;
};

const conditional =
  (key: 'if' | 'while'): ReadStep =>
  (node, step, read, flow) => {
    const left = read(node.get('left_value'));
    const isJson = /^(has_|is_null)/.test(node.get('comparison').text);
    const subject = isJson ? { value: code`parseJson(string(${left.operand}))` } : { value: left.operand };
    const condition = readComparison(node, subject, node.get('right_value'), step, read);
    step.steps = readSteps(node.get('steps'), flow);
    if (condition) {
      step.control[key] = condition;
      return;
    }
    const failure = new DraftStep(step.at);
    failure.lose(node, `The comparison "${node.get('comparison').text}" is not known`);
    for (const inner of step.steps) inner.control.skip = true;
    step.steps.unshift(failure);
  };

function loseScripts(list: DataNode, step: DraftStep): void {
  const scripts = scriptsIn(list);
  step.remarks.push(...scripts);
  if (scripts.length > 0) step.lose(list, `This kind of step cannot have "${list.key}"`);
}

function readLaterScripts(node: DataNode, step: DraftStep): void {
  loseScripts(node.get('before_scripts'), step);
  step.after.push(...scriptsIn(node.get('scripts')));
}

const subtest: ReadStep = (node, step, read, flow) => {
  step.uses = node.either('test_uuid', 'test_id').text;
  step.adaptSubFlow = (child, shared) => inChosenEnvironment(node, step, flow, child, shared);
  const { list } = pairsAt(node.get('params'), read);
  if (list.length > 0) step.keys.with = new Pairs(list);
  // The status is that of the call which starts the subtest.
  const assertions = node.get('assertions').items;
  const isStarted = (check: DataNode): boolean =>
    check.get('source').text === 'response_status' && /^20[01]$/.test(check.get('value').text);
  if (assertions.some(isStarted))
    step.remarks.push('A sub-flow has no status to assert: when it fails, this step does.');
  readChecks(
    mapNode(node, { variables: node.get('variables'), assertions: assertions.filter((check) => !isStarted(check)) }),
    step,
    read,
    /json/,
    factsOfSubtest(node, flow),
  );
  // In Runscope only the step's assertions make a failed subtest count.
  if (assertions.length === 0) step.assert.push({ that: new Code([ANY_RESULT]) });
  for (const key of ['before_scripts', 'scripts']) loseScripts(node.get(key), step);
};

const inbound: ReadStep = (node, step, read, flow) => {
  const name = mockName(node.get('token').text);
  flow.keys.mocks = { ...(flow.keys.mocks as Fields | undefined), [name]: {} };
  Object.assign(step.keys, { receive: name, timeout: '10m' });
  step.note(
    node,
    `The caller must reach {{mocks.${name}.url}}: unless it runs on this machine, give the mock a "publicUrl"`,
  );
  readChecks(node, step, read, /json|xml|text|header/);
  readLaterScripts(node, step);
};

const ghostInspector: ReadStep = (node, step, read) => {
  const startUrl = node.get('start_url');
  const isCustom = startUrl.filled && node.get('is_custom_start_url').flag !== false;
  step.keys.ghostInspector = {
    test: read(node.get('test_id')),
    apiKey: text(secret('GHOST_INSPECTOR_KEY')),
    startUrl: isCustom ? read(startUrl) : undefined,
  };
  readChecks(node, step, read, /json/);
  readLaterScripts(node, step);
};

const KINDS = new Map<string, ReadStep>([
  ['request', request],
  ['pause', pause],
  ['condition', conditional('if')],
  ['conditional-loop', conditional('while')],
  ['subtest', subtest],
  ['inbound', inbound],
  ['incoming', inbound],
  ['ghost-inspector', ghostInspector],
]);
