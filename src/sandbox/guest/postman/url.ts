import { asText } from '../core/console.js';
import { joinUrl, splitUrl } from '../core/url.js';
import { List } from './list.js';

const joined = (parts: string | string[] | undefined, separator: string): string =>
  [parts ?? []].flat().join(separator);

/** Postman's Url. As there, nothing in it is decoded. */
export class Url {
  protocol?: string;
  host?: string | string[];
  port?: string;
  path?: string | string[];
  query = new List('=');
  hash?: string;

  constructor(url: unknown) {
    this.update(url);
  }

  update(url: unknown): void {
    if (typeof url === 'object' && url !== null) {
      const { protocol, host, port, path, query, hash, raw } = url as Partial<Url> & { raw?: string };
      if (host === undefined && raw !== undefined) return this.update(raw);
      Object.assign(this, { protocol, host, port, path, hash, query: new List('=', query) });
      return;
    }
    const { scheme, host, port, path, query, fragment } = splitUrl(asText(url));
    this.update({
      protocol: scheme || undefined,
      host: host.split(/\.(?![^{]*\}\})/),
      port: port || undefined,
      path: path ? path.slice(1).split('/') : undefined,
      query,
      hash: fragment || undefined,
    });
  }

  static parse(url: unknown): Url {
    return new Url(url);
  }

  getHost(): string {
    return joined(this.host, '.');
  }

  getRemote(): string {
    return this.port ? `${this.getHost()}:${this.port}` : this.getHost();
  }

  getPath(): string {
    return typeof this.path === 'string' ? this.path.replace(/^\/?/, '/') : `/${joined(this.path, '/')}`;
  }

  getQueryString(): string {
    return new List('=', this.query).toString();
  }

  getPathWithQuery(): string {
    const query = this.getQueryString();
    return query ? `${this.getPath()}?${query}` : this.getPath();
  }

  addQueryParams(parameters: unknown): void {
    this.query.populate(typeof parameters === 'string' ? parameters : [parameters].flat());
  }

  removeQueryParams(names: unknown): void {
    for (const name of [names].flat()) this.query.remove(name);
  }

  toString(): string {
    return joinUrl({
      scheme: this.protocol ?? '',
      host: this.getHost(),
      port: this.port ?? '',
      path: this.path === undefined ? '' : this.getPath(),
      query: this.getQueryString(),
      fragment: this.hash ?? '',
    });
  }
}
