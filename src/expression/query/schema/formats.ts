import { domainToASCII } from 'node:url';
import { fullFormats, type FormatName } from 'ajv-formats/dist/formats.js';
import { compareNumbers, decimalOf, type Numeric } from '../../number.js';
import { isNumber, numberFrom, type Value } from '../../value.js';
import { compilePattern } from './pattern.js';

/** A format says nothing about a value of a type that it is not meant for. */
type Format = (value: Value) => boolean;
type TextTest = (text: string) => boolean;

const forText =
  (test: TextTest): Format =>
  (value) =>
    typeof value !== 'string' || test(value);

function standard(name: FormatName): TextTest {
  const format = fullFormats[name];
  const test = typeof format === 'object' && 'validate' in format ? format.validate : format;
  if (test instanceof RegExp) return (text) => test.test(text);
  return typeof test === 'function' ? (test as TextTest) : () => true;
}

const isWithin = (value: Numeric, least: string, most: string): boolean =>
  compareNumbers(value, numberFrom(least)) >= 0 && compareNumbers(value, numberFrom(most)) <= 0;

function isWhole(value: Numeric): boolean {
  const { sign, magnitude, digits } = decimalOf(value);
  return sign === 0 || magnitude >= digits.length;
}

/** Many APIs send 64-bit integers as strings, under the same format. */
function integer(least: bigint, most: bigint): Format {
  return (value) => {
    if (typeof value === 'string') return /^-?\d{1,40}$/.test(value) && BigInt(value) >= least && BigInt(value) <= most;
    return !isNumber(value) || (isWhole(value) && isWithin(value, String(least), String(most)));
  };
}

const INTEGERS = [8n, 16n, 32n, 64n].flatMap((bits): [string, Format][] => [
  [`int${bits}`, integer(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n)],
  [`uint${bits}`, integer(0n, 2n ** bits - 1n)],
]);

const floating =
  (most: string): Format =>
  (value) =>
    !isNumber(value) || isWithin(value, `-${most}`, most);

/** The international formats allow characters outside ASCII wherever the plain ones allow a letter. */
const withLetters = (text: string): string => text.replace(/[^\0-\x9f]/gu, 'a');

function isEmail(text: string): boolean {
  const plain = text
    .replace(/^"(?:[ !#-[\]-~]|\\[ -~])*"@/, 'quoted@')
    .replace(/@(?:\[(?:[\d.]+|IPv6:[\da-f:.]+)\]|localhost)$/i, '@host.example');
  return standard('email')(plain);
}

/** MIME breaks Base64 into lines. */
function isBase64(text: string): boolean {
  const joined = text.replace(/\r?\n/g, '');
  return joined.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(joined);
}

function isPattern(text: string): boolean {
  try {
    return Boolean(compilePattern(text));
  } catch {
    return false;
  }
}

const TEXT_FORMATS: Record<string, TextTest> = {
  ...Object.fromEntries(Object.keys(fullFormats).map((name) => [name, standard(name as FormatName)])),
  // The library's `url` refuses private addresses, `localhost` and the double hyphens of preview hosts.
  url: (text) => /^[a-z][a-z\d+.-]*:\/\/[^\s/?#]\S*$/i.test(text) && URL.canParse(text),
  // The library's `byte` passes any text that has one good or empty line.
  byte: isBase64,
  base64url: (text) => /^[\w-]*={0,2}$/.test(text) && text.replace(/=+$/, '').length % 4 !== 1,
  // ISO 8601 allows a fraction of a second, and Java and .NET write one.
  duration: (text) => standard('duration')(text.replace(/(?<=\d)[.,]\d+S$/, 'S')),
  email: isEmail,
  'idn-email': (text) => isEmail(withLetters(text)),
  'idn-hostname': (text) => !/[\s/?#]/.test(text) && standard('hostname')(domainToASCII(text)),
  iri: (text) => standard('uri')(withLetters(text)),
  'iri-reference': (text) => standard('uri-reference')(withLetters(text)),
  'http-date': (text) => text !== 'Invalid Date' && new Date(text).toUTCString() === text,
  regex: isPattern,
};

export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ...Object.entries(TEXT_FORMATS).map(([name, test]): [string, Format] => [name, forText(test)]),
  ...INTEGERS,
  ['float', floating('3.4028236e38')],
  ['double', floating('1.7976931348623158e308')],
]);
