import type { Gaps } from './gaps.js';
import type { Document } from './query/document.js';
import type { Value } from './value.js';

/** All that an expression can see. Any lookup may throw a `Fault`, which fails the expression, `exists` included. */
export interface Scope {
  variable(name: string): Value | undefined;
  variableNames(): Iterable<string>;
  /** The flow's texts that were filled with `null` or an empty id. */
  gaps?: Gaps;
  wasSetWithoutGap?(name: string): boolean;
  secret(name: string): string | undefined;
  /** What to suggest for a missing secret, in place of the usual advice. */
  missingSecretHint?: string;
  env(name: string): string | undefined;
  baseUrl(): string | undefined;
  /** The parsed file that `a schema "path"` names. `from` is the file whose `$ref` names it, if any. */
  schemaFile(path: string, from?: string): Promise<SchemaFile>;
  /** The schema at `fragment` of the OpenAPI file at an absolute path, read as a contract reads it. */
  apiSchema?(path: string, fragment: string): Promise<Value>;
  /** The response, page or received request, in the places that see one. */
  subjects?: Subjects;
}

export interface SchemaFile {
  /** The schema file's absolute path. */
  path: string;
  schema: Value;
}

export interface Subjects {
  /** The values of bare names such as `status` and `cookies`. Each is computed only when it is used. */
  values: Readonly<Record<string, () => Value | undefined>>;
  /** What `headers` and `headerValues` read. Names are in lower case. */
  headers?: ReadonlyMap<string, readonly string[]>;
  /** What `$`, `xpath`, `css` and `regex` read. Keep one object for one body: it keeps the parsed forms. */
  content?: Content;
}

export interface Content {
  text(): string;
  type?: string;
  /** What `text` was decoded from, where the body came as bytes. */
  bytes?: Buffer;
  /** Set by the first query. */
  document?: Document;
}
