import type { DataNode } from '../../data/data-node.js';
import { isEnabled } from './variables.js';

/** The URL as Postman puts it together, with its path variables filled in and its `{{placeholders}}` not. */
export function urlOf(url: DataNode): string {
  const written = writtenUrl(url).trimStart();
  // Postman sends the spaces at the end of a path or a query.
  const hasPath = /^(\w+:\/\/)?[^/?]+[/?](?!\/)/.test(written);
  return hasPath ? written.replace(/(?<! ) +$/, encodeURIComponent).trimEnd() : written.trimEnd();
}

function writtenUrl(url: DataNode): string {
  if (url.kind !== 'map') return url.text;
  const variables = new Map(
    url.get('variable').items.map((each) => [each.either('key', 'id').text, each.get('value').text]),
  );
  const filled = (path: string): string =>
    path.replace(/(?<=\/):([^/.?#]+)/g, (segment, name: string) => variables.get(name) || segment);
  // Where the parts are given, Postman does not look at `raw`.
  if (!url.get('host').filled && url.get('raw').filled) return url.get('raw').text.replace(/^[^?]*/, filled);

  const part = (key: string, before = '', after = ''): string =>
    url.get(key).filled ? before + url.get(key).text + after : '';
  const list = (key: string, separator: string): string =>
    url
      .get(key)
      .oneOrMany.map((item) => item.text || item.get('value').text)
      .join(separator);
  const auth = url.get('auth');
  const login = auth.get('user').filled ? `${auth.get('user').text}:${auth.get('password').text}@` : '';
  const path = url.get('path').filled
    ? filled(`/${url.get('path').kind === 'list' ? list('path', '/') : list('path', '').replace(/^\//, '')}`)
    : '';
  const query = url.get('query').text || url.get('query').items.filter(isEnabled).map(parameterOf).join('&');
  return `${part('protocol', '', '://')}${login}${list('host', '.')}${part('port', ':')}${path}${query && `?${query}`}`;
}

function parameterOf(parameter: DataNode): string {
  const escaped = (key: string, reserved: RegExp): string =>
    parameter.get(key).text.replace(reserved, (found) => (found.length > 1 ? found : encodeURIComponent(found)));
  const name = escaped('key', /\{\{[^{}]*\}\}|[&#=]/g);
  return parameter.get('value').exists ? `${name}=${escaped('value', /\{\{[^{}]*\}\}|[&#]/g)}` : name;
}
