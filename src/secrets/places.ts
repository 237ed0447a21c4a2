import { unescape } from 'node:querystring';
import { secretTextsIn } from './json-members.js';
import { isSecretName, SECRET_HINT } from './names.js';
import type { Match } from './needles.js';

/** A value that is a credential because of where it appears. Only a string (`isText`) is also hidden elsewhere. */
export interface CredentialMatch extends Match {
  isText: boolean;
}

interface Syntax {
  /** Matches up to the start of the value. The first group is the name. */
  label: RegExp;
  value: RegExp;
  decode?: (written: string) => string;
  isNumber?: boolean;
}

const syntaxes: Syntax[] = [
  { label: /"([\w$. -]{3,64})"\s{0,9}:\s{0,9}(?=-?\d)/g, value: /[\d.eE+-]+/y, isNumber: true },
  {
    label: /(?:^|[?&;#"\s])([\w.%[\]-]{3,64})=(?!=)/g,
    value: /[^&\s"'<>#\\]+/y,
    decode: (written) => unescape(written.replaceAll('+', ' ')),
  },
  { label: /; name="([^"\r\n]{3,64})"\r\n\r\n/g, value: /[^\r\n]+/y },
  { label: /<(?:\w{1,32}:)?([\w-]{3,64})>/g, value: /[^<>\s][^<>]{0,4096}(?=<\/)/y },
];

const ECHOED_HEADER = /^(cookie: [\w.-]+=[^=]|(proxy-)?authorization: (basic|bearer) )/i;
const URL_PASSWORD = /(?<=:\/\/[^\s/:@]{0,256}:)[^\s/@"]{1,1024}(?=@)/g;

/** Values under secret-like names in JSON, a query, a form or XML, and passwords in URLs. The text may be cut short. */
export function placesIn(text: string): CredentialMatch[] {
  const places: CredentialMatch[] = [];
  if (text.includes('://') && text.includes('@')) {
    for (const { 0: written, index } of text.matchAll(URL_PASSWORD)) {
      if (!written.startsWith('{{')) places.push(placeOf('password', unescape(written), index, written.length));
    }
  }
  if (!SECRET_HINT.test(text)) return places;
  for (const place of placesInJson(text)) places.push(place);
  for (const { label, value, decode = String, isNumber } of syntaxes) {
    for (const { 0: whole, 1: name = '', index } of text.matchAll(label)) {
      if (!isSecretName(name)) continue;
      const start = (value.lastIndex = index + whole.length);
      const written = value.exec(text)?.[0];
      // A template refers to a secret, but does not contain it.
      if (!written || written.startsWith('{{')) continue;
      places.push({ ...placeOf(name, decode(written), start, written.length), isText: !isNumber });
    }
  }
  return places;
}

function* placesInJson(text: string): Generator<CredentialMatch> {
  for (const { name, written, start } of secretTextsIn(text)) {
    const value = decodeJson(written);
    // An echoed header holds the same credentials as the header did, and curl must call them by the same names.
    const parts = value === written && ECHOED_HEADER.test(`${name}: ${value}`) ? placesInHeader(name, value) : [];
    if (parts.length === 0) yield placeOf(name, value, start, written.length);
    for (const part of parts) yield { ...part, start: start + part.start, end: start + part.end };
  }
}

function decodeJson(written: string): string {
  try {
    return JSON.parse(`"${written}"`) as string;
  } catch {
    return written;
  }
}

/** The credentials in one header's value. */
export function placesInHeader(header: string, text: string): CredentialMatch[] {
  const name = header.toLowerCase();
  if (name === 'cookie' || name === 'set-cookie') {
    const pairs = [...text.matchAll(/(?:^|; *)([^=;]+)=(?=([^;]+))/g)].slice(0, name === 'cookie' ? undefined : 1);
    return pairs.map(({ 0: label, 1: cookie = '', 2: value = '', index }) =>
      placeOf(`cookie ${cookie}`, value, index + label.length, value.length),
    );
  }
  if (!isSecretName(name)) return placesIn(text);
  const start = name.endsWith('authorization') ? (/^[\w-]+ +(?=\S)/.exec(text)?.[0].length ?? 0) : 0;
  return text === '' ? [] : [placeOf(name, text.slice(start), start, text.length - start)];
}

/** A credential typed into a flow, as in `password: hunter2`. Templates and expressions hold none. */
export function placesInSource(line: string): CredentialMatch[] {
  const pairs = line.matchAll(/(?<![\w$.-])([\w-]{3,64})["']?: +(?=("[^"]*"|'[^']*'|[^,}\s][^,}]*))/g);
  return [...pairs].flatMap(({ 0: label, 1: name = '', 2: written = '', index }) => {
    const isCode = /\{\{|^["']?([${[|>]|(headers|cookies|vars|secrets|env)\.|\w+\()/.test(written);
    if (isCode || !(isSecretName(name) || name === 'bearer')) return [];
    return [placeOf(name, written, index + label.length, written.trimEnd().length)];
  });
}

function placeOf(name: string, value: string, start: number, length: number): CredentialMatch {
  return { start, end: start + length, secret: { name, value }, isText: true };
}
