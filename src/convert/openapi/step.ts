import type { DataNode } from '../../data/data-node.js';
import type { ApiDocument } from '../../contract/document.js';
import type { Operation } from '../../contract/operations.js';
import { Fault } from '../../source/fault.js';
import { draftRequest, DraftStep } from '../draft/step.js';
import { text, Text, Variable } from '../draft/text.js';
import { addBody } from './body.js';
import { addParameters, parametersOf } from './parameters.js';
import { expectResponse } from './responses.js';
import { addSecurity } from './security.js';
import type { OperationDraft } from './operation-draft.js';
import type { ParameterVariables } from './variables.js';

const READING = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY']);

export function operationStep(
  operation: Operation,
  document: ApiDocument,
  variables: ParameterVariables,
  all: boolean,
): DraftStep {
  const { node, method } = operation;
  const [name] = (node.get('summary').text.trim() || node.get('operationId').text).split('\n');
  const step = new DraftStep(node, name);
  const request = (step.request = draftRequest(method, serverOf(operation, document.root)));
  if (!all && !READING.has(method)) step.control.skip = true;

  const attempt = <Result>(work: () => Result): Result | undefined => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      step.note(node, `The request is incomplete. ${error.message}`);
      return undefined;
    }
  };
  const target: OperationDraft = { document, operation, step, request, attempt };
  const parameters = parametersOf(target);
  attempt(() => addSecurity(target));
  addParameters(target, parameters, variables);
  attempt(() => addBody(target, parameters));
  expectResponse(target);
  if (node.get('callbacks').filled) step.note(node.get('callbacks'), 'Its callbacks are not checked: see "receive"');
  return step;
}

/** A relative one counts from where the description was fetched, or else from the run's base URL. */
function serverOf({ servers: [written = ''] }: Operation, { file }: DataNode): Text {
  const url = /^(\/\/|localhost\b|[\w-]+(\.[\w-]+)+(:\d+)?(\/|$))/.test(written)
    ? `${written.startsWith('localhost') ? 'http' : 'https'}://${written.replace(/^\/\//, '')}`
    : written;
  if (/^(\w+:\/\/|\{)/.test(url)) {
    return new Text(url.split(/\{([^{}]+)\}/).map((part, index) => (index % 2 === 0 ? part : new Variable(part))));
  }
  const isFetched = /^https?:\/\//i.test(file.path);
  const resolved = isFetched ? new URL(url || '/', file.path) : new URL(url || '/', 'http://localhost');
  return text(isFetched ? resolved.origin : '', resolved.pathname.replace(/\/+$/, ''));
}
