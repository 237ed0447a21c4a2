import type { DataNode } from '../../data/data-node.js';
import { mapNode } from '../draft/map-node.js';
import { isEnabled } from '../postman/variables.js';
import { authOf, eventsOf, pairsOf, protocolOf, warnOfOthers, type Warn } from './members.js';

/** What the folders around a request offer it, the outermost first. */
export interface Around {
  auths: DataNode[];
  scripts: DataNode[];
}

const MEMBERS = 'type url method headers queryParams pathVariables auth scripts settings';

/** Such as `http`, `graphql` or `grpc`. */
export const kindOf = (request: DataNode): string =>
  request.either('$kind', 'type').text.replace(/-?request$/, '') || 'http';

export const isSupported = (request: DataNode): boolean => /^(http|graphql)$/.test(kindOf(request));

/** A request's file as an item of version 2.1. */
export function itemOf(node: DataNode, name: string, around: Around, warn: Warn): DataNode {
  if (!isSupported(node)) return mapNode(node, { name, request: mapNode(node, { url: urlOf(node) }) });
  const isGraphql = kindOf(node) === 'graphql';
  warnOfOthers(node, `${MEMBERS} ${isGraphql ? 'query variables operationName schema' : 'body'}`, warn);
  const shared = isGraphql ? around.scripts.filter((script) => protocolOf(script) === 'graphql') : [];
  if (isGraphql && around.scripts.some((script) => protocolOf(script) === 'http'))
    warn(node, 'The shared scripts for HTTP requests run for this GraphQL request too');
  const request = mapNode(node, {
    method: isGraphql ? 'POST' : node.get('method'),
    url: urlOf(node),
    header: pairsOf(node.get('headers')),
    body: isGraphql ? mapNode(node, { mode: 'graphql', graphql: node }) : bodyOf(node.get('body')),
    auth: authOf(node.get('auth'), around.auths),
    description: node.get('description'),
  });
  return mapNode(node, {
    name,
    id: node.get('id'),
    request,
    event: eventsOf([...shared, ...node.get('scripts').items], warn),
    protocolProfileBehavior: node.get('settings'),
  });
}

/** Postman writes the query both into the URL and into `queryParams`. A file made by hand may have only the latter. */
function urlOf(node: DataNode): DataNode {
  const url = node.get('url');
  const escaped = ({ text }: DataNode): string => text.replace(/[&#]/g, encodeURIComponent);
  const query = pairsOf(node.get('queryParams'))
    .filter((pair) => isEnabled(pair) && pair.get('key').filled)
    .map((pair) => escaped(pair.get('key')) + (pair.get('value').exists ? `=${escaped(pair.get('value'))}` : ''));
  const raw = query.length === 0 || url.text.includes('?') ? url.text : `${url.text}?${query.join('&')}`;
  return mapNode(url, { raw, variable: pairsOf(node.get('pathVariables')) });
}

function bodyOf(body: DataNode): DataNode | undefined {
  if (body.has('mode')) return body;
  const type = body.get('type').text;
  const content = body.get('content');
  const disabled = body.get('disabled');
  if (type === 'none' || !content.filled) return undefined;
  if (type === 'urlencoded' || type === 'formdata')
    return mapNode(body, { mode: type, [type]: content.kind === 'scalar' ? content : pairsOf(content), disabled });
  if (!/^(json|xml|html|javascript|text|raw|)$/.test(type))
    return mapNode(body, { mode: type, [type]: content, disabled });
  const options = mapNode(body, { raw: mapNode(body, { language: type }) });
  return mapNode(body, { mode: 'raw', raw: content, options, disabled });
}
