// Tells a credential by its name, for runs and for imports.

/** Every secret-like name holds one of these, so text without them needs no closer look. */
export const SECRET_HINT = /token|secret|pass|pwd|key|credential|authorization|cookie|jwt/i;

const SECRET_WORD =
  /(token|secret|password|passwd|passphrase|passcode|credentials?|authorization|cookie|jwt)\b|\b(pwd|pass)$|(api|access|private|secret|signing|auth|subscription|encryption|license) ?key\b/;

/** A name that ends in one of these words describes a secret but is not one: `token_type`, `password_expires_at`. */
const ABOUT_A_SECRET =
  /\b(type|kind|url|uri|endpoint|path|file|name|username|user|id|ids|ttl|at|in|on|date|time|expiry|expires|expiration|lifetime|count|length|limit|size|required|enabled|supported|valid|status|policy|hint|method|methods|scope|format|prefix|version|error|errors|message|description|label|reason|strength|consent|use|usage|symbol|price|amount|balance|address|domain|issuer|audience|allow credentials)$/;

/** Whether a variable, a member or a header of this name is taken to hold a credential. */
export function isSecretName(name: string): boolean {
  if (!SECRET_HINT.test(name)) return false;
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^A-Za-z]+/g, ' ')
    .trim()
    .toLowerCase();
  return SECRET_WORD.test(words) && !ABOUT_A_SECRET.test(words);
}

/**
 * Like `isSecretName`, but accepts plurals too. Use it only for strings: `tokens` may list secrets, but `total_tokens`
 * is a count.
 */
export const isSecretTextName = (name: string): boolean =>
  isSecretName(name.replace(/(?<=token|secret|password|key)s$/i, ''));

/** Whether an expression names a credential anywhere. */
export function mentionsSecret(expression: string): boolean {
  return /\bcookies[.[]/.test(expression) || (expression.match(/[\w-]+/g) ?? []).some(isSecretTextName);
}

/** The last name in a lookup, such as `password` for `$.users[0]["password"]`. Empty for any other expression. */
export function nameRead(expression: string): string {
  if (!/^[\w$.*[\]"'-]{1,200}$/.test(expression)) return '';
  return /^cookies[.[]/.test(expression) ? 'cookie' : (expression.match(/[A-Za-z_][\w-]*/g)?.at(-1) ?? '');
}

/** The lower-case words of `userId`, `user_id` or `X-User-ID`. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').toLowerCase();
  return spaced.match(/[a-z\d]+/g) ?? [];
}

const CERTAIN_NAME =
  /(token|secret|password|passwd|pwd|passphrase|passcode|jwt|authorization|(api|access|auth|private|secret|signing|subscription)[-_ ]?key)\]?$/i;

/** Whether an importer takes a field of this name for a credential, whatever its value. */
export const isCredentialName = (name: string): boolean => CERTAIN_NAME.test(name);

const LIKELY_WORDS = /(key|\bauth|\bsig|signature|session( ?id)?|\bsid|\bappid|assertion|bearer)$/;
const HARMLESS_WORDS =
  /\b(idempotency|partition|sort|row|cache|public|primary|foreign|routing|object|site|socket) ?key$/;

/** Whether the name is one such as `key` or `sig`, which holds a credential only if its value looks like one. */
export function suggestsCredential(name: string): boolean {
  const words = wordsOf(name).join(' ');
  return LIKELY_WORDS.test(words) && !HARMLESS_WORDS.test(words);
}

/** Whether this field of a request's `auth` holds a credential. */
export const isAuthCredentialField = (field: string): boolean =>
  /^(password|token|accessKeyId|consumerKey|secretAccessKey|\w+(Secret|Token))$/.test(field);

export const isAuthorizationHeader = (name: string): boolean => /^(proxy-)?authorization$/i.test(name);

/** Finds the word in a field's selector, such as `#login-password`, that shows that a credential is typed there. */
export const CREDENTIAL_FIELD = /password|passwd|secret|token|api[-_]?key/i;

/** Whether a placeholder that a recorder left, such as `<API_KEY>` or `<FILTERED>`, stands for a credential. */
export const isCredentialPlaceholder = (name: string): boolean =>
  isCredentialName(name) || /(KEY|AUTH|AUTHORIZATION|FILTERED|REDACTED)$/i.test(name);
