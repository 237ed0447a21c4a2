import type { Diagnostic, Location } from '../source/diagnostic.js';
import { authSchemeOf, looksSecret } from './credential-signs.js';
import { redactAndCut, TEXT_LIMIT } from './cut.js';
import { isSecretName } from './names.js';
import { placesInSource } from './places.js';
import { MASK, replaceMatches, type Secrets } from './secrets.js';

/** `T` with every member spelt out, the optional ones too. A member that is added to `T` then has to be dealt with. */
export type EveryMember<T> = { [Key in keyof Required<T>]: T[Key] };

/** Builds a `T` from a value for each of its members, and leaves out those that are undefined. */
export function fromMembers<T extends object>(members: EveryMember<T>): T {
  return defined(members);
}

/** Leaves out the members that do not apply. */
function defined<T extends object>(object: T): T {
  const result: Partial<T> = {};
  for (const key in object) if (object[key] !== undefined) result[key] = object[key];
  return result as T;
}

/** Hides the secrets in a text, and cuts it to the length that reports show. */
export function redactText(text: string, secrets: Secrets): string {
  if (text.length * 3 <= TEXT_LIMIT) return secrets.redact(text);
  const { text: redacted, isCut } = redactAndCut(text, TEXT_LIMIT, secrets);
  return isCut ? `${redacted}… (cut)` : redacted;
}

export function redactDiagnostic<T extends Diagnostic>(diagnostic: T, secrets: Secrets): T {
  const { message, hint, warn, source = '' } = diagnostic;
  const redacted = fromMembers<Diagnostic>({
    ...redactLocation(diagnostic, secrets),
    message: redactText(withoutTypedWords(message, source, secrets), secrets),
    hint:
      hint && redactText(withoutTypedWords(withoutTypedCredentials(hint, source, secrets), source, secrets), secrets),
    warn,
  });
  return redacted as T;
}

/** A message may quote a part of a typed credential that YAML took for something else, such as a key, a tag or an alias. */
function withoutTypedWords(message: string, line: string, secrets: Secrets): string {
  if (line.length > TEXT_LIMIT) return message;
  const words = placesInSource(line).flatMap(({ start, field, secret: { value } }) => {
    if (secrets.isExempt(field)) return [];
    const isMisread = line[start - 1] === ':' || /^[!&*|>{[%@`]/.test(value);
    const parts = value.slice(authSchemeOf(value).length).split(/[\s"',[\]{}]+/);
    return parts
      .map((part) => part.replace(/^[!&*|>]+/, ''))
      .filter((part) => looksSecret(part) || (isMisread && part.length >= 3));
  });
  return words.reduce((text, word) => text.replaceAll(word, MASK), message);
}

/** A hint may repeat the line at fault in corrected form, along with a credential that was typed into that line. */
function withoutTypedCredentials(hint: string, line: string, secrets: Secrets): string {
  const typed = placesInSource(hint).filter(({ secret: { name, value } }) => {
    // The correction may add quotes and escapes, so only the start of the value is sure to be the same in both.
    const [start = ''] = /[^"'\\\s]+/.exec(value) ?? [];
    return line.includes(name) && line.includes(start);
  });
  return typed.length > 0 ? secrets.redact(hint, typed) : hint;
}

export function redactLocation(location: Location, secrets: Secrets): EveryMember<Location>;
export function redactLocation(location: Partial<Location>, secrets: Secrets): EveryMember<Partial<Location>>;
export function redactLocation(
  { file, line, column, length, source }: Partial<Location>,
  secrets: Secrets,
): EveryMember<Partial<Location>> {
  return { file, line, column, length, source: source && redactSource(source, column ?? 1, secrets) };
}

/** A secret in a source line becomes as many stars as it has characters, so that columns still point to the right place. */
function redactSource(source: string, column: number, secrets: Secrets): string | undefined {
  // No report shows a line of a minified file.
  if (source.length > TEXT_LIMIT + column || column > TEXT_LIMIT) return undefined;
  const matches = secrets.find(source, placesInSource(source));
  return replaceMatches(source, matches, ({ start, end }) => '*'.repeat(end - start));
}

/** Hides a string or number, given as JSON, if it is the value of something with a secret-like name. */
export function maskedUnder(name: string, json: string, secrets: Secrets): string {
  if (!isSecretName(name) || secrets.isExempt(name) || !/^("[^"]|-?\d)/.test(json)) return json;
  return json.startsWith('"') ? `"${MASK}"` : MASK;
}
