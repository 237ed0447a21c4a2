import type { Diagnostic } from '../../source/diagnostic.js';
import { diagnosticOf, Fault } from '../../source/fault.js';
import { locate, type Span } from '../../source/source-file.js';
import type { Workspace } from '../../source/workspace.js';
import { isNull, type Node } from '../../data/yaml/node.js';

export type JsonSchema = Record<string, unknown>;

/** What may stand at one place in a file. The validator and the editors' JSON Schema both come from it. */
export interface Shape<T> {
  /** Throws a `Fault` for a node that does not fit. `key` is what the node stands under. */
  read(node: Node, reader: Reader, key: string): T;
  schema: JsonSchema;
}

export type ValueOf<S> = S extends Shape<infer T> ? T : never;

/** Collects the faults of one reading, so that none hides the next. */
export class Reader {
  readonly diagnostics: Diagnostic[] = [];
  readonly #tasks: (() => Promise<void>)[] = [];

  constructor(readonly workspace: Workspace) {}

  report(at: Span, message: string, hint?: string): void {
    this.diagnostics.push({ ...locate(at), message, hint });
  }

  /** Undefined where the node does not fit. */
  read<T>(shape: Shape<T>, node: Node, key: string): T | undefined {
    try {
      return shape.read(node, this, key);
    } catch (error) {
      this.#record(error, node);
      return undefined;
    }
  }

  /** Queues the reading of a file that is named `at`; `finish` does it. */
  later(at: Span, task: () => void | Promise<void>): void {
    this.#tasks.push(async () => {
      try {
        await task();
      } catch (error) {
        this.#record(error, at);
      }
    });
  }

  async finish(): Promise<void> {
    for (const task of this.#tasks) await task();
    this.#tasks.length = 0;
  }

  #record(error: unknown, at: Span): void {
    if (!(error instanceof Fault)) throw error;
    this.diagnostics.push(diagnosticOf(error, locate(at)));
  }
}

export function mismatch(node: Node, key: string, wanted: string, hint?: string): Fault {
  const found = node.kind !== 'scalar' ? `a ${node.kind}` : isNull(node) ? 'empty' : `"${node.text}"`;
  return new Fault(`"${key}" must be ${wanted}, and is ${found}`, { hint: slipHint(node, wanted) ?? hint });
}

/** Whether the text is a URL or a port on this machine, whose colon belongs to no key. */
export const isAddress = (text: string): boolean => /^([a-z][a-z\d+.-]*:\/\/|(localhost|127\.0\.0\.1):\d)/i.test(text);

/** The slip of the hand that most often turns a map or a list into something else. */
function slipHint(node: Node, wanted: string): string | undefined {
  if (node.kind === 'list') return wanted.startsWith('a map') ? 'Leave out the dashes.' : undefined;
  if (!/^a (map|list)/.test(wanted)) return undefined;
  const text = node.file.text.slice(node.offset, node.offset + Math.min(node.length, 200));
  if (/^-\S/.test(text)) return 'Put a space after the dash.';
  if (/^[\w-]+:\u00a0/.test(text)) return 'A no-break space follows the colon. Type a plain one.';
  if (/^[\w-]+:\S/.test(text) && !isAddress(text)) return 'Put a space after the colon.';
  const [, verb, url] = /^(get|post|put|patch|delete|head|options) (.+)/i.exec(text) ?? [];
  if (verb) return `Write ${verb.toLowerCase()}: ${url}`;
  return /^[\w-]+ ?=[^=]/.test(text) ? 'Write "name: value".' : undefined;
}

/** A shape that reads as `shape` does, and then converts or checks the value. */
export function refine<T, U>(shape: Shape<T>, convert: (value: T, node: Node, reader: Reader) => U): Shape<U> {
  return { schema: shape.schema, read: (node, reader, key) => convert(shape.read(node, reader, key), node, reader) };
}

/** A shape for each kind of node. The first also takes, and so refuses, the kinds that are left out. */
export function either<T>(shapes: Partial<Record<Node['kind'], Shape<T>>>): Shape<T> {
  const all = Object.values(shapes) as [Shape<T>, ...Shape<T>[]];
  return {
    schema: { anyOf: all.map(({ schema }) => schema) },
    read: (node, reader, key) => (shapes[node.kind] ?? all[0]).read(node, reader, key),
  };
}

export function nullable<T>(shape: Shape<T>): Shape<T | null> {
  return {
    schema: { anyOf: [shape.schema, { type: 'null' }] },
    read: (node, reader, key) => (isNull(node) ? null : shape.read(node, reader, key)),
  };
}
