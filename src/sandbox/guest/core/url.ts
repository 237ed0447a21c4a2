export interface UrlParts {
  scheme: string;
  host: string;
  port: string;
  path: string;
  query: string;
  fragment: string;
}

const PARTS = /^(?:([^:/?#]+):\/\/)?([^/?#]*?)(?::(\d+|\{\{[^}]*\}\}))?(\/[^?#]*)?(?:\?([^#]*))?(?:#([^]*))?$/;

/** Decodes nothing, and takes any text: a URL may still hold `{{placeholders}}`. */
export function splitUrl(url: string): UrlParts {
  const [, scheme = '', host = '', port = '', path = '', query = '', fragment = ''] = PARTS.exec(url) ?? [];
  return { scheme, host, port, path, query, fragment };
}

export function joinUrl({ scheme, host, port, path, query, fragment }: UrlParts): string {
  return [
    scheme && `${scheme}://`,
    host,
    port && `:${port}`,
    path,
    query && `?${query}`,
    fragment && `#${fragment}`,
  ].join('');
}
