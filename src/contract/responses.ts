import type { DataNode } from '../data/data-node.js';
import type { ApiDocument } from './document.js';
import { nearestList, type Operation } from './operations.js';

/** One kind of body that a response may have. */
export interface Content {
  /** In lower case and without parameters; it may be a range, such as `image/*`. */
  mediaType: string;
  at: DataNode;
  schema: DataNode;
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
    return contents.map((at) => ({ mediaType: essenceOf(at.key), at, schema: references.resolve(at).get('schema') }));
  }
  const schema = response.get('schema');
  if (!schema.exists) return [];
  const produces = nearestList([operation.node, root], 'produces');
  if (produces.length === 0) return [{ mediaType: '*/*', at: schema, schema }];
  return produces.map((at) => ({ mediaType: essenceOf(at.text), at, schema }));
}

/** The most specific of `contents` that covers the media type. */
export function contentFor(contents: Content[], mediaType: string): Content | undefined {
  const [type, subtype = ''] = mediaType.split('/');
  return [mediaType, `${type}/*+${subtype.split('+')[1]}`, `${type}/*`, '*/*']
    .map((wanted) => contents.find((content) => content.mediaType === wanted))
    .find(Boolean);
}

export function essenceOf(contentType: string): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase();
}
