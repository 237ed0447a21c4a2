// Tells a credential by its value. The importers use this to keep credentials out of the flows that they write.
import { isCredentialName, suggestsCredential, isSecretName } from './names.js';

/**
 * Whether the value is long and unusual enough to search for. A word such as `password` also occurs in ordinary text.
 */
export const isUnmistakable = (value: string): boolean => value.length >= 8 && !/^[A-Za-z]?[a-z_ -]*$/.test(value);

/** True unless the value looks like words, a number, a URL or a file name. */
const looksSecret = (value: string): boolean =>
  isUnmistakable(value) && /[a-z]/i.test(value) && /[\d!#$%&*]/.test(value) && !/\s|:\/\/|\.[a-z]{2,4}$/.test(value);

/** Under a name such as `password2`, `key` or `sig`, the value decides. */
export function isCredential(name: string, value: string): boolean {
  if (isCredentialName(name)) return true;
  if (!looksSecret(value)) return false;
  return isSecretName(name) || (value.length >= 16 && suggestsCredential(name));
}

/** Patterns for a name that is assigned a value. Each has the groups `name` and `value`. */
const ASSIGNMENTS = [
  // JavaScript, GraphQL, an XML attribute, and JSON inside a JSON string.
  /(?<![\w-])(?<name>[\w-]{1,80})\\?["'`]?\s*[:=,]\s*(\\?["'`])(?:Bearer |Basic )?(?<value>[^\s"'`{}\\]{8,})\2/g,
  /\b(?:key|name)["']?\s*:\s*["'](?<name>[\w-]{1,80})["']\s*,\s*["']?value["']?\s*:\s*["'](?<value>[^\s"'{}\\]{8,})["']/g,
  /[?&"'`](?<name>[\w-]{1,80})=(?<value>[\w.~-]{8,})(?=[&"'`])/g,
  /<(?<name>[\w:.-]{1,80})><!\[CDATA\[(?<value>[^\s<\]]{8,})\]\]>/g,
];

/** Formats that are a credential wherever they appear, each with a name for its variable. */
const SHAPES: [name: string, pattern: RegExp][] = [
  ['token', /(?<![\w-])eyJ[\w-]{8,}\.eyJ[\w-]{8,}\.[\w-]{16,}/g],
  ['token', /(?<=\bBearer )[\w.~+/-]{16,}=*/g],
  ['token', /\b(?:gh[pousr]_|github_pat_|glpat-|xox[abps]-|[sr]k_(?:live|test)_|AIza)[\w-]{20,}/g],
  ['password', /(?<=:\/\/[^\s/:@]{0,80}:)[^\s/@"'`{}\\]{8,}(?=@)/g],
  ['webhook token', /(?<=hooks\.slack\.com\/services\/\w{1,20}\/\w{1,20}\/)\w{16,}/g],
];

/** Finds likely credentials in source text of any language. */
export function credentialsIn(source: string): { name: string; value: string }[] {
  const assigned = ASSIGNMENTS.flatMap((pattern) =>
    Array.from(source.matchAll(pattern), ({ groups: { name = '', value = '' } = {} }) => ({ name, value })),
  );
  const shaped = SHAPES.flatMap(([name, pattern]) =>
    Array.from(source.matchAll(pattern), ([value]) => ({ name, value })),
  );
  // In code, `key` mostly holds another thing's name.
  return [...assigned.filter(({ name }) => name !== 'key'), ...shaped].filter(
    ({ name, value }) => looksSecret(value) && isCredential(name, value),
  );
}

/** Hiding `1` or `null` everywhere would only garble the reports. */
export const isWorthHiding = (value: string): boolean =>
  value.trim().length >= 4 && !/^(true|false|null|undefined)$/.test(value);

/** The scheme that stands before a credential, such as `Bearer `, with its spaces. Empty if there is none. */
export const authSchemeOf = (value: string): string =>
  /^(Bearer|Basic|Token|SSWS|Api-?Key|Digest|OAuth|JWT) +/i.exec(value)?.[0] ?? '';
