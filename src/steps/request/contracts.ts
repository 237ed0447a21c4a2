import type { Finding } from '../../contract/body.js';
import { loadContract, type Contract } from '../../contract/contract.js';
import type { Operation } from '../../contract/operations.js';
import type { ContractReference } from '../../flow/layer.js';
import type { HttpResponse, Message } from '../../http/exchange.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { diagnosticOf, Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import type { Workspace } from '../../source/workspace.js';
import type { FlowContext, RunContext } from '../../run/context.js';
import type { AssertionResult, ContractCoverage } from '../../run/result.js';
import { scopeOf } from '../../run/scope.js';

/** The contracts by path. Each is read once, when the suite is validated, and every run of the suite reuses it. */
const contracts = new WeakMap<Workspace, Map<string, Contract>>();
const reached = new WeakMap<RunContext, Set<Operation>>();

async function contractAt(path: string, workspace: Workspace): Promise<Contract> {
  const known = contracts.get(workspace) ?? new Map<string, Contract>();
  contracts.set(workspace, known);
  const contract = known.get(path) ?? (await loadContract(path, workspace));
  known.set(path, contract);
  return contract;
}

export async function validateContract({ path, at }: ContractReference, workspace: Workspace): Promise<Diagnostic[]> {
  try {
    return (await contractAt(path, workspace)).faults();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return [diagnosticOf(error, locate(at))];
  }
}

/** Gives one passed assertion, or a failed one for each finding. A request to another service gives none. */
export async function checkContract(
  reference: ContractReference,
  sent: Message,
  response: HttpResponse,
  context: FlowContext,
): Promise<AssertionResult[]> {
  const { run } = context;
  const contract = await contractAt(reference.path, run.workspace);
  const baseUrl = scopeOf(context).baseUrl();
  const [asked, answered] = [sent, response].map((message) => contract.routes.find(message, baseUrl));
  const operation = answered ?? asked;
  if (!operation) {
    const message = contract.routes.explainMiss(sent, baseUrl);
    return message ? [{ text: 'contract', ...locate(reference.at), passed: false, message }] : [];
  }
  reached.set(run, (reached.get(run) ?? new Set<Operation>()).add(operation).add(asked ?? operation));

  const { method, status, headers, bytes } = response;
  const body = { text: () => response.text(), type: headers.get('content-type')?.at(-1) };
  // If a described redirect led out of the API, the last response is not the operation's own, and is not checked.
  const findings: Finding[] =
    !answered && contract.describesRedirect(operation)
      ? []
      : await contract.check(operation, { method, status, headers, body, isEmpty: bytes.length === 0 });
  const text = `contract: ${nameOf(operation)}`;
  if (findings.length > 0)
    return findings.map(({ at, message, warn }) => ({ text, ...at.location, passed: false, warn, message }));
  const { file, line, column } = operation.node.location;
  return [{ text, file, line, column, passed: true }];
}

export function contractCoverage(run: RunContext): ContractCoverage[] {
  const wasReached = (operation: Operation): boolean => reached.get(run)?.has(operation) ?? false;
  return Array.from(contracts.get(run.workspace)?.values() ?? [], ({ document, routes: { operations } }) => ({
    file: document.root.file.name,
    reached: operations.filter(wasReached).map(nameOf),
    unreached: operations.filter((operation) => !wasReached(operation)).map(nameOf),
  }));
}

function nameOf({ method, path }: Operation): string {
  return `${method} ${path}`;
}
