// Tells a credential by its value. Runs use this to hide it, and importers to keep it out of the flows that they write.
import { isCredentialName, isSecretName, kindOfName } from './names.js';

/**
 * Whether the value is long and unusual enough to search for. A word such as `password` also occurs in ordinary text.
 */
export const isUnmistakable = (value: string): boolean => value.length >= 8 && !/^[A-Za-z]?[a-z_ -]*$/.test(value);

/** True unless the value looks like words, a number, a URL or a file name. */
export const looksSecret = (value: string): boolean =>
  isUnmistakable(value) && /[a-z]/i.test(value) && /[\d!#$%&*]/.test(value) && !/\s|:\/\/|\.[a-z]{2,4}$/.test(value);

export const isUuid = (value: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);

/** Whether a machine seems to have made the value up: it has a stretch of letters and digits that forms no words. */
export function looksRandom(value: string): boolean {
  if (isUuid(value)) return true;
  const stretches = value.slice(0, 512).match(/[A-Za-z\d]{8,}/g) ?? [];
  return stretches.some((stretch) => {
    const words = stretch.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
    const isChoppy = words.length >= 4 && stretch.length / words.length < 3.6;
    const isHex = stretch.length >= 16 && /^[\da-f]+$/i.test(stretch);
    return isChoppy || isHex || /[b-df-hj-np-tv-xz]{7}/i.test(stretch) || words.some((word) => word.length > 22);
  });
}

const PATH_DATE_OR_ADDRESS = /^(\.{0,2}\/|%2F|\d{4}-\d\d-\d\d|[\w.+-]+@[\w-]+\.)/i;

/** Whether a value that stands under a secret-like name is unlike anything that ordinary text would hold. */
export const isDistinctive = (value: string): boolean =>
  looksRandom(value) || (looksSecret(value) && !PATH_DATE_OR_ADDRESS.test(value));

/** Whether the value passes for a credential under a name that only suggests one, such as `key` or `sig`. */
export const looksLikeKey = (value: string): boolean =>
  value.length >= 12 && !/\s|:\/\/|\.[a-z]{2,4}$/.test(value) && looksRandom(value);

/** Under a name such as `password2`, `key` or `sig`, the value decides. */
export function isCredential(name: string, value: string): boolean {
  if (isCredentialName(name)) return true;
  return isSecretName(name) ? looksSecret(value) : kindOfName(name) === 'likely' && looksLikeKey(value);
}

/** Many APIs take their key as the user name of Basic authentication, beside an empty or a fixed password. */
export const isKeyAsUserName = (username: string, password: string): boolean =>
  username !== '' && (password === '' || (/^(.|x-oauth-basic|api_token)$/.test(password) && looksLikeKey(username)));

/** Hiding `1` or `null` everywhere would only garble the reports. */
export const isWorthHiding = (value: string): boolean =>
  value.trim().length >= 4 && !/^(true|false|null|undefined|\[object Object\])$/.test(value);

/** The scheme that stands before a credential, such as `Bearer `, with its spaces. Empty if there is none. */
export const authSchemeOf = (value: string): string =>
  /^(Bearer|Basic|Token|SSWS|Api-?Key|Digest|OAuth|JWT) +/i.exec(value)?.[0] ?? '';
