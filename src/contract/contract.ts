import type { Content as Body } from '../expression/scope.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { checkBody, type Finding } from './body.js';
import type { DataNode } from '../data/data-node.js';
import { parseData } from '../data/parse.js';
import { warnOfRepeatedKeys } from '../data/repeated-keys.js';
import type { SourceFile } from '../source/source-file.js';
import { LARGE_FILE_LIMIT, type Workspace } from '../source/workspace.js';
import { readApiDocument, readFromWorkspace, type ApiDocument } from './document.js';
import type { Operation } from './operations.js';
import { contentFor, contentsOf, essenceOf, responseFor, responsesOf } from './responses.js';
import { Routes } from './routes.js';
import { Schemas } from './schemas.js';

interface CheckedResponse {
  method: string;
  status: number;
  /** The names are in lower case. */
  headers: ReadonlyMap<string, string[]>;
  isEmpty: boolean;
  body: Body;
}

/** Reads a contract and the files that it refers to. Repeated keys in any of them become warnings of the workspace. */
export async function loadContract(path: string, workspace: Workspace): Promise<Contract> {
  const parse = (file: SourceFile): DataNode => parseData(file, warnOfRepeatedKeys(file, workspace.warnings));
  const root = parse(await workspace.readText(path, LARGE_FILE_LIMIT));
  return new Contract(await readApiDocument(root, readFromWorkspace(workspace), parse));
}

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

  /** What would keep a response from being checked, such as a broken reference. */
  faults(): Diagnostic[] {
    const faults = new Map<string, Diagnostic>();
    for (const operation of this.routes.operations) {
      try {
        const responses = responsesOf(this.document, operation);
        const contents = responses.flatMap((response) => contentsOf(this.document, operation, response));
        for (const { schema } of contents) this.#schemas.reachableFrom(schema);
      } catch (error) {
        const fault = diagnosticOf(error, operation.node.location);
        faults.set(`${fault.file}:${fault.line}:${fault.column}`, fault);
      }
    }
    return [...faults.values()];
  }

  describesRedirect(operation: Operation): boolean {
    return responsesOf(this.document, operation).some(({ key }) => /^3(?!04)/.test(key));
  }

  async check(operation: Operation, response: CheckedResponse): Promise<Finding[]> {
    const responses = responsesOf(this.document, operation);
    const listed = responseFor(responses, response.status);
    if (listed)
      return [...this.#checkHeaders(listed, response), ...(await this.#checkContent(operation, listed, response))];
    const described = responses.map(({ key }) => key).join(', ') || 'none';
    const message = `The status ${response.status} is not described; the contract has ${described}`;
    return [{ at: operation.node.get('responses'), message }];
  }

  #checkHeaders(listed: DataNode, { headers }: CheckedResponse): Finding[] {
    const { references } = this.document;
    const missing = references
      .resolve(listed)
      .get('headers')
      .members.filter((header) => references.resolve(header).get('required').flag)
      .filter(({ key }) => !headers.has(key.toLowerCase()) && key.toLowerCase() !== 'content-type');
    return missing.map((at) => ({ at, message: `The required header ${at.key} is missing` }));
  }

  async #checkContent(operation: Operation, listed: DataNode, response: CheckedResponse): Promise<Finding[]> {
    const { method, status, headers, isEmpty, body } = response;
    const contents = contentsOf(this.document, operation, listed);
    if (!contents[0] || method === 'HEAD' || status === 204 || status === 304) return [];
    const mediaType = essenceOf(headers.get('content-type')?.at(-1) ?? '');
    const content = contentFor(contents, mediaType);
    if (content) return checkBody(body, mediaType, content, this.#schemas, this.document.references);
    const missing = isEmpty ? 'The body is empty' : 'The response has no content type';
    const problem = mediaType ? `The content type ${mediaType} is not described` : missing;
    const described = contents.map((each) => each.mediaType).join(', ');
    return [{ at: contents[0].at, message: `${problem}; the contract has ${described}` }];
  }
}
