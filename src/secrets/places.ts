// The one detector of credentials in text, for runs and for imports.
import { unescape } from 'node:querystring';
import { authSchemeOf, isDistinctive, isUuid, looksLikeKey, looksSecret } from './credential-signs.js';
import { kindOfName, SECRET_HINT, type NameKind } from './names.js';
import type { Match } from './needles.js';
import { REFERENCE, ValueReader, type FoundValue, type Label } from './syntaxes.js';

/** A value that is a credential because of where it appears, or of its format. */
export interface CredentialMatch extends Match {
  /** Only a string is also hidden elsewhere. */
  isText: boolean;
  /** The name that it stands under, which `notSecret` may list. */
  field?: string;
  /** Such a value is shown, though it is not sent on to another origin. */
  isHarmless?: boolean;
}

/** Formats that are a credential wherever they appear. A text without the `sign` is not searched. */
const FORMATS: { name: string; sign: RegExp; pattern: RegExp; accepts?: (value: string) => boolean }[] = [
  {
    name: 'token',
    sign: /eyJ/,
    pattern: /(?<![\w-])eyJ[\w-]{8,}\.(?:eyJ[\w-]{4,}|[\w-]*\.[\w-]+\.[\w-]+)\.[\w-]{8,}/g,
  },
  { name: 'token', sign: /Bearer /, pattern: /(?<=\bBearer )[\w.~+/-]{16,}=*/g, accepts: isDistinctive },
  {
    name: 'token',
    sign: /_live_|_test_|gh[pousr]_|_pat_|glpat-|xox|AIza|whsec_|sk-(?:proj|ant)-/,
    pattern:
      /\b(?:gh[pousr]_|github_pat_|glpat-|xox[abps]-|[sr]k_(?:live|test)_|whsec_|sk-(?:proj|ant)-|AIza)[\w-]{20,}/g,
  },
  // OAuth's authorization code, or the key of an Azure function. Outside a URL or a form, `code` mostly names an error.
  {
    name: 'code',
    sign: /code=/,
    pattern: /(?<=(?:^|[?&#]|&amp;)code=)[\w.~%/+-]{16,4096}=*/g,
    accepts: looksLikeKey,
  },
  { name: 'password', sign: /@/, pattern: /:\/\/[^\s/:@]{0,256}:([^\s/@"]{1,1024})(?=@)/g },
  { name: 'token', sign: /@/, pattern: /:\/\/([\w-]{12,256})(?=:?@)/g, accepts: looksLikeKey },
  {
    name: 'webhook token',
    sign: /hooks/,
    pattern: /(?:hooks\.slack\.com\/services\/\w{1,20}\/\w{1,20}|discord\.com\/api\/webhooks\/\d{1,24})\/([\w-]{16,})/g,
  },
  {
    name: 'private key',
    sign: /PRIVATE KEY-/,
    pattern: /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----\s{0,9}([\w+/=\s\\]{16,16384})/g,
  },
];

const ANY_FORMAT_SIGN = new RegExp(FORMATS.map(({ sign }) => sign.source).join('|'));
const HINTS = new RegExp(SECRET_HINT, 'gi');
const LONGEST_NAME = 80;
const IN_NAME = new Uint8Array(128).map((_, code) => Number(/[\w$.%[\]-]/.test(String.fromCharCode(code))));
const ECHOED_HEADER = /^((set-)?cookie: [\w.-]+=[^=]|(proxy-)?authorization: (basic|bearer) )/i;

/** The credentials in a text of any syntax, which may be cut short. The cost is linear in its length. */
export function placesIn(text: string): CredentialMatch[] {
  // Every header and body comes through here, and most have no name that could hold a credential.
  return SECRET_HINT.test(text) ? placesInHinted(text) : placesByFormat(text);
}

/** For a text that is known to match `SECRET_HINT`. */
export function placesInHinted(text: string): CredentialMatch[] {
  const places: CredentialMatch[] = [];
  const reader = new ValueReader(text);
  for (const label of labelsIn(text)) {
    const kind = kindOfName(label.name);
    if (!kind) continue;
    for (const value of reader.valuesOf(label)) {
      // As a member of a body, `key` with a UUID is mostly a record's id.
      const isId = label.name === 'key' && text[label.end] === '"' && isUuid(value.value);
      if (!isId) places.push(...placesOfValue(label.name, kind, value));
    }
  }
  return places.concat(placesInTable(text), placesByFormat(text));
}

/** Likely credentials in source text, for an importer, which moves only values that it could not mistake for words. */
export function credentialsIn(source: string): { name: string; value: string }[] {
  return placesIn(source).flatMap(({ start, end, secret: { name }, isText, isHarmless }) => {
    const written = source.slice(start, end);
    const value = written.slice(authSchemeOf(written).length);
    // In code, `key` mostly holds another thing's name, and a value without quotes is an expression.
    const isCode =
      name === 'key' || /[{}\\]/.test(value) || /[:=] +$/.test(source.slice(Math.max(0, start - 9), start));
    return isText && !isHarmless && !isCode && looksSecret(value) ? [{ name, value }] : [];
  });
}

/** The names that may hold a credential. Only the text around each hint is looked at. */
function* labelsIn(text: string): Generator<Label> {
  const hints = new RegExp(HINTS);
  for (let hint; (hint = hints.exec(text));) {
    let start = hint.index;
    let end = hints.lastIndex;
    while (end - start <= LONGEST_NAME && IN_NAME[text.charCodeAt(start - 1)]) start--;
    while (IN_NAME[text.charCodeAt(end)]) end++;
    hints.lastIndex = end;
    if (end - start > LONGEST_NAME) continue;
    if (text[start - 1] === ' ' || text[end] === ' ') {
      // A name in quotes may have several words: `"API key":`.
      const tail = /^[\w .-]{0,40}(?="\s{0,9}:)/.exec(text.slice(end, end + 52))?.[0];
      const head =
        tail === undefined ? undefined : /"([\w .-]*)$/.exec(text.slice(Math.max(0, start - 40), start))?.[1];
      if (head !== undefined && tail !== undefined) [start, end] = [start - head.length, end + tail.length];
      hints.lastIndex = end;
    }
    yield { name: text.slice(start, end), start, end };
  }
}

function placesOfValue(name: string, kind: NameKind, { start, end, value, isNumber }: FoundValue): CredentialMatch[] {
  if (isNumber && kind !== 'secret') return [];
  // This is a permission, as in GitHub's `"secrets": "read"`.
  if (kind === 'secrets' && /^(read|write|none)$/.test(value)) return [];
  if (kind === 'likely' && !looksLikeKey(value.slice(authSchemeOf(value).length).replaceAll(' ', '+'))) return [];
  if (kind === 'likely' && /\s.*\s.*\s|^(ssh|ecdsa)-/.test(value)) return [];
  // An echoed header holds the same credentials as the header did, and curl must call them by the same names.
  const isHeader = value.length === end - start && ECHOED_HEADER.test(`${name}: ${value.slice(0, 200)}`);
  const parts = isHeader ? placesInHeader(name, value) : [];
  if (parts.length > 0) return parts.map((part) => ({ ...part, start: start + part.start, end: start + part.end }));
  return [{ ...placeOf(name, value, start, end - start), isText: !isNumber, isHarmless: kind === 'harmless' }];
}

/** The cells of a CSV text that stand in a column with a secret-like name. */
function placesInTable(text: string): CredentialMatch[] {
  const [header, delimiter] = /^\uFEFF?"?[\w .-]{1,64}"?([,;\t])[\w .,;\t"-]{1,2048}\r?\n/.exec(text) ?? [];
  if (!header || !delimiter || !SECRET_HINT.test(header)) return [];
  const names = header.split(delimiter).map((name) => name.replace(/^[\s"]+/, '').replace(/["\r\n]/g, ''));
  if (names.some((name) => name.split(' ').length > 3)) return [];
  const cell = new RegExp(`(?:"((?:[^"]|""){0,4096})"|([^${delimiter}\\r\\n]*))(${delimiter}|\\r?\\n|$)`, 'y');
  const places: CredentialMatch[] = [];
  cell.lastIndex = header.length;
  for (let column = 0, match; (match = cell.exec(text))?.[0]; column = match[3] === delimiter ? column + 1 : 0) {
    const name = names[column] ?? '';
    const kind = kindOfName(name);
    const value = match[1] ?? match[2];
    const start = match.index + Number(match[1] !== undefined);
    if (kind && value) places.push(...placesOfValue(name, kind, { start, end: start + value.length, value }));
  }
  return places;
}

export function placesByFormat(text: string): CredentialMatch[] {
  if (!ANY_FORMAT_SIGN.test(text)) return [];
  return FORMATS.filter(({ sign }) => sign.test(text)).flatMap(({ name, pattern, accepts }) =>
    [...text.matchAll(pattern)].flatMap(({ 0: whole, 1: written = whole, index }) => {
      if (written.startsWith('{{') || accepts?.(written) === false) return [];
      const start = index + whole.length - written.length;
      const field = /([\w-]+)["']?\s?[:=]\s?["']?$/.exec(text.slice(Math.max(0, start - 48), start))?.[1];
      const isHarmless = field !== undefined && /token$/i.test(field) && kindOfName(field) === 'harmless';
      return [{ ...placeOf(name, unescape(written), start, written.length), field, isHarmless }];
    }),
  );
}

const MOST_PLAIN_HEADERS = 200;
const plainHeaders = new Map<string, string>();

/** Most headers have the same value in every message. This says so without another search, if that value is plain. */
export function isKnownToBePlain(header: string, text: string): boolean {
  return plainHeaders.get(header) === text;
}

/** The credentials in one header's value. */
export function placesInHeader(header: string, text: string): CredentialMatch[] {
  const places = searchHeader(header.toLowerCase(), text);
  if (plainHeaders.size >= MOST_PLAIN_HEADERS) plainHeaders.clear();
  if (places.length === 0) plainHeaders.set(header, text);
  return places;
}

function searchHeader(name: string, text: string): CredentialMatch[] {
  if (name === 'cookie' || name === 'set-cookie') {
    const pairs = [...text.matchAll(/(?:^|; *)([^=;]+)=(?=([^;]+))/g)].slice(0, name === 'cookie' ? undefined : 1);
    return pairs.map(({ 0: label, 1: cookie = '', 2: value = '', index }) => ({
      ...placeOf(`cookie ${cookie}`, value, index + label.length, value.length),
      field: cookie,
    }));
  }
  const kind = kindOfName(name);
  if (!kind || text === '') return placesIn(text);
  const start = name.endsWith('authorization') ? (/^[\w-]+ +(?=\S)/.exec(text)?.[0].length ?? 0) : 0;
  const place = placeOf(name, text.slice(start), start, text.length - start);
  if (kind === 'secret') return [place];
  if (kind === 'harmless') return [{ ...place, isHarmless: true }, ...placesIn(text)];
  return looksLikeKey(text.slice(authSchemeOf(text).length)) ? [place] : placesIn(text);
}

const TYPED_LABEL = /(?<![\w$./-])([\w-]{3,64})["']?(?: *: *| += +)(?=\S)/g;
const WELL_QUOTED = /^("(?:[^"\\]|\\.)*"|'(?:[^']|'')*')(?=\s*([,}\]]|$)|\s+#)/;
/** The start of a block of text or of a mapping, whose members have names of their own. */
const NESTED = /^([|>][+\d-]{0,2}\s*(#|$)|[[{]\s*([\]}]|$)|\[?\s*\{\s*["']?[\w-]+["']?:|#\s)/;

/** A credential typed into a flow, as in `password: hunter2`. The line may be broken YAML, which is why it is shown. */
export function placesInSource(line: string): CredentialMatch[] {
  return [...line.matchAll(TYPED_LABEL)].flatMap(({ 0: label, 1: name = '', index }) => {
    const kind = kindOfName(name);
    if (kind !== 'secret' && kind !== 'likely') return [];
    const start = index + label.length;
    const rest = line.slice(start);
    const isInline = /[{[]/.test(line.slice(0, index));
    const end = isInline ? rest.search(/,\s*["']?[\w-]+["']?:|\s*[}\]][\s}\]]*(,|$)|$/) : rest.length;
    const written = WELL_QUOTED.exec(rest)?.[0] ?? rest.slice(0, end).trimEnd();
    if (written === '' || NESTED.test(rest) || REFERENCE.test(written) || /^["']?\{\{/.test(rest)) return [];
    return kind === 'secret' || looksLikeKey(written) ? [placeOf(name, written, start, written.length)] : [];
  });
}

function placeOf(name: string, value: string, start: number, length: number): CredentialMatch {
  return { start, end: start + length, secret: { name, value }, isText: true, field: name };
}
