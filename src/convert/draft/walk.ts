import { isNumber } from '../../expression/value.js';
import { FileReference, Pairs } from './fields.js';
import type { DraftFlow } from './flow.js';
import type { DraftStep } from './step.js';
import { Code, Text, Variable } from './text.js';

type Found = Text | Code | Variable | Pairs | FileReference;

/** Every part of this kind in a field, at any depth. */
export function partsOf<Kind extends Found>(field: unknown, kind: new (...values: never[]) => Kind): Kind[] {
  const found: Kind[] = [];
  const visit = (part: unknown): void => {
    if (typeof part !== 'object' || part === null || isNumber(part)) return;
    if (part instanceof kind) found.push(part);
    if (part instanceof Text) part.pieces.forEach(visit);
    else if (part instanceof Code) part.parts.forEach(visit);
    else if (part instanceof Pairs) part.list.forEach(visit);
    else if (!(part instanceof Variable || part instanceof FileReference)) Object.values(part).forEach(visit);
  };
  visit(field);
  return found;
}

/** All that a step holds itself, without the steps in it. */
export function fieldsOfStep({ control, request, keys, defaults, extract, assert, remarks }: DraftStep): unknown[] {
  return [control, request, keys, defaults, [...extract.values()], assert, remarks];
}

export function fieldsOfFlow(flow: DraftFlow): unknown[] {
  const values = [...flow.variables.values()].map(({ value }) => value);
  return [flow.baseUrl, values, flow.defaults, flow.allSteps.map(fieldsOfStep)];
}

const SETTERS =
  /\.(?:set|setValue|set(?:Environment|Global)Variable|set(?:Env|Collection|GlobalEnv)?Var|keepPlaceholder|setLater)\(\s*(["'`])(.+?)\1/g;

/** The variables that scripts set by a name that can be read off. */
export function setByScripts(scripts: string[]): string[] {
  return scripts.flatMap((script) => Array.from(script.matchAll(SETTERS), ([, , name = '']) => name));
}

/** The variables that get a value in this step, or before it is sent. */
export function setBy(step: DraftStep): { early: string[]; late: string[] } {
  const scripts = (field: unknown): string[] => [field].flat().filter((script) => typeof script === 'string');
  return {
    early: setByScripts([...step.before, ...scripts(step.defaults.before), ...scripts(step.keys.script)]),
    late: [...step.extract.keys(), ...step.sets, ...setByScripts([...step.after, ...scripts(step.defaults.after)])],
  };
}

/** The variables that get a value while the flow runs. */
export function assignedIn(flow: DraftFlow): Set<string> {
  const bySteps = flow.allSteps.flatMap((step) => [...step.extract.keys(), ...step.sets]);
  return new Set([...bySteps, ...setByScripts(flow.scripts)]);
}
