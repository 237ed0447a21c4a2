import type { Content as Body } from '../expression/scope.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { checkBody, type Finding } from './body.js';
import type { DataNode } from '../data/data-node.js';
import type { StreamItem } from '../http/exchange.js';
import { essenceOf } from '../http/media-type.js';
import type { ApiDocument } from './document.js';
import { checkHeader, headersOf, schemaOfHeader } from './headers.js';
import { checkStream } from './items.js';
import type { Operation } from './operations.js';
import { contentFor, contentsOf, responseFor, responsesOf } from './responses.js';
import { Routes } from './routes.js';
import { Schemas } from './schemas.js';
import { responseWarnings, schemaWarnings } from './warnings.js';

interface CheckedResponse {
  method: string;
  status: number;
  /** The names are in lower case. */
  headers: ReadonlyMap<string, string[]>;
  isEmpty: boolean;
  body: Body;
  /** The messages, where the body was read as a stream. */
  items?: StreamItem[];
}

const MOST_WARNINGS = 20;

/** An OpenAPI description that responses can be checked against. */
export class Contract {
  readonly routes: Routes;
  readonly #schemas: Schemas;

  constructor(readonly document: ApiDocument) {
    this.routes = new Routes(document);
    this.#schemas = new Schemas(document);
    if (this.routes.operations.length > 0) return;
    throw new Fault(`${document.root.file.name} describes no operations`, document.root.get('paths').location);
  }

  /** What would keep a response from being checked: faults such as a broken reference, and warnings of ignored rules. */
  diagnostics(): Diagnostic[] {
    const { document } = this;
    const faults: Diagnostic[] = [];
    const warnings: Diagnostic[] = [];
    for (const operation of this.routes.operations) {
      try {
        for (const response of responsesOf(document, operation)) {
          const bodies = contentsOf(document, operation, response).flatMap(({ schema, itemSchema }) => [
            schema,
            itemSchema ?? schema,
          ]);
          const headers = headersOf(response, document).map((header) => schemaOfHeader(header, document));
          for (const schema of [...bodies, ...headers]) this.#schemas.reachableFrom(schema);
          warnings.push(...responseWarnings(document.references.resolve(response), document));
        }
      } catch (error) {
        faults.push(diagnosticOf(error, operation.node.location));
      }
    }
    for (const schema of this.#schemas.converted) warnings.push(...schemaWarnings(schema, document));
    const all = distinct(warnings);
    const next = all[MOST_WARNINGS];
    const message = `${all.length - MOST_WARNINGS} more of the contract's rules check nothing, such as this one`;
    return [...distinct(faults), ...all.slice(0, MOST_WARNINGS), ...(next ? [{ ...next, message }] : [])];
  }

  describesRedirect(operation: Operation): boolean {
    return responsesOf(this.document, operation).some(({ key }) => /^3(?!04)/.test(key));
  }

  async check(operation: Operation, response: CheckedResponse): Promise<Finding[]> {
    const responses = responsesOf(this.document, operation);
    const listed = responseFor(responses, response.status);
    if (listed)
      return [
        ...(await this.#checkHeaders(listed, response)),
        ...(await this.#checkContent(operation, listed, response)),
      ];
    const described = responses.map(({ key }) => key).join(', ') || 'none';
    const message = `The status ${response.status} is not described; the contract has ${described}`;
    const isRefusal = response.status === 401 || response.status === 403;
    const advice = isRefusal
      ? '\nIf the request is meant to be refused, describe that status, or set "contract: false" on the step.'
      : '';
    return [{ at: operation.node.get('responses'), message: message + advice }];
  }

  async #checkHeaders(listed: DataNode, { headers }: CheckedResponse): Promise<Finding[]> {
    const findings: Finding[] = [];
    for (const header of headersOf(listed, this.document))
      findings.push(
        ...(await checkHeader(header, headers.get(header.key.toLowerCase()), this.document, this.#schemas)),
      );
    return findings;
  }

  async #checkContent(operation: Operation, listed: DataNode, response: CheckedResponse): Promise<Finding[]> {
    const { method, status, headers, isEmpty, body } = response;
    const contents = contentsOf(this.document, operation, listed);
    if (!contents[0] || method === 'HEAD' || status === 204 || status === 304) return [];
    const contentType = headers.get('content-type')?.at(-1) ?? '';
    const mediaType = essenceOf(contentType);
    const content = contentFor(contents, contentType);
    if (content && response.items) return checkStream(response.items, content, this.#schemas, this.document.references);
    if (content) return checkBody(body, mediaType, content, this.#schemas, this.document.references);
    const missing = isEmpty ? 'The body is empty' : 'The response has no content type';
    const isNear = contents.some((each) => each.mediaType === mediaType);
    const problem = mediaType ? `The content type ${isNear ? contentType : mediaType} is not described` : missing;
    const described = contents.map((each) => (isNear ? each.written : each.mediaType)).join(', ');
    return [{ at: contents[0].at, message: `${problem}; the contract has ${described}` }];
  }
}

/** Many operations may share one response or schema. */
function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [`${each.file}:${each.line}:${each.column}`, each])).values()];
}
