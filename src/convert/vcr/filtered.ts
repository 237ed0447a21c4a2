import { isCredentialPlaceholder } from '../../secrets/names.js';
import type { DraftFlow } from '../draft/flow.js';
import { secret, Text, Variable, type Piece } from '../draft/text.js';
import { partsOf } from '../draft/walk.js';
import { constantCase } from '../names.js';

/** `<API_KEY>` as `filter_sensitive_data` leaves it, also doubled or percent-encoded, and ERB's `<%= name %>`. */
const PLACEHOLDER = /(?:<|%3C){1,2}([A-Za-z][\w-]{1,60})(?:>|%3E){1,2}|<%= *(?:ENV\[['"])?(\w{1,60})(?:['"]\])? *%>/g;

/** What the recorder took out of a cassette has to be supplied again: as a secret, or from the environment. */
export function fillFilteredValues(flow: DraftFlow): void {
  const templates = partsOf([flow.baseUrl, flow.steps.map(({ request }) => request)], Text);
  for (const template of templates) {
    const isMarkup = template.pieces.some((piece) => typeof piece === 'string' && /<\/|\/>|%3C%2F/.test(piece));
    template.replace(template.pieces.flatMap((piece) => (typeof piece === 'string' ? filled(piece, isMarkup) : piece)));
  }
}

function filled(source: string, isMarkup: boolean): Piece[] {
  const closed = new Set(Array.from(source.matchAll(/(?:<\/|%3C%2F)([\w-]+)/g), ([, name]) => name));
  const pieces: Piece[] = [];
  let done = 0;
  for (const { 0: written, 1: marked, 2: embedded = '', index } of source.matchAll(PLACEHOLDER)) {
    const name = marked ?? embedded;
    const isElement = isMarkup
      ? closed.has(name) || !/^[A-Z\d]+[_-][A-Z\d_-]+$|^[A-Z]{5,}$/.test(name)
      : /^[a-z]{1,2}$/i.test(name);
    if (marked && isElement) continue;
    const isSecret = isCredentialPlaceholder(name);
    pieces.push(source.slice(done, index), isSecret ? secret(constantCase(name)) : new Variable(name));
    done = index + written.length;
  }
  return [...pieces, source.slice(done)];
}
