import type { DataNode } from '../../data/data-node.js';
import { Pairs, type Field, type Fields, type FileReference } from './fields.js';
import type { DraftFlow } from './flow.js';
import type { ScriptLines } from './script-lines.js';
import type { Code, Text } from './text.js';

/** Something that was not carried over as it was. It is listed, and left in the flow as a comment. */
export interface Note {
  at: DataNode;
  message: string;
}

export interface Body {
  json?: Field;
  form?: Pairs<Text>;
  multipart?: Pairs;
  body?: Text;
  bodyFile?: FileReference | Text;
}

export interface Auth {
  bearer?: Text;
  basic?: AuthFields;
  digest?: AuthFields;
  oauth1?: AuthFields;
  oauth2?: AuthFields;
  aws?: AuthFields;
}

export type AuthFields = Record<string, Text | undefined>;

export interface Request {
  method: string;
  url: Text;
  query: Pairs<Text>;
  headers: Pairs<Text>;
  auth?: Auth | 'none';
  body: Body;
}

export function draftRequest(method: string, url: Text, headers = new Pairs<Text>()): Request {
  return { method: method.trim().toUpperCase() || 'GET', url, query: new Pairs(), headers, body: {} };
}

export interface Assertion {
  that: Code | false;
  message?: string;
  warn?: boolean;
}

export interface Extraction {
  from: Code;
  secret?: boolean;
}

export class DraftStep {
  description?: string;
  /** Comments that call for no action. */
  readonly remarks: (string | Code)[] = [];
  /** Keys that say whether and how often it runs: `skip`, `if`, `while`, `retry`, `continueOnFailure`. */
  readonly control: Fields = {};
  request?: Request;
  /** Headers that the client or the defaults would add, and must not. */
  readonly omittedHeaders: string[] = [];
  /** The keys of another kind of step, or a request's settings. */
  readonly keys: Fields = {};
  readonly before: string[] = [];
  readonly extract = new Map<string, Extraction>();
  readonly after: string[] = [];
  /** For a group, those of the scripts in its `defaults`. */
  scriptLines: ScriptLines = {};
  readonly assert: Assertion[] = [];
  /** Variables that it sets in some other way than by `extract` or a script. */
  readonly sets: string[] = [];
  /** A group's steps. */
  steps?: DraftStep[];
  readonly defaults: Fields = {};
  /** For `use`: the id of another draft of the same import. */
  uses?: string;
  subFlow?: DraftFlow;
  /** May give a copy of that draft in another environment. `shared` are the environments that were read. */
  adaptSubFlow?: (found: DraftFlow, shared: DataNode[]) => DraftFlow;
  readonly notes: Note[] = [];

  constructor(
    /** Where its failures point when the source file is run directly. */
    readonly at: DataNode,
    public name?: string,
  ) {}

  note(at: DataNode, message: string): void {
    this.notes.push({ at, message });
  }

  /** Keeps expressions that cannot run as comments. */
  leaveOut(expressions: (Code | false)[]): void {
    this.remarks.push(...expressions.filter((expression) => expression !== false));
  }

  /** For a check that cannot be carried over: the step fails until someone sees to it. */
  lose(at: DataNode, what: string): void {
    this.note(at, `${what}, so this step fails`);
    this.assert.push({ that: false, message: `Not imported: ${what}` });
  }
}
