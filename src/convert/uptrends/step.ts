import type { DataNode } from '../../data/data-node.js';
import { DraftStep } from '../draft/step.js';
import { noteLeftovers } from '../monitors/leftovers.js';
import { durationOf } from '../monitors/request.js';
import { addAssertions, addVariables } from './checks.js';
import type { Placeholders } from './placeholders.js';
import { requestOf } from './request.js';
import type { StepReader } from './sources.js';

const KEYS = `Id StepType Name Delay Url Method RequestHeaders Body BodyType MultiPartForm CalculatedContentType Encoding
  Authentication Variables Assertions PreRequestScript PostResponseScript RetryUntilSuccessful MaxAttempts
  RetryWaitMilliseconds IgnoreErrors IgnoreCertificateErrors MsaStepHttpVersion`;

export function stepOf(node: DataNode, placeholders: Placeholders, earlier: DraftStep[]): DraftStep {
  const step = new DraftStep(node.has('Url') ? node.get('Url') : node, node.get('Name').text);
  const type = node.get('StepType').text || 'HttpRequest';
  if (type === 'Delay') step.keys.wait = durationOf(node.get('Delay').number) ?? '0ms';
  else if (type !== 'HttpRequest') step.lose(node, `A step of the type "${type}" has no counterpart`);
  else if (!node.get('Url').filled) step.lose(node, 'The request has no URL');
  else
    addRequest(node, {
      step,
      earlier,
      placeholders,
      read: (at, source) => placeholders.read(at, step.lose.bind(step), source),
    });
  return step;
}

function addRequest(node: DataNode, reader: StepReader): void {
  const { step } = reader;
  step.request = requestOf(node, reader);
  if (node.get('IgnoreCertificateErrors').flag) step.keys.tls = { verify: false };
  if (/2/.test(node.get('MsaStepHttpVersion').text)) step.keys.http2 = true;
  const attempts = Math.floor(node.get('MaxAttempts').number ?? 1);
  if (node.get('RetryUntilSuccessful').flag && attempts > 1) {
    step.control.retry = { attempts, every: durationOf(node.get('RetryWaitMilliseconds').number) };
  }
  const [before, after] = [node.get('PreRequestScript').text, node.get('PostResponseScript').text];
  if (before.trim()) step.before.push(before);
  if (after.trim()) step.after.push(after);
  addVariables(node.get('Variables'), reader);
  addAssertions(node.get('Assertions'), reader);
  if (node.get('IgnoreErrors').flag) ignoreErrors(step, node.get('IgnoreErrors'));
  noteLeftovers(step, node, KEYS);
}

function ignoreErrors(step: DraftStep, at: DataNode): void {
  step.control.continueOnFailure = true;
  step.keys.allowErrorStatus = true;
  for (const assertion of step.assert) assertion.warn = true;
  step.note(at, 'Its assertions only warn, but a network error, a missing variable or a script still fails the flow');
}
