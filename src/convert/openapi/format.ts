import { existsSync } from 'node:fs';
import path from 'node:path';
import { Contract } from '../../contract/contract.js';
import { isApiDocument, readApiDocument, type ApiDocument } from '../../contract/document.js';
import { operationsOf, type Operation } from '../../contract/operations.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { diagnosticOf, Fault, messageOf } from '../../source/fault.js';
import { repositoryRoot } from '../../source/workspace.js';
import { FileReference, type Field } from '../draft/fields.js';
import { DraftFlow } from '../draft/flow.js';
import type { Format, ReadContext } from '../format.js';
import { renameNamesakes } from '../namesakes.js';
import { operationStep } from './step.js';
import { ParameterVariables } from './variables.js';

export const openapi: Format = {
  name: 'OpenAPI',
  recognises: isApiDocument,
  async read(root, context) {
    const document = await readApiDocument(root, context.readReferenced);
    const operations = operationsOf(document, (error, path) =>
      context.warn(path, `${path.key} is left out. ${messageOf(error)}`),
    );
    const webhooks = root.either('webhooks', 'x-webhooks');
    if (webhooks.filled) context.warn(webhooks, 'Webhooks are left out: the API sends them. Check one with "receive"');
    if (root.get('x-ms-paths').filled) context.warn(root.get('x-ms-paths'), '"x-ms-paths" is left out');

    const title = root.get('info', 'title').text.trim() || context.fileTitle;
    const groups = new Map<string, Operation[]>(context.split ? [] : [[title, []]]);
    for (const operation of operations) {
      const name = context.split ? operation.path : title;
      const group = groups.get(name) ?? [];
      group.push(operation);
      groups.set(name, group);
    }
    const flows = Array.from(groups, ([name, group]) => flowOf(name, deletionsLast(group), document, context));
    const contract = contractFor(document, context);
    for (const flow of flows) flow.keys.contract = contract;
    return { flows };
  },
};

/** What an operation deletes, a later one would miss. A part is deleted before the whole that it belongs to. */
function deletionsLast(operations: Operation[]): Operation[] {
  const depthOf = ({ path }: Operation): number => path.split('/').length;
  const deletions = operations.filter(({ method }) => method === 'DELETE').sort((a, b) => depthOf(b) - depthOf(a));
  return [...operations.filter(({ method }) => method !== 'DELETE'), ...deletions];
}

/** The description itself, where the flow will be able to read it as a contract. */
function contractFor(document: ApiDocument, { warn }: ReadContext): Field | undefined {
  const { root } = document;
  const { path: file } = root.file;
  const isInRepository = existsSync(file) && !path.relative(repositoryRoot(process.cwd()), file).startsWith('..');
  const fault = isInRepository ? firstFault(document) : undefined;
  if (isInRepository && !fault) return new FileReference(file);
  const reason = fault ? `it has a fault on line ${fault.line}: ${fault.message}` : 'it is no file of this repository';
  warn(root, `The description is not set as the flow's "contract", since ${reason}`);
  return undefined;
}

function firstFault(document: ApiDocument): Diagnostic | undefined {
  try {
    return new Contract(document).diagnostics().find(({ warn }) => !warn);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return diagnosticOf(error, document.root.location);
  }
}

function flowOf(name: string, operations: Operation[], document: ApiDocument, context: ReadContext): DraftFlow {
  const flow = new DraftFlow((context.split && operations[0]?.pathItem) || document.root, name);
  const variables = new ParameterVariables(flow);
  // Operations do not build on each other, so one run should tell about all of them.
  if (operations.length > 1) flow.defaults.continueOnFailure = true;
  flow.steps = operations.map((operation) => operationStep(operation, document, variables, context.all));
  variables.noteMadeUp();
  renameNamesakes(flow);
  return flow;
}
