import { parseEnv } from 'node:util';
import type { DataNode } from '../../data/data-node.js';
import { wordsOf } from '../../secrets/names.js';
import type { SourceFile } from '../../source/source-file.js';
import { faultAt } from '../curl/shell.js';
import { jsonField } from '../draft/fields.js';
import type { Declared, DraftFlow } from '../draft/flow.js';
import { readPlaceholders, variableNamed, type ReadAt } from '../draft/placeholders.js';
import { dottedPath, header } from '../draft/subjects.js';
import { Code, code, member, Text, text, Variable, type Piece } from '../draft/text.js';
import { camelCase, UniqueNames } from '../names.js';
import { systemVariable } from './dynamic.js';
import type { Environments, Setting } from './environments.js';
import type { HttpFile, HttpRequest, Named } from './parse.js';

/** What a later request takes from a named one: a part of its response, or a script that reads what it sent. */
export interface Reference {
  request: HttpRequest;
  variable: string;
  from: Code | string;
}

/** Where the request that is being read learns of what its placeholders need. */
export interface Listener {
  warn(at: DataNode, message: string): void;
  refuse(at: DataNode, what: string): void;
  needs(request: HttpRequest): void;
}

const MOST_PIECES = 10_000;

export const nameOf = ({ directives }: HttpRequest): string | undefined =>
  directives.findLast(({ name }) => name === 'name')?.text;

/** Its values stay out of an imported flow, unless they are addresses or too short to hide. */
const isWorthKeepingPrivate = (value: string): boolean =>
  value.length >= 8 && !/^(https?:\/\/|localhost\b|[\w.-]+:\d+$)/.test(value);

/** Works out what each `{{placeholder}}` of a file stands for, and declares the flow's variables. */
export class Variables {
  readonly references = new Map<string, Reference>();
  readonly #names = new UniqueNames();
  readonly #declaredAs = new Map<Named, string>();
  readonly #open = new Set<Named>();
  readonly #definitions = new Map<string, Named[]>();
  readonly #inEnvironments: Set<string>;
  readonly #dotenv: NodeJS.Dict<string>;

