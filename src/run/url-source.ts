import { toJson } from '../expression/json.js';
import { references } from '../expression/references.js';
import { isAbsoluteUrl } from '../flow/analysis/base-url.js';
import { flowsWithin, namesSetBy, scriptsOf, stepsOf } from '../flow/analysis/outline.js';
import type { Step } from '../flow/steps/step.js';
import { BASE_URL } from '../flow/variables.js';
import { writtenIn, type WrittenTemplate } from '../flow/written.js';
import type { FlowState } from './context.js';
import { baseUrlOf } from './start.js';
import { isSameSite, originOf } from './targets.js';

/** Where the host of a URL came from: the flow's author chose it, `baseUrl` gave it, or a server supplied it. */
export type UrlSource = 'author' | 'baseUrl' | 'link';

const HOST_PART = /^\s*[a-z][a-z\d+.-]*:\/\/(?:\{\{.*?\}\}|[^/?#])*|^\s*\{\{.*?\}\}/is;

/** `written` is the template that gave `url`. A script's request and a click in a page have none. */
export function sourceOfUrl(url: string, written: WrittenTemplate | undefined, context: FlowState): UrlSource {
  const isAtBaseUrl = isSameSite(url, baseUrlOf(context) ?? '');
  if (!written) return isAtBaseUrl ? 'baseUrl' : isInScripts(url, context) ? 'author' : 'link';

  const hostPart = HOST_PART.exec(written.at.text)?.[0].trim() ?? '';
  if (isAbsoluteUrl(hostPart) && isSameSite(url, hostPart)) return 'author';
  if (isAtBaseUrl) return 'baseUrl';
  // A `before` script has replaced the URL.
  if (!hostPart.includes('{{')) return isInScripts(url, context) ? 'author' : 'link';
  const names = namesIn(written).filter((name) => hostPart.includes(name));
  return names.every((name) => isAuthored(name, context, new Set())) ? 'author' : 'link';
}

/** Whether a part of a flow reads only what its author wrote, and the run's own subjects. */
export function readsOnlyAuthored(part: unknown, context: FlowState): boolean {
  return namesIn(part).every((name) => isAuthored(name, context, new Set()));
}

function namesIn(part: unknown): string[] {
  return writtenIn(part)
    .flatMap(({ parsed }) => references(parsed))
    .flatMap(({ kind, name, whole }) => (kind === 'name' || kind === 'variable' ? [name, whole ?? name] : []));
}

/** What a step writes into the variable, if it does so without reading a response. */
function valuesFor(name: string, step: Step): unknown[] {
  const entries = (step.kind === 'set' && step.set) || (step.kind === 'use' && step.with) || [];
  return [
    ...entries.filter((entry) => entry.name.text === name).map(({ value }) => value),
    ...(step.forEach && (step.as ?? 'item') === name ? [step.forEach] : []),
  ];
}

/** Whether nothing that a server said can have reached the variable. */
function isAuthored(name: string, context: FlowState, seen: Set<string>): boolean {
  if (seen.has(name)) return true;
  seen.add(name);
  const flows = flowsWithin(context.job.flow);
  const steps = flows.flatMap(stepsOf);
  if (steps.some((step) => step.kind !== 'set' && namesSetBy(step).includes(name))) return false;
  const mayBeScripted = flows.some((flow) => scriptsOf(flow).length > 0);
  const isSetByStep = steps.some((step) => namesSetBy(step).includes(name));
  if (mayBeScripted && !isSetByStep && wasChanged(name, context)) return false;
  const defined = flows.flatMap(({ variables }) => variables).filter((definition) => definition.name === name);
  const values = [...steps.flatMap((step) => valuesFor(name, step)), ...defined.map(({ value }) => value)];
  return namesIn(values).every((read) => isAuthored(read, context, seen));
}

const wasChanged = (name: string, { variables }: FlowState): boolean => variables.changed.has(name);

/** Whether a script could have had this host from the files: from its own text, or from a variable that no step changed. */
function isInScripts(url: string, context: FlowState): boolean {
  const host = originOf(url).replace(/^.*\/\//, '');
  const given = Object.entries(context.variables.all()).filter(
    ([name]) => name !== BASE_URL && !wasChanged(name, context),
  );
  const scripts = [...scriptsOf(context.flow), ...context.flow.libraries];
  return [...scripts.map(({ code }) => code), ...given.map(([, value]) => toJson(value))].some((text) =>
    text.includes(host),
  );
}
