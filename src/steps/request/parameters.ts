import { textOf } from '../../expression/json.js';
import {
  refuseUnfit,
  renderText,
  renderValue,
  renderWithoutNull,
  unfit,
  type Destination,
  type UrlRules,
} from '../../expression/render.js';
import type { Scope } from '../../expression/scope.js';
import { fixedText, isRaw, loneExpression } from '../../expression/syntax/tree.js';
import { decodable } from '../../expression/undecodable.js';
import type { Value } from '../../expression/value.js';
import type { Flow } from '../../flow/flow.js';
import type { Parameter } from '../../flow/request/body.js';
import type { WrittenTemplate } from '../../flow/written.js';
import type { Header } from '../../http/exchange.js';
import { checkHeader } from '../../http/headers.js';
import { placed, withPlace, writtenText } from '../../run/written.js';
import { isSecretName, suggestsCredential } from '../../secrets/names.js';

export type ValueRules = UrlRules;

/** Without one of these, a write would go ahead whatever state the resource is in. */
const PRECONDITION = /^if-(match|none-match|unmodified-since)$/i;

/** Other headers with a secret-like name, such as a cookie or a session's claims, may well hold JSON. */
const ONE_CREDENTIAL = /(authorization|token|key|secret|password)$/i;

/** A flow that names another tool's script API came from that tool, which sends `null` as a word. */
export function valueRulesOf(flow: Flow, method = 'GET'): ValueRules {
  return { isWrite: method !== 'GET' && method !== 'HEAD', takesAnyValue: flow.scriptApi !== undefined };
}

/** Fills in a text in which `null` has no meaning. `place` is such as `the bearer token`. */
export function requiredText(
  template: WrittenTemplate,
  scope: Scope,
  place: string,
  { takesAnyValue, isCredential }: ValueRules & Pick<Destination, 'isCredential'>,
): Promise<string> {
  return placed(
    template,
    (parsed) => (takesAnyValue ? renderText(parsed, scope) : renderWithoutNull(parsed, scope, { place, isCredential })),
    scope,
  );
}

interface Slot extends ValueRules, Destination {
  /** Whether a list gives one value for each item. */
  spreads?: boolean;
  /** Whether leaving it out would make this another request. */
  isNeeded?: boolean;
}

/** The values of one parameter. A template that is one `{{ }}` and gives `null` has none. */
export async function valuesOf(template: WrittenTemplate, scope: Scope, slot: Slot): Promise<Value[]> {
  const lone = loneExpression(template.parsed.parts);
  if (!lone) return [await requiredText(template, scope, slot.place, slot)];
  return placed(
    template,
    async (parsed) => {
      const value = decodable(await renderValue(parsed, scope), lone.text);
      const all = slot.spreads && Array.isArray(value) ? value : [value];
      if (slot.takesAnyValue || isRaw(lone)) return all;
      if (slot.isNeeded) refuseUnfit(lone, value, scope, slot);
      const present = all.filter((each) => each !== null);
      if (!slot.isNeeded || (present.length > 0 && present.length === all.length)) return present;
      const advice = 'Without it this would be another request, so none was sent. An "if" can skip the step.';
      throw unfit(lone, all.length === 0 ? value : null, `be sent in ${slot.place}`, advice);
    },
    scope,
  );
}

/** A query or a form. A template that gives a list repeats the name, as a written list does. */
export async function pairsOf(parameters: Parameter[] = [], scope: Scope, rules: ValueRules = {}): Promise<Header[]> {
  const pairs: Header[] = [];
  for (const parameter of parameters) {
    const name = await requiredText(parameter.name, scope, "a parameter's name", rules);
    const slot = { ...rules, place: `the parameter ${name}`, spreads: true, isNeeded: rules.isWrite };
    for (const template of parameter.values ?? []) {
      for (const value of await valuesOf(template, scope, slot)) pairs.push([name, textOf(value)]);
    }
  }
  return pairs;
}

/** `omitted` are the names, in lower case, of those that are null. */
export async function headersOf(
  parameters: Parameter[] = [],
  scope: Scope,
  rules: ValueRules = {},
): Promise<{ headers: Header[]; omitted: string[] }> {
  const headers: Header[] = [];
  const omitted: string[] = [];
  for (const parameter of parameters) {
    const name = fixedText(parameter.name.parsed) ?? (await writtenText(parameter.name, scope));
    const isSecret = isSecretName(name);
    const isNeeded = isSecret || suggestsCredential(name) || (rules.isWrite && PRECONDITION.test(name));
    const countBefore = headers.length;
    for (const template of parameter.values ?? []) {
      const constant = fixedText(template.parsed);
      const slot = {
        isWrite: rules.isWrite,
        takesAnyValue: rules.takesAnyValue,
        place: `the header ${name}`,
        isNeeded,
        isCredential: isSecret && ONE_CREDENTIAL.test(name),
      };
      for (const value of constant === undefined ? await valuesOf(template, scope, slot) : [constant]) {
        const header: Header = [name, textOf(value)];
        try {
          checkHeader(header);
        } catch (error) {
          throw withPlace(error, template.at);
        }
        headers.push(header);
      }
    }
    if (headers.length === countBefore && parameter.values?.length !== 0) omitted.push(name.toLowerCase());
  }
  return { headers, omitted };
}
