import { references } from '../expression/references.js';
import type { Span } from '../source/source-file.js';
import type { Layer } from './layer.js';
import { writtenIn, type WrittenValue } from './written.js';

export const BASE_URL = 'baseUrl';

/** What expressions call the run's location, unless a variable has the name. */
export const LOCATION = 'location';

export interface Definition {
  name: string;
  value: WrittenValue;
  at: Span;
  from: 'config' | 'flow' | 'environment';
}

/**
 * The definitions to evaluate, in order. The last one of a name wins, and comes before any other layer's that reads it:
 * an environment's `host` reaches the flow's `url: "{{host}}/v2"`. One that reads its own name sees the layer before.
 */
export function definitionsOf(config: Layer, flow: Layer, environment: Layer): Definition[] {
  const all = [...own(config, 'config'), ...own(flow, 'flow'), ...own(environment, 'environment')];
  const byName = new Map<string, Definition[]>();
  for (const definition of all) byName.set(definition.name, [...(byName.get(definition.name) ?? []), definition]);

  const seen = new Set<Definition>();
  const ordered: Definition[] = [];
  const add = (definition: Definition | undefined): void => {
    if (!definition || seen.has(definition)) return;
    seen.add(definition);
    for (const name of namesRead(definition)) {
      const candidates = byName.get(name) ?? [];
      const needed = name === definition.name ? candidates[candidates.indexOf(definition) - 1] : candidates.at(-1);
      const isOverride = candidates.length > 1 || needed?.from !== definition.from;
      if (isOverride || name === BASE_URL || definition.name === BASE_URL) add(needed);
    }
    ordered.push(definition);
  };
  for (const candidates of byName.values()) add(candidates.at(-1));
  return ordered;
}

function own({ baseUrl, variables = [] }: Layer, from: Definition['from']): Definition[] {
  const definitions = variables.map(({ name, value }) => ({ name: name.text, value, at: name, from }));
  return baseUrl ? [...definitions, { name: BASE_URL, value: baseUrl, at: baseUrl.at, from }] : definitions;
}

function namesRead({ value }: Definition): string[] {
  return writtenIn(value)
    .flatMap(({ parsed }) => references(parsed))
    .flatMap(({ kind, name }) =>
      kind === 'baseUrl' ? [BASE_URL] : kind === 'name' || kind === 'variable' ? [name] : [],
    );
}
