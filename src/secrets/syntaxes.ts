// Reads the value that belongs to a name, in any syntax that a body or a file is likely to have. The text may be cut
// short or malformed, so nothing is parsed. Every pattern has a bounded reach, which keeps the search linear.
import { unescape } from 'node:querystring';
import { authSchemeOf, isDistinctive, looksSecret } from './credential-signs.js';
import { isDescriptiveName } from './names.js';

/** A name, and where it stands in the text. */
export interface Label {
  name: string;
  start: number;
  end: number;
}

export interface FoundValue {
  start: number;
  end: number;
  /** With its escapes undone. */
  value: string;
  isNumber?: boolean;
}

const QUOTED = /"((?:[^"\\\n]{1,4096}|\\.){0,4096})|'((?:[^'\\\n]|\\.){0,4096})(?=')|`([^`\n]{0,4096})(?=`)/y;
const COMPLAINT = /^(required|missing|invalid|expired|incorrect|blank|\p{L}+( \S+)+)$/iu;
const AMONG_ERRORS = /errors?["']\s{0,9}:\s{0,9}\{[^{}]*$/i;

/** A template or an expression refers to a secret, but does not contain it. */
export const REFERENCE = /^["']?(\$([.[{]|$)|(headers|cookies|vars|secrets|env|item)[.[]|[\w.]+\()|\{\{/;
/** What follows a name and a colon in a schema or a program, rather than in data. */
const NO_DATA = /^([$&*|>{[<]|(true|false|null|none|nil|undefined|string|\[?[A-Z][a-z]+\]?!\]?!?)[,;)]*$)/i;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const before = (text: string, at: number, reach: number): string => text.slice(Math.max(0, at - reach), at);

function found(start: number, written: string | undefined, decode: (written: string) => string = String): FoundValue[] {
  return written && !written.startsWith('{{') ? [{ start, end: start + written.length, value: decode(written) }] : [];
}

function decodeJson(written: string): string {
  try {
    return written.includes('\\') ? (JSON.parse(`"${written}"`) as string) : written;
  } catch {
    return written;
  }
}

function quotedAt(text: string, at: number): FoundValue[] {
  if (text.startsWith('"""', at)) return found(at + 3, matchAt(/[^]{0,4096}?(?=""")/y, text, at + 3)?.[0]);
  const match = matchAt(QUOTED, text, at);
  return found(at + 1, match?.[1] ?? match?.[2] ?? match?.[3], decodeJson);
}

/** Reads the values of the names in one text. Call it for the names in their order. */
export class ValueReader {
  /** Where the last list or object ended. One that lies within it has been read along with it. */
  #containerEnd = 0;
  #formValueEnd = 0;
  #namesInValue = 0;
  readonly #variablesRead = new Set<string>();

  constructor(private readonly text: string) {}

  valuesOf(label: Label): FoundValue[] {
    return this.#assigned(label) ?? elementText(this.text, label) ?? pairedValue(this.text, label);
  }

  /** `"name": …` in JSON, `name: …` in GraphQL and YAML, `name="…"` in XML, `name=…` in a form, and their relatives. */
  #assigned(label: Label): FoundValue[] | undefined {
    const { text } = this;
    const sign = matchAt(ASSIGNMENT, text, label.end);
    if (!sign) return undefined;
    const [whole, quote, operator] = sign;
    const at = label.end + whole.length;
    const next = text[at] ?? '';
    const isTight = whole === '=';
    const lead = before(text, label.start, 40);
    if (quote && /[-\d]/.test(next)) {
      const number = matchAt(/-?\d[\d.eE+-]{0,64}/y, text, at)?.[0];
      return found(at, number).map((value) => ({ ...value, isNumber: true }));
    }
    if (!isTight && (next === '[' || next === '{')) return this.#container(label, at);
    if (/["'`]/.test(next)) {
      // The quote may close an attribute, as in `href="/login?token="`.
      if (isTight && /[?&;]$/.test(lead)) return [];
      const isProse = !quote && operator === ':' && /[a-z] $/i.test(lead);
      return quotedAt(text, at).filter(({ value }) => {
        if (isProse) return looksSecret(value);
        // This is how APIs refuse a field: `"errors": { "token": "required" }`.
        return !(COMPLAINT.test(value) && AMONG_ERRORS.test(before(text, label.start, 1024)));
      });
    }
    if (isTight) return this.#formValue(at);
    if (quote) return [];
    if (next === '$' && operator === ':') return this.#graphqlVariable(at);
    const indent = /(?:^|\n)([ \t>-]*)$/.exec(lead)?.[1];
    const block = indent === undefined ? undefined : matchAt(BLOCK_START, text, at)?.[0];
    if (block) return blockLines(text, at + block.length, indent?.length ?? 0);
    return unquoted(text, at, indent !== undefined);
  }

  /** In `login(password: $p)`, the credential is the member `p` of the request's `variables`. */
  #graphqlVariable(at: number): FoundValue[] {
    const { text } = this;
    const name = matchAt(/\$(\w{1,64})/y, text, at)?.[1];
    if (!name || this.#variablesRead.has(name) || this.#variablesRead.size >= MOST_VARIABLES) return [];
    this.#variablesRead.add(name);
    const from = text.indexOf('"variables"');
    const member = from < 0 ? null : matchAt(new RegExp(`"${name}"\\s{0,9}:\\s{0,9}(?=")`, 'g'), text, from);
    return member ? quotedAt(text, member.index + member[0].length) : [];
  }

  /** A value may hold further names, as a URL does. Reading to its end again for every one of them would be quadratic. */
  #formValue(at: number): FoundValue[] {
    this.#namesInValue = at < this.#formValueEnd ? this.#namesInValue + 1 : 0;
    if (this.#namesInValue > MOST_NAMES_IN_VALUE) return [];
    const written = matchAt(FORM_VALUE, this.text, at)?.[0] ?? '';
    this.#formValueEnd = at + written.length;
    // A semicolon and a space separate cookies, and are no part of the value.
    const isCookie = this.text.startsWith('; ', this.#formValueEnd - 1);
    return found(at, isCookie ? written.slice(0, -1) : written, (part) => unescape(part.replaceAll('+', ' ')));
  }

  /** The credentials in a list or an object that has a secret-like name, such as `"tokens": { "refresh": "…" }`. */
  #container({ name }: Label, from: number): FoundValue[] {
    const { text } = this;
    if (from < this.#containerEnd) return [];
    const values: FoundValue[] = [];
    const open: { isList: boolean; key: string }[] = [];
    let key = '';
    let at = from;
    for (let token; (token = matchAt(TOKEN, text, at));) {
      const [whole, bracket, quoted, word, colon] = token;
      const start = at + whole.search(/["']/);
      at += whole.length;
      if (bracket === '[' || bracket === '{') open.push({ isList: bracket === '[', key });
      else if (bracket) key = open.pop()?.key ?? '';
      else if (colon) key = word ?? quoted?.slice(1, -1) ?? '';
      else if (quoted) {
        const isItem = open.length === 1 && open[0]?.isList;
        const isWanted = ({ value }: FoundValue): boolean =>
          isItem ? !COMPLAINT.test(value) : isCredentialMember(name, key, value);
        values.push(...quotedAt(text, start).filter(isWanted));
      }
      if (open.length === 0) break;
    }
    this.#containerEnd = at;
    return values;
  }
}

const ASSIGNMENT =
  /(["']\]?)?(?:[ \t]{0,9}|(?<=")\s{0,9})(=>|:=?|=(?![=~]))(?: ?String!? ?=)?(?:\s{0,40}(?=["'[{])(?<!=\s+\n\s*|=\r?\n\s*)|(?<!\w=|\]=)[ \t]{0,40}|)/y;
const MOST_NAMES_IN_VALUE = 8;
/** Each one costs a search of the whole text. */
const MOST_VARIABLES = 16;
const FORM_VALUE = /[^&\s"'<>#\\]+/y;
const TOKEN =
  /[\s,]{0,999}(?:([[\]{}])|(?:("(?:[^"\\]|\\.){0,8192}"|'(?:[^'\\]|\\.){0,8192}')|([\w.+-]{1,99}))(\s{0,9}:)?)/y;

function isCredentialMember(parent: string, key: string, value: string): boolean {
  if (key === 'value') return true;
  if (/^(refresh|access|raw|plain|plaintext|current|old|new)$/i.test(key)) return !COMPLAINT.test(value);
  return (!isDescriptiveName(key) || (key === 'id' && /tokens$/i.test(parent))) && isDistinctive(value);
}

/** YAML, an INI file or a dump of headers has a name at the start of a line. Elsewhere a colon is mostly prose. */
function unquoted(text: string, at: number, startsLine: boolean): FoundValue[] {
  const line = matchAt(/[^\r\n]{0,300}/y, text, at)?.[0] ?? '';
  if (NO_DATA.test(line.split(' ', 1)[0] ?? '') || REFERENCE.test(line)) return [];
  const scheme = authSchemeOf(line);
  const start = at + scheme.length;
  if (startsLine && !COMPLAINT.test(line.slice(scheme.length).trimEnd()))
    return found(start, matchAt(/[^\r\n<]{1,8192}/y, text, start)?.[0].trimEnd());
  const word = matchAt(/[^\s"'<>,;()[\]{}\\]{1,8192}/y, text, start)?.[0].replace(/\.$/, '');
  return found(start, word).filter(({ value }) => isDistinctive(value));
}

const BLOCK_START = /[|>][+\d-]{0,2}[ \t]{0,9}(?=\r?\n)/y;
const BLOCK_LINE = /(\r?\n( {1,99}))([^\r\n]{1,4096})/y;
const MOST_BLOCK_LINES = 64;

/** The lines of a YAML block such as `secret: |`, less those that are prose, as in a description of the field. */
function blockLines(text: string, from: number, indent: number): FoundValue[] {
  const values: FoundValue[] = [];
  for (let at = from, count = 0; count < MOST_BLOCK_LINES; count++) {
    const [whole, lead = '', spaces = '', line = ''] = matchAt(BLOCK_LINE, text, at) ?? [];
    if (!whole || spaces.length <= indent) break;
    const value = line.trimEnd();
    if (!COMPLAINT.test(value) && !REFERENCE.test(value)) values.push(...found(at + lead.length, value));
    at += whole.length;
  }
  return values;
}

const ELEMENT_TEXT = /\s{0,99}(?:<!\[CDATA\[([^]{1,4096}?)\]\]>|([^<>\s][^<>]{0,4096})(?=<\/))/dy;

function textAt(text: string, at: number): FoundValue[] {
  const match = matchAt(ELEMENT_TEXT, text, at);
  const [start = 0] = match?.indices?.[1] ?? match?.indices?.[2] ?? [];
  return found(start, match?.[1] ?? match?.[2]?.trimEnd(), (part) => part.replaceAll('&amp;', '&'));
}

/** `<wsse:Password Type="…">…</wsse:Password>`. */
function elementText(text: string, { start, end }: Label): FoundValue[] | undefined {
  if (!/<(\w{1,32}:)?$/.test(before(text, start, 34))) return undefined;
  const rest = matchAt(/(?:\s[^<>]{0,512})?>/y, text, end)?.[0];
  if (!rest) return [];
  const attribute = /\svalue=(?=["'])/i.exec(rest);
  if (attribute) return quotedAt(text, end + attribute.index + attribute[0].length);
  return rest.endsWith('/>') ? [] : textAt(text, end + rest.length);
}

const NAMING = /(?:name|key|field|header|variable|param|path)["']?\s{0,9}[:=>]\s{0,9}["']?$/i;
const VALUE_LABEL = String.raw`(?:\b(?:\w{0,16}value|content)["']?\s{0,9}[:=]\s{0,9}|<(?:\w{1,32}:)?value>)`;
const LATER_VALUE = new RegExp(
  String.raw`(?:</[\w:]{1,40}>\s{0,99}|(?:(?!\n *- |\b(?:name|key)["']?[:=])[^{}<>]){0,256}?)${VALUE_LABEL}`,
  'iy',
);
const EARLIER_VALUE = new RegExp(String.raw`${VALUE_LABEL}(?=["'][^{}<>\n]*(?:\n(?! *- )[^{}<>\n]*){0,3}$)`, 'i');
const PART_BODY = /"(?:\r?\n[\w-]{1,40}: [^\r\n]{0,200}){0,4}\r?\n\r?\n/y;
const NEIGHBOUR =
  /["']\s{0,9},\s{0,9}(?=["'])|:?<\/(?:t[dh]|dt|key)>\s{0,99}<(?:td|dd|string)[^<>]{0,99}>(?:<(?:pre|code)>)?/y;

/** The name is itself a value, and the credential stands beside it: `{ "name": "DB_PASSWORD", "value": "…" }`. */
function pairedValue(text: string, { name, start, end }: Label): FoundValue[] {
  const lead = before(text, start, 256);
  if (name.startsWith('--') && text[end] === ' ') return unquoted(text, end + 1, false);

  const neighbour = matchAt(NEIGHBOUR, text, end)?.[0];
  if (neighbour?.endsWith('>')) return textAt(text, end + neighbour.length).filter(({ value }) => isDistinctive(value));
  if (neighbour && /[[(]\s{0,9}["']$/.test(lead))
    return quotedAt(text, end + neighbour.length).filter(({ value }) =>
      isDistinctive(value.slice(authSchemeOf(value).length)),
    );
  if (!NAMING.test(lead.slice(-32))) return [];

  const part = lead.endsWith('; name="') && matchAt(PART_BODY, text, end)?.[0];
  if (part) return found(end + part.length, matchAt(/[^\r\n]+/y, text, end + part.length)?.[0]);
  const later = matchAt(LATER_VALUE, text, end)?.[0];
  if (later) {
    const at = end + later.length;
    if (later.endsWith('>')) return textAt(text, at);
    return /["']/.test(text[at] ?? '') ? quotedAt(text, at) : unquoted(text, at, /\n *value: +$/.test(later));
  }
  const earlier = EARLIER_VALUE.exec(lead);
  if (earlier) return quotedAt(text, start - lead.length + earlier.index + earlier[0].length);
  const isData = /<(?!(?:a|button|input|label|select)\s)[^<>]*$/.test(lead);
  const rest = isData && matchAt(/["'][^<>]{0,256}(?<!\/)>/y, text, end)?.[0];
  return rest ? textAt(text, end + rest.length) : [];
}