  constructor(
    private readonly file: HttpFile,
    private readonly flow: DraftFlow,
    private readonly environments: Environments,
    private readonly setByScripts: Set<string>,
    dotenv?: SourceFile,
  ) {
    const scopes = [environments.shared, ...[...environments.named.values()].map(({ settings }) => settings)];
    this.#inEnvironments = new Set(scopes.flatMap((scope) => [...scope.keys()]));
    this.#dotenv = parseEnv(dotenv?.text ?? '');
    for (const each of file.variables)
      this.#definitions.set(each.name, [...(this.#definitions.get(each.name) ?? []), each]);
    for (const name of new Set([...this.#inEnvironments, ...setByScripts, ...this.#definitions.keys()]))
      this.#names.take(name);
  }

  /** Whether a name has a value besides one that a single request gives it. */
  isDeclared(name: string): boolean {
    return this.#definitions.has(name) || this.#inEnvironments.has(name);
  }

  /** Reads text for the request at this offset. */
  readerAt(offset: number, listener: Listener): ReadAt {
    return (node, source = node.text) =>
      readPlaceholders(source, (inner) => {
        const written = inner.constant?.trim();
        return written === undefined ? code`vars[${inner}]` : this.#valueOf(written, node, offset, listener);
      });
  }

  /** Also declares those that only scripts read. */
  declareAll(listener: Listener): void {
    for (const definition of this.file.variables) this.#defined(definition, definition.at.offset, listener);
    for (const [name, declared] of this.declared(this.environments.shared, listener)) {
      if (!this.flow.variables.has(name)) this.flow.variables.set(name, declared);
    }
  }

  /** An environment's variables. They do not depend on the file, so that files can share the environment. */
  declared(settings: Map<string, Setting>, listener: Listener): Map<string, Declared> {
    const { shared } = this.environments;
    const declare = ({ at, isPrivate }: Setting): Declared => {
      if (typeof at.value !== 'string') return { at, value: jsonField(at.value) };
      const source = at.text.replace(
        /\{\{\s*\$shared\s+(\S+?)\s*\}\}/g,
        (all, name: string) => shared.get(name)?.at.text ?? all,
      );
      const value = readPlaceholders(source, ({ constant = '' }) =>
        constant.trim().startsWith('$') ? this.#system(constant.trim(), at, listener) : variableNamed(constant.trim()),
      );
      return { at, value, unfilled: source, credential: isPrivate && isWorthKeepingPrivate(source) };
    };
    // An object's members are variables of their own.
    return new Map(
      [...settings].filter(([, { at }]) => at.kind !== 'map').map(([name, setting]) => [name, declare(setting)]),
    );
  }

  #valueOf(written: string, at: DataNode, offset: number, listener: Listener): Piece | Text | undefined {
    if (written.startsWith('$')) {
      const value = this.#system(written, at, listener);
      if (!value) listener.refuse(at, `{{${written}}} is not supported`);
      return value;
    }
    if (written.startsWith('%')) {
      const value = this.#valueOf(written.slice(1), at, offset, listener);
      return value && code`urlEncode(${text(value).operand})`;
    }
    // The definition above the request holds, and failing that the first below it.
    const candidates = this.#definitions.get(written)?.filter((each) => !this.#open.has(each)) ?? [];
    const definition = candidates.findLast((each) => each.at.offset < offset) ?? candidates[0];
    if (definition) return this.#defined(definition, offset, listener);
    if (this.#inEnvironments.has(written) || this.setByScripts.has(written)) return new Variable(written);

    const [, root = '', rest = ''] = /^([^.[]+)([.[].*)$/.exec(written) ?? [];
    const named = this.file.requests.filter((request) => nameOf(request) === root);
    const request = named.findLast((each) => each.at.offset < offset) ?? named[0];
    if (request) return this.#reference(request, rest, at, listener);
    if (/^\.(response|request)\.(body|headers)\b/.test(rest))
      return void listener.refuse(at, `No request is named "${root}"`);
    const path = this.setByScripts.has(root) || this.#inEnvironments.has(root) ? dottedPath(rest) : undefined;
    if (path) return rooted(path, new Variable(root));
    const variable = variableNamed(written);
    if (!variable && /^[\w.]+( \w+)?\(.*\)/.test(written)) listener.refuse(at, 'JavaScript in {{ }} is not run');
    return variable;
  }

  #system(written: string, at: DataNode, listener: Listener): Text | undefined {
    const [, kind, indirect, name] = /^\$(dotenv|processEnv)\s+(%?)([\w.-]+)$/.exec(written) ?? [];
    if (name && indirect) return kind === 'processEnv' ? text(code`env[${new Variable(name)}]`) : undefined;
    if (!name || kind !== 'dotenv') return systemVariable(written, (message) => listener.warn(at, message));
    const value = this.#dotenv[name];
    if (value === undefined) return text(member(code`env`, name));
    const variable = this.isDeclared(name) ? `${name}_dotenv` : name;
    this.flow.variables.set(variable, { at, value: text(value), credential: isWorthKeepingPrivate(value) });
    return text(new Variable(variable));
  }

  /** A flow's variables get their values at its start, so one that is random or needs a response is written out at each use. */
  #defined(definition: Named, offset: number, listener: Listener): Text | Variable {
    const known = this.#declaredAs.get(definition);
    if (known) return new Variable(known);
    const { name, at } = definition;
    const source = definition.text.replace(/\\([nrt])/g, (_, letter: string) => JSON.parse(`"\\${letter}"`) as string);
    this.#open.add(definition);
    // Among several requests of one name, a definition means the one above itself.
    const value = this.readerAt(Math.min(offset, at.offset), listener)(at, source);
    this.#open.delete(definition);
    if (value.pieces.length > MOST_PIECES) throw faultAt(at, `This variable is made of more than ${MOST_PIECES} parts`);
    if (value.pieces.some((piece) => this.#isLate(piece))) return value;
    // In these tools the file's variable wins over the environment's, and in a flow it would not.
    const isShadowed = this.#inEnvironments.has(name) && !this.setByScripts.has(name);
    const isRepeated = this.#definitions.get(name)?.[0] !== definition && !this.setByScripts.has(name);
    const variable = isShadowed || isRepeated ? this.#names.take(name) : name;
    this.#declaredAs.set(definition, variable);
    this.flow.variables.set(variable, { at, value });
    return new Variable(variable);
  }

  #isLate(part: Piece | Text): boolean {
    if (typeof part === 'string') return false;
    if (part instanceof Text) return part.pieces.some((piece) => this.#isLate(piece));
    if (part instanceof Code) return part.harmless || part.parts.some((inner) => this.#isLate(inner));
    return (
      this.setByScripts.has(part.name) || [...this.references.values()].some(({ variable }) => variable === part.name)
    );
  }

  #reference(request: HttpRequest, path: string, at: DataNode, listener: Listener): Variable | undefined {
    const key = `${request.at.offset}${path}`;
    let reference = this.references.get(key);
    if (!reference) {
      // httpyac's `{{login.token}}` is a member of the response's body.
      const [, message = 'response', part = 'body', query = path] =
        /^\.(response|request)\.(body|headers)\.?(.*)$/.exec(path) ?? [];
      const last = query.match(/[A-Za-z][\w-]*/g)?.at(-1) ?? part;
      const variable = this.#names.take(camelCase(wordsOf(`${nameOf(request)} ${last}`)));
      const from = message === 'request' ? sentPart(variable, part, query) : receivedPart(part, query);
      if (!from) return void listener.refuse(at, `"${query}" is neither a JSONPath nor an XPath`);
      this.references.set(key, (reference = { request, variable, from }));
    }
    listener.needs(request);
    return new Variable(reference.variable);
  }
}

/** The same path, from a variable in place of `$`. */
function rooted(path: Code, root: Variable): Code {
  const [first, ...rest] = path.parts.filter((part) => part !== '');
  return new Code([first instanceof Code ? rooted(first, root) : root, ...rest]);
}

function receivedPart(part: string, query: string): Code | undefined {
  if (part === 'headers') return header(text(query));
  if (query === '*' || query === '') return code`body`;
  if (query.startsWith('/')) return code`xpath(${text(query)})`;
  if (/^\$.*([*?:]|\.\.)/.test(query)) return new Code([`first(${query})`]);
  return dottedPath(query.replace(/\.(\d+)(?=[.[]|$)/g, '[$1]'));
}

function sentPart(variable: string, part: string, query: string): string {
  const quoted = JSON.stringify(query);
  const body = /^\*?$/.test(query) ? 'request.body()' : `jsonPath(request.body(), ${quoted})`;
  return `client.global.set("${variable}", ${part === 'body' ? body : `request.headers.findByName(${quoted}).value()`});`;
}
