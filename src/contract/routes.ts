import { unescape } from 'node:querystring';
import type { DataNode } from '../data/data-node.js';
import type { ApiDocument } from './document.js';
import { nearestList, operationsOf, type Operation } from './operations.js';

const SLOT = /\{[^{}]+\}/;
const MAX_SERVER_VARIANTS = 100;

interface Request {
  method: string;
  url: string;
}

interface OperationPath {
  operation: Operation;
  /** The paths of its servers, without a final slash. */
  basePaths: string[];
  segments: RegExp[];
  /** Sorts a written segment before a partly templated one, and that before a lone template. */
  rank: string;
}

/** Finds the operations of a description that a URL's path stands for. */
export class Routes {
  readonly operations: Operation[];
  /** Those of the servers that name one. */
  readonly #origins = new Set<string>();
  readonly #routes: OperationPath[];

  constructor(document: ApiDocument) {
    this.operations = operationsOf(document);
    this.#routes = this.operations.map((operation) => {
      const listed = nearestList([operation.node, operation.pathItem, document.root], 'servers');
      const servers = [...operation.servers, ...listed.flatMap(variantsOf)];
      for (const server of servers) this.#origins.add(URL.parse(server)?.origin ?? '');
      // Some descriptions tell operations on one path apart by a query or a fragment.
      const written = segmentsOf(operation.path.replace(/[?#].*/, ''));
      return {
        operation,
        basePaths: [...new Set(servers.map(pathOf))],
        segments: written.map(patternOf),
        rank: written.map((segment) => (!SLOT.test(segment) ? 0 : segment.replace(SLOT, '') ? 1 : 2)).join(''),
      };
    });
  }

  find({ method, url }: Request, baseUrl?: string): Operation | undefined {
    const operations = this.#at(new URL(url).pathname, baseUrl);
    const having = (wanted: string): Operation | undefined => operations.find((each) => each.method === wanted);
    return having(method) ?? (method === 'HEAD' ? having('GET') : undefined);
  }

  /** Why `find` found nothing. Undefined where the request went to another service, of which nothing is expected. */
  explainMiss({ method, url }: Request, baseUrl?: string): string | undefined {
    const { origin, pathname } = new URL(url);
    if (baseUrl !== undefined && origin !== URL.parse(baseUrl)?.origin && !this.#origins.has(origin)) return undefined;
    const operations = this.#at(pathname, baseUrl);
    const path = operations[0]?.path;
    const methods = operations.filter((each) => each.path === path).map((each) => each.method);
    const nearby = path === undefined ? '' : `; for ${path} it has ${methods.join(', ')}`;
    return `The contract has no operation for ${method} ${pathname}${nearby}\nIf that is intended, set "contract: false" on the step.`;
  }

  /** Of every method, the best match first. A base URL may take the place of a server's URL, or stand before its path. */
  #at(path: string, baseUrl = ''): Operation[] {
    const base = pathOf(baseUrl);
    const segments = segmentsOf(path);
    const matches = this.#routes.flatMap((route) => {
      const start = segments.length - route.segments.length;
      if (start < 0 || !route.segments.every((pattern, index) => pattern.test(segments[start + index] ?? '')))
        return [];
      const prefix = segments.slice(0, start).reduce((joined, segment) => `${joined}/${segment}`, '');
      const served = prefix === base || route.basePaths.some((own) => prefix === own || prefix === base + own);
      // `/pets/` and `/pets` match each other, but may both be described.
      const slash = Number(route.operation.path.endsWith('/') !== path.endsWith('/'));
      return served ? [{ operation: route.operation, rank: '0'.repeat(start) + route.rank + slash }] : [];
    });
    return matches.sort((a, b) => a.rank.localeCompare(b.rank)).map(({ operation }) => operation);
  }
}

/** A server's URL with each choice that its variables list. */
function variantsOf(server: DataNode): string[] {
  return server.get('variables').members.reduce(
    (urls, variable) => {
      const choices = [variable.get('default'), ...variable.get('enum').items];
      const filled = urls.flatMap((url) => choices.map(({ text }) => url.split(`{${variable.key}}`).join(text)));
      return [...new Set(filled)].slice(0, MAX_SERVER_VARIANTS);
    },
    [server.get('url').text],
  );
}

function pathOf(server: string): string {
  const path = server.replace(/^([^/]*:)?\/\/[^/]*|^\.(?=\/|$)|[?#].*/g, '');
  return segmentsOf(path).reduce((joined, segment) => `${joined}/${segment}`, '');
}

function segmentsOf(path: string): string[] {
  const trimmed = path.replace(/^\/|\/$/g, '');
  return trimmed === '' ? [] : trimmed.split('/').map((segment) => unescape(segment));
}

function patternOf(segment: string): RegExp {
  const literals = segment.split(SLOT).map((literal) => literal.replace(/[^\w]/g, '\\$&'));
  return new RegExp(`^${literals.join('.+')}$`, 's');
}
