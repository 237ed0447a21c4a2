import { isNumber } from '../../../expression/value.js';
import { tryPercentDecode } from '../../../http/request-url.js';
import { Pairs, type Field } from '../../draft/fields.js';
import { formDecoded, isFormType, contentTypeOf } from '../../draft/media.js';
import type { Request } from '../../draft/step.js';
import { Text, text, type Piece } from '../../draft/text.js';
import type { Sighting } from './keys.js';
import { ownerWithin } from './owner.js';
import { tokensIn } from './tokens.js';

export interface Use extends Sighting {
  /** In a JSON body, where the type has to stay. */
  type?: 'string' | 'number';
  isCredential?: boolean;
}

/** What stands in for a value, if anything does. */
export type Substitute = (use: Use) => Piece | undefined;

type UseSite = Omit<Use, 'value'>;

const UNRELATED_HEADERS = /^(accept.*|content-type|user-agent|origin|host|access-control-.*)$/i;

/** Offers each value of a request to `substitute`, whole and then word by word. */
export function substituteIn(request: Request, owner: string, substitute: Substitute): void {
  function inWords(template: Text, place: UseSite, isEncoded = false): void {
    const pieces = template.pieces.flatMap((piece) => {
      if (typeof piece !== 'string') return [piece];
      const parts: Piece[] = [];
      const start = /^https?:\/\/[^/]*/.exec(piece)?.[0].length ?? 0;
      let done = 0;
      for (const token of tokensIn(piece, place.owner)) {
        if (token.index < Math.max(start, done)) continue;
        const decode = token.isInPath ? tryPercentDecode : formDecoded;
        const value = (isEncoded && decode(token.value)) || token.value;
        const found = substitute({ ...token, value, isCredential: place.isCredential });
        if (!found) continue;
        parts.push(piece.slice(done, token.index), found);
        done = token.index + token.value.length;
      }
      return [...parts, piece.slice(done)];
    });
    template.replace(pieces);
  }

  function inText(template: Text, place: UseSite): void {
    const { constant } = template;
    const found = constant ? substitute({ ...place, value: constant }) : undefined;
    if (found) template.replace([found]);
    else if (!/^[\w-]*$/.test(constant ?? ' ')) inWords(template, place);
  }

  function inField(field: Field, place: UseSite): Field {
    if (Array.isArray(field)) return field.map((item) => inField(item, place));
    if (isNumber(field)) {
      const found = substitute({ ...place, value: String(field), type: 'number' });
      return found ? text(found) : field;
    }
    if (field instanceof Text) inText(field, place);
    if (!(field instanceof Pairs)) return field;
    const inner = ownerWithin(place.name, place.owner);
    for (const pair of field.list) pair.value = inField(pair.value, { ...place, name: pair.name.start, owner: inner });
    return field;
  }

  const top = { name: '', owner };
  const { url, query, headers, auth, body } = request;
  inWords(url, top, true);
  for (const { name, value } of headers.list) {
    if (UNRELATED_HEADERS.test(name.start)) continue;
    const isCredential = /^(authorization|cookie)$/i.test(name.start);
    const known = /^if-(none-)?match$/i.test(name.start) ? 'etag' : name.start;
    inText(value, { name: known, owner, isCredential });
  }
  const credentials = typeof auth === 'object' ? [auth.bearer, auth.basic?.username, auth.basic?.password] : [];
  for (const value of credentials) if (value) inText(value, { name: 'token', owner, isCredential: true });
  for (const pairs of [query, body.form, body.multipart]) if (pairs) inField(pairs, top);
  if (body.json !== undefined) body.json = inField(body.json, { ...top, type: 'string' });
  if (body.body) inWords(body.body, top, isFormType(contentTypeOf(request)));
}
