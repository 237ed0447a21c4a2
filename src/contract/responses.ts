import type { DataNode } from '../data/data-node.js';
import { essenceOf, parametersOf } from '../http/media-type.js';
import type { ApiDocument } from './document.js';
import { nearestList, type Operation } from './operations.js';

/** One kind of body that a response may have. */
export interface Content {
  /** In lower case and without parameters; it may be a range, such as `image/*`. */
  mediaType: string;
  /** With its parameters. */
  written: string;
  at: DataNode;
  schema: DataNode;
  /** OpenAPI 3.2's schema for each item of a stream. */
  itemSchema?: DataNode;
}

/** What an operation describes, by status code, range or `default`. */
export function responsesOf({ references }: ApiDocument, { node }: Operation): DataNode[] {
  return references.resolve(node.get('responses')).members.filter(({ key }) => !key.startsWith('x-'));
}

/** The status itself wins over its range, and that over `default`. */
export function responseFor(responses: DataNode[], status: number): DataNode | undefined {
  return [String(status), `${Math.floor(status / 100)}xx`, 'default']
    .map((wanted) => responses.find(({ key }) => key.toLowerCase() === wanted))
    .find(Boolean);
}

/** Empty where the response says nothing about a body. */
export function contentsOf(
  { root, version, references }: ApiDocument,
  operation: Operation,
  listed: DataNode,
): Content[] {
  const response = references.resolve(listed);
  if (version !== '2.0') {
    const contents = response.get('content').members;
    return contents.map((at) => {
      const media = references.resolve(at);
      return { ...typeOf(at.key), at, schema: media.get('schema'), itemSchema: media.get('itemSchema') };
    });
  }
  const schema = response.get('schema');
  if (!schema.exists) return [];
  const produces = nearestList([operation.node, root], 'produces');
  if (produces.length === 0) return [{ ...typeOf('*/*'), at: schema, schema }];
  return produces.map((at) => ({ ...typeOf(at.text), at, schema }));
}

const typeOf = (written: string): Pick<Content, 'mediaType' | 'written'> => ({
  mediaType: essenceOf(written),
  written,
});

/**
 * The most specific of `contents` that covers the content type. One that gives a parameter another value does not cover
 * it, except for `charset`, which changes no schema.
 */
export function contentFor(contents: Content[], contentType: string): Content | undefined {
  const mediaType = essenceOf(contentType);
  const [type, subtype = ''] = mediaType.split('/');
  const ranges = [mediaType, `${type}/*+${subtype.split('+')[1]}`, `${type}/*`, '*/*'];
  const sent = parametersOf(contentType);
  const candidates = contents.flatMap((content) => {
    const wanted = [...parametersOf(content.written)];
    const clashes = wanted.some(([name, value]) => name !== 'charset' && (sent.get(name) ?? value) !== value);
    const range = ranges.indexOf(content.mediaType);
    const met = wanted.filter(([name, value]) => sent.get(name) === value).length;
    const unmet = wanted.filter(([name]) => name !== 'charset' && !sent.has(name)).length;
    return range < 0 || clashes ? [] : [{ content, range, met, unmet }];
  });
  return candidates.sort((a, b) => a.range - b.range || a.unmet - b.unmet || b.met - a.met)[0]?.content;
}
