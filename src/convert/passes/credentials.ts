import { withoutScope } from '../../flow/scopes.js';
import type { DataNode } from '../../data/data-node.js';
import { tryPercentDecode } from '../../http/request-url.js';
import { authSchemeOf, isCredential, isWorthHiding } from '../../secrets/credential-signs.js';
import { isAuthCredentialField, isAuthorizationHeader } from '../../secrets/names.js';
import { credentialsIn } from '../../secrets/places.js';
import { Pairs } from '../draft/fields.js';
import type { Declared, DraftFlow } from '../draft/flow.js';
import { contentTypeOf, formDecoded, isFormType, isJsonType, isXmlType } from '../draft/media.js';
import type { Auth, Request } from '../draft/step.js';
import { Text, text, Variable, type Piece } from '../draft/text.js';
import { fieldsOfStep, partsOf } from '../draft/walk.js';
import type { Vault } from './vault.js';

/** Where a name and its value stand in a text, and how that value is encoded. */
interface Syntax {
  /** Its groups are `name` and `value`, which ends the match. */
  pattern: RegExp;
  decode?(value: string): string | undefined;
}

const FORM: Syntax = {
  pattern: /(?:^|[?&])(?<name>[\w.%[\]-]{1,80})=(?<value>[^&#\0]+)(?=[&#]|$)/g,
  decode: formDecoded,
};
const JSON_MEMBER: Syntax = { pattern: /"(?<name>[\w.-]{1,80})"\s*:\s*"(?<value>(?:[^"\\\0]|\\.){1,9000})(?=")/g };
const XML_ELEMENT: Syntax = { pattern: /<(?<name>[\w:.-]{1,80})(?: [^<>]{0,300})?>(?<value>[^<&\0]+)(?=<\/)/g };
const COOKIE: Syntax = { pattern: /(?:^|; *)(?<name>[^=;\s]+)=(?<value>[^;\0]+)(?=;|$)/g };

function jsonDecoded(value: string): string | undefined {
  try {
    return JSON.parse(`"${value}"`) as string;
  } catch {
    return undefined;
  }
}

/** Moves a flow's credentials to the vault, and leaves `secrets.NAME` in their place. Gives the `carriers`. */
export function extractCredentials(flow: DraftFlow, vault: Vault): Set<string> {
  const carriers = new Set<string>();
  for (const step of flow.allSteps) {
    const mover = new Mover(vault, step.at, carriers);
    if (step.request) mover.request(step.request);
    for (const pairs of partsOf(fieldsOfStep(step), Pairs)) mover.pairs(pairs);
    keepStrayCredentials(fieldsOfStep(step), step.at, vault);
  }
  extractVariableCredentials(flow.variables, vault, carriers);
  for (const pairs of partsOf(flow.defaults, Pairs)) new Mover(vault, flow.at, carriers).pairs(pairs);
  return carriers;
}

/** `carriers` are the variables that requests use as credentials. */
export function extractVariableCredentials(
  variables: Map<string, Declared>,
  vault: Vault,
  carriers: Set<string>,
  prefix = '',
): void {
  for (const [name, { at, value, credential }] of variables) {
    const mover = new Mover(vault, at, carriers);
    for (const pairs of partsOf(value, Pairs)) mover.pairs(pairs);
    if (!(value instanceof Text)) continue;
    const isNamedSo = isCredential(name, value.start) && !/^https?:\/\//.test(value.start);
    if (credential || carriers.has(withoutScope(name)) || isNamedSo)
      mover.whole(value, `${prefix} ${name}`, credential);
    else mover.within(value, /^\s*[{[]/.test(value.start) ? JSON_MEMBER : { pattern: FORM.pattern });
    keepStrayCredentials(value, at, vault);
  }
}

/** Notes those that no known syntax gave away, so that they are removed as copies are. */
function keepStrayCredentials(fields: unknown, at: DataNode, vault: Vault): void {
  const literals = partsOf(fields, Text).flatMap(({ pieces }) => pieces.filter((piece) => typeof piece === 'string'));
  for (const { name, value } of literals.flatMap(credentialsIn)) vault.keep(value, name, at);
}

class Mover {
  constructor(
    private readonly vault: Vault,
    private readonly at: DataNode,
    private readonly carriers: Set<string>,
  ) {}

  request(request: Request): void {
    this.#userInfo(request);
    if (typeof request.auth === 'object') this.#auth(request.auth);
    this.within(request.url, FORM);
    this.#headers(request.headers);
    const { body } = request.body;
    const type = contentTypeOf(request);
    if (!body) return;
    this.within(body, { ...JSON_MEMBER, decode: isJsonType(type) ? jsonDecoded : undefined });
    if (isXmlType(type) || /^\s*</.test(body.start)) this.within(body, XML_ELEMENT);
    else if (isFormType(type)) this.within(body, FORM);
    else if (/^[\w.-]+=/.test(body.start)) this.within(body, { pattern: FORM.pattern });
  }

  pairs({ list }: Pairs): void {
    for (const { name, value, credential } of list) {
      for (const item of [value].flat()) {
        if (item instanceof Text && (credential || isCredential(name.start, item.start)))
          this.whole(item, name.start.replace(/^x-/i, ''), credential);
      }
    }
  }

  /** A scheme such as `Bearer` stays in the flow. */
  whole(value: Text, label: string, isCertain = false): void {
    const scheme = authSchemeOf(value.start);
    const { constant, operand } = value.after(scheme.length);
    if (operand instanceof Variable) this.carriers.add(operand.name);
    if (constant && (isCertain || isWorthHiding(constant)))
      value.replace([scheme, this.vault.keep(constant, label, this.at)]);
  }

  /** Takes the values that stand under a credential's name in a longer text. */
  within(source: Text, syntax: Syntax, isWanted = isCredential): void {
    const pieces = source.pieces.flatMap((piece, index) => {
      if (typeof piece !== 'string') return [piece];
      // A value that goes on in the next piece must not look as if it ended here.
      const searched = index + 1 < source.pieces.length ? `${piece}\0` : piece;
      const parts: Piece[] = [];
      let done = 0;
      for (const { 0: match, index: start, groups: { name = '', value = '' } = {} } of searched.matchAll(
        syntax.pattern,
      )) {
        const decoded = syntax.decode ? syntax.decode(value) : value;
        if (!decoded || !isWanted(name, decoded) || !isWorthHiding(decoded)) continue;
        parts.push(piece.slice(done, start + match.length - value.length), this.vault.keep(decoded, name, this.at));
        done = start + match.length;
      }
      return [...parts, piece.slice(done)];
    });
    source.replace(pieces);
  }

  #headers({ list }: Pairs<Text>): void {
    for (const { name, value } of list) {
      if (isAuthorizationHeader(name.start)) this.whole(value, 'token');
      else if (/^referer$/i.test(name.start)) this.within(value, { pattern: FORM.pattern });
      else if (/^cookie$/i.test(name.start)) this.#cookies(value);
    }
  }

  #cookies(value: Text): void {
    if (value.constant === undefined) this.within(value, COOKIE, () => true);
    else this.whole(value, 'cookie');
  }

  #auth({ bearer, ...kinds }: Auth): void {
    if (bearer) this.whole(bearer, 'token', true);
    // A name without a password is a token.
    if (kinds.basic?.username && kinds.basic.password?.constant === '') this.whole(kinds.basic.username, 'token');
    for (const [name, value] of Object.values(kinds).flatMap((fields) => Object.entries(fields))) {
      if (value && isAuthCredentialField(name)) this.whole(value, name, true);
    }
  }

  #userInfo(request: Request): void {
    const [written, scheme = '', user = '', password = ''] =
      /^(https?:\/\/)([^/?#@:]*):?([^/?#]*)@/i.exec(request.url.start) ?? [];
    if (!written) return;
    request.url = text(scheme, request.url.after(written.length));
    if (request.headers.get('authorization')) return;
    const decoded = (part: string): Text => text(tryPercentDecode(part) ?? part);
    request.auth ??= { basic: { username: decoded(user), password: decoded(password) } };
  }
}
