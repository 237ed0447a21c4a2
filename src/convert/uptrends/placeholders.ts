import type { DataNode } from '../../data/data-node.js';
import { callIn, readPlaceholders, variableNamed } from '../draft/placeholders.js';
import { code, harmless, secret, Variable, type Code, type Piece, type Text } from '../draft/text.js';
import { constantCase } from '../names.js';
import { builtIn, userDefined } from './functions.js';

export const REDIRECT_URL = 'RedirectUrl';

/** Hears of a placeholder that has no counterpart. */
export type OnUnknown = (at: DataNode, what: string) => void;

/** Reads one monitor's `{{variables}}`, `{{@AutomaticVariables}}` and `{{functions(...)}}`. */
export class Placeholders {
  readonly #names: Set<string>;
  readonly #byLowerCase: Map<string, string>;
  readonly #functions: Map<string, DataNode>;
  #usesRedirect = false;

  constructor(names: string[], functions: readonly DataNode[]) {
    this.#names = new Set(names);
    this.#byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]));
    this.#functions = new Map(functions.map((definition) => [definition.get('Name').text, definition]));
  }

  read(at: DataNode, onUnknown: OnUnknown, source = at.text): Text {
    return readPlaceholders(source, (inner) => {
      const piece = this.#translate(inner);
      const [name] = /^@[\w.]+|^\w+(?=\()/.exec(inner.start.trim()) ?? [];
      if (!piece && name) onUnknown(at, `{{${name}}} has no counterpart as it is written`);
      return piece;
    });
  }

  /** Whether `{{@RedirectUrl}}` was read since this was last asked. */
  takeRedirectUse(): boolean {
    const wasUsed = this.#usesRedirect;
    this.#usesRedirect = false;
    return wasUsed;
  }

  /** Uptrends' own pages write both `BaseUrl` and `BaseURL`. */
  variable(name: string): Variable | undefined {
    const declared = this.#names.has(name) ? name : this.#byLowerCase.get(name.toLowerCase());
    return declared ? new Variable(declared) : variableNamed(name);
  }

  call(name: string, argument: Text): Code | undefined {
    const definition = this.#functions.get(name);
    return definition ? userDefined(definition, argument) : builtIn(name.replace(/^@/, '').toLowerCase(), argument);
  }

  #translate(inner: Text): Piece | undefined {
    const call = callIn(inner);
    if (call) return this.call(call.name, call.argument);
    const name = inner.constant?.trim() ?? '';
    if (/^@RandomGuid$/i.test(name)) return harmless(code`upper(uuid())`);
    if (/^@Vault(Item)?\./i.test(name)) return secret(constantCase(name.toLowerCase()));
    if (/^@ServerId$/i.test(name)) return new Variable('ServerId');
    if (!/^@RedirectUrl$/i.test(name)) return this.variable(name);
    this.#usesRedirect = true;
    return new Variable(REDIRECT_URL);
  }
}
