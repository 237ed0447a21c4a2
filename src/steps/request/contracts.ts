import type { Finding } from '../../contract/body.js';
import { Contract } from '../../contract/contract.js';
import { loadDocument } from '../../contract/document.js';
import type { Operation } from '../../contract/operations.js';
import type { ContractReference } from '../../flow/layer.js';
import type { HttpResponse, Message } from '../../http/exchange.js';
import type { Diagnostic, Location } from '../../source/diagnostic.js';
import { diagnosticOf, Fault } from '../../source/fault.js';
import { locate, type Span } from '../../source/source-file.js';
import type { Workspace } from '../../source/workspace.js';
import type { FlowContext, RunContext } from '../../run/context.js';
import type { RunSettings } from '../../run/options.js';
import type { AssertionResult, ContractCoverage } from '../../run/result.js';
import { scopeOf } from '../../run/scope.js';
import { urlOf } from './url.js';

/** The contracts by path. Each is read once, when the suite is validated, and every run of the suite reuses it. */
const contracts = new WeakMap<Workspace, Map<string, Contract>>();
/** The contracts that the app serves, by URL. Each run fetches its own, once. */
const served = new WeakMap<RunContext, Map<string, Promise<Contract>>>();
const fetched = new WeakMap<RunContext, Set<Contract>>();
const reached = new WeakMap<RunContext, Set<Operation>>();

async function contractAt(path: string, workspace: Workspace): Promise<Contract> {
  const known = contracts.get(workspace) ?? new Map<string, Contract>();
  contracts.set(workspace, known);
  const contract = known.get(path) ?? new Contract(await loadDocument(path, workspace, workspace.warnings));
  known.set(path, contract);
  return contract;
}

async function contractFor({ path, url: written }: ContractReference, context: FlowContext): Promise<Contract> {
  const { run } = context;
  if (!written) return contractAt(path, run.workspace);
  const url = await urlOf(written, scopeOf(context));
  const known = served.get(run) ?? new Map<string, Promise<Contract>>();
  const fetching =
    known.get(url) ?? import('./served-contract.js').then(({ fetchContract }) => fetchContract(url, written, context));
  served.set(run, known.set(url, fetching));
  const contract = await fetching;
  fetched.set(run, (fetched.get(run) ?? new Set<Contract>()).add(contract));
  return contract;
}

export async function validateContract({ path, at }: ContractReference, workspace: Workspace): Promise<Diagnostic[]> {
  try {
    return (await contractAt(path, workspace)).diagnostics();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return [diagnosticOf(error, locate(at))];
  }
}

/** Gives one passed assertion, or a failed one for each finding, on the line of `step`. A request to another service gives none. */
export async function checkContract(
  reference: ContractReference,
  step: Span,
  { sent, response }: { sent: Message; response: HttpResponse },
  context: FlowContext,
): Promise<AssertionResult[]> {
  const { run } = context;
  let contract: Contract;
  try {
    contract = await contractFor(reference, context);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const message = `The contract cannot be used: ${error.message}`;
    return [{ text: 'contract', ...locate(reference.at), passed: false, message }];
  }
  const baseUrl = scopeOf(context).baseUrl();
  const [asked, answered] = [sent, response].map((message) => contract.routes.find(message, baseUrl));
  const operation = answered ?? asked;
  if (!operation) {
    const message = contract.routes.explainMiss(sent, baseUrl);
    return message ? [{ text: 'contract', ...locate(step), passed: false, message }] : [];
  }
  reached.set(run, (reached.get(run) ?? new Set<Operation>()).add(operation).add(asked ?? operation));

  const { method, status, headers, bytes, items } = response;
  const body = { text: () => response.text(), type: headers.get('content-type')?.at(-1) };
  // If a described redirect led out of the API, the last response is not the operation's own, and is not checked.
  const findings: Finding[] =
    !answered && contract.describesRedirect(operation)
      ? []
      : await contract.check(operation, { method, status, headers, body, items, isEmpty: bytes.length === 0 });
  const text = `contract: ${nameOf(operation)}`;
  if (findings.length > 0)
    return findings.map(({ at, message, warn }) => ({
      text,
      ...locate(step),
      passed: false,
      warn,
      message: `${message}\n${describeRule(at.location)}`,
    }));
  const { file, line, column } = locate(step);
  return [{ text, file, line, column, passed: true }];
}

const LONGEST_RULE = 160;

/** A generated description is often one long line. Quoting that would bury the finding. */
function describeRule({ file, line, column, source = '' }: Location): string {
  const quote = source.trim().length <= LONGEST_RULE && source.trim();
  return `The rule is at ${file}:${line}:${column}${quote ? `: ${quote}` : ''}`;
}

export function contractCoverage(run: RunContext): ContractCoverage[] {
  const all = [...(contracts.get(run.workspace)?.values() ?? []), ...(fetched.get(run) ?? [])];
  const wasReached = (operation: Operation): boolean => reached.get(run)?.has(operation) ?? false;
  return all.map(({ document, routes: { operations } }) => ({
    file: document.root.file.name,
    reached: operations.filter(wasReached).map(nameOf),
    unreached: operations.filter((operation) => !wasReached(operation)).map(nameOf),
    ...(isPartial(run.settings) && { partial: true }),
  }));
}

/** A folder or a glob is how a whole suite is named, while a filter or a single file picks from one. */
function isPartial({ paths = [], tags = [], names = [] }: RunSettings): boolean {
  const isOneFile = paths.length === 1 && /^[^*?{]*\.(ya?ml|json)(:\d+)?$/.test(paths[0] ?? '');
  return isOneFile || tags.length > 0 || names.length > 0;
}

function nameOf({ method, path }: Operation): string {
  return `${method} ${path}`;
}
