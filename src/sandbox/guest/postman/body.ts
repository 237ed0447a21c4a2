import type { Header, ScriptRequest } from '../../calls.js';
import { describe } from '../core/console.js';
import { parseJson, toJson } from '../core/json.js';
import { lacking } from '../core/lazy.js';
import { decodeComponent, decodePairs, encodePairs, isForm } from '../core/pairs.js';
import { aroundPlaceholders } from '../../placeholder.js';
import { List } from './list.js';

const RAW_TYPES: Record<string, string> = { json: 'application/json', xml: 'application/xml', html: 'text/html' };

/** Postman's RequestBody. */
export class Body {
  mode?: string;
  raw?: unknown;
  urlencoded?: List;
  formdata?: List;
  graphql?: { query?: string; variables?: unknown };
  options?: { raw?: { language?: string } };

  constructor(given: unknown) {
    if (given !== undefined && given !== null) this.update(given);
  }

  update(given: unknown): void {
    const {
      mode = 'raw',
      raw,
      urlencoded,
      formdata,
      graphql,
      options,
    } = (typeof given === 'string' ? { raw: given } : given) as Partial<Body>;
    if (!['raw', 'urlencoded', 'formdata', 'graphql'].includes(mode))
      throw new Error(`The body mode ${mode} is not supported`);
    const listOf = (items: unknown): List | undefined => (items ? new List('=', items) : undefined);
    Object.assign(this, { mode, raw, urlencoded: listOf(urlencoded), formdata: listOf(formdata), graphql, options });
  }

  isEmpty(): boolean {
    return this.mode === 'formdata' ? !this.formdata?.count() : this.toString() === '';
  }

  toString(): string {
    if (this.mode === 'urlencoded') return new List('=', this.urlencoded).toString();
    if (this.mode === 'graphql') {
      const { query, variables } = this.graphql ?? {};
      return (
        toJson({ query, variables: typeof variables === 'string' ? parseJson(variables || '{}') : variables }) ?? ''
      );
    }
    return describe(this.raw ?? '');
  }
}

export function bodyOf({ body, headers, opaque, parts, impliedType = '' }: ScriptRequest): Body {
  if (parts) return new Body({ mode: 'formdata', formdata: parts });
  if (opaque) return lacking(Object.assign(new Body(undefined), { mode: 'file' }), 'pm.request.body.', ['file']);
  if (body === undefined || !isForm([...headers, ['Content-Type', impliedType]])) return new Body(body);
  const urlencoded = decodePairs(body, (text) => aroundPlaceholders(text, decodeComponent));
  return new Body({ mode: 'urlencoded', urlencoded });
}

/** The text to send, and the content type that Postman gives it. */
export function encodeBody(body: Body): { text: string; type: string } | undefined {
  if (body.mode === 'formdata' || body.isEmpty()) return undefined;
  if (body.mode === 'urlencoded') {
    const text = encodePairs(new List('=', body.urlencoded).pairs(), (part) =>
      aroundPlaceholders(part, encodeURIComponent),
    );
    return { text, type: 'application/x-www-form-urlencoded' };
  }
  const language = body.mode === 'graphql' ? 'json' : (body.options?.raw?.language ?? '');
  return { text: body.toString(), type: RAW_TYPES[language] ?? 'text/plain' };
}

export function partsOf({ formdata }: Body): Header[] {
  if (formdata?.enabled().some((part) => 'src' in part)) throw new Error('A script cannot add a file to formdata');
  return formdata?.pairs() ?? [];
}
