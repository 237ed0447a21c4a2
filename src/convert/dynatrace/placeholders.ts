import type { DataNode } from '../../data/data-node.js';
import { secret, Text, Variable, type Code, type Piece } from '../draft/text.js';
import { setByScripts } from '../draft/walk.js';

/** `isContent` is for a body or a pattern, where braces have other meanings too. */
export type Read = (source: string, isContent?: boolean) => Text;

/** Monaco's `{{ .name }}`, also as `quoteSlots` leaves it. */
const SLOT = /\{\{-? *\.(?:Env\.)?([\w.]+) *-?\}\}|\{ *\.(?:Env\.)?([\w.]+) *\}/g;
const VAULT = /\{(CREDENTIALS_VAULT-\w+)\|(\w+)\}/;
const VARIABLE = /\{([A-Za-z_][\w.-]{0,99})\}/;
const PLACEHOLDER = new RegExp([SLOT, VAULT, VARIABLE].map(({ source }) => source).join('|'), 'g');

export const hasSlots = (source: string): boolean => source.search(SLOT) >= 0;

/** For a name, where nothing is filled in. */
export const withoutSlots = (source: string): string => source.replace(SLOT, '$1$2');

/** Turns a slot that stands for a whole JSON value into text of the same length, so that places stay true. */
export function quoteSlots(source: string): string {
  return source.replace(/"(?:[^"\\\n]|\\.)*"?|\{(\{[^{}"\n]*\})\}/g, (found, slot?: string) =>
    slot ? `"${slot}"` : found,
  );
}

/** Under the name that `api.getCredential` reads. */
export const vaultSecret = (id: string, type: string): Code =>
  secret(`${id}_${type}`.toUpperCase().replace(/[^A-Z\d]/g, '_'));

export const scriptsOf = (request: DataNode): [before: string, after: string] => [
  request.either('preProcessingScript', 'preScript').text,
  request.either('postProcessingScript', 'postScript').text,
];

/** In content, `{id}` is a variable only if a script may set it: it could be GraphQL. */
export function variableReader(requests: readonly DataNode[]): Read {
  const scripts = requests.flatMap(scriptsOf);
  const assigned = new Set(setByScripts(scripts));
  const setsUnknownNames = scripts.some((script) => /setValue\(\s*[^\s"']/.test(script));
  return (source, isContent = false) => {
    const pieces: Piece[] = [];
    let done = 0;
    for (const { 0: written, 1: slot, 2: bareSlot, 3: id, 4: type = '', 5: name, index } of source.matchAll(
      PLACEHOLDER,
    )) {
      if (name && isContent && !assigned.has(name) && !setsUnknownNames) continue;
      pieces.push(source.slice(done, index), id ? vaultSecret(id, type) : new Variable(name ?? slot ?? bareSlot ?? ''));
      done = index + written.length;
    }
    return new Text([...pieces, source.slice(done)]);
  };
}
