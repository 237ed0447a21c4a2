// Tells a credential by its name, for runs and for imports.

/** Every name that may hold a credential contains one of these, so text without them needs no closer look. */
export const SECRET_HINT =
  /token|secret|pass|pwd|key|credential|auth(?!ors?(?![a-z]))|cookie|jwt|bearer|sig|sess|sid|appid|assertion|refresh|hmac|(?:device|recovery|backup)[-_ ]?code|verifier/i;

const SECRET_WORD =
  /(token|secret|password|passwd|passphrase|passcode|credentials?|authorization|cookie|jwt)\b|\b(pwd|pass)$|(api|access|private|secret|signing|auth|subscription|encryption|license|functions|master) ?key\b|^x auth$|\bprotection bypass$|^bearer$/;

/** A name that ends in one of these words describes a secret but is not one: `token_type`, `password_expires_at`. */
const DESCRIPTION =
  /\b(type|kind|url|uri|endpoint|path|file|name|username|user|id|ids|ttl|at|in|on|date|time|expiry|expires|expiration|lifetime|count|length|limit|size|required|enabled|supported|valid|status|policy|hint|method|methods|scope|format|prefix|version|error|errors|message|description|label|reason|strength|consent|use|usage|symbol|price|amount|balance|address|domain|issuer|audience|allow credentials)$/;

/** Names that hold a secret word, and yet name a cursor, a count, a setting or an outcome. */
const HARMLESS = [
  /\b(page|paging|pagination|next|prev|previous|continuation|continue|cursor|sync|resume|delta|scroll|skip) ?tokens?$/,
  /\b(max|min|maximum|minimum|num|total|prompt|completion|input|output|cached|reasoning|remaining|used|per|of) tokens$|\bper token$/,
  /\b(cost|costs|total|budget|quota|rate|remaining|left|used|attempts|retries|age|days|hours|minutes|seconds|ms|index|decimals|supply)$/,
  /\b(banner|notice|settings?|preferences?|mode|algorithm|alg|timeout|duration|interval|rules?|requirements?|placeholder|title|provider|source|location|strategy|level|style|scheme|scopes|disabled|visible|allowed|samesite|same site|secure|http ?only|protected|protection|scanning|alerts)$/,
  /\b(result|outcome|decision|success|failed|expired|revoked|changed|updated|created|sent|verified|accepted|rejected|denied|granted|matches|present|exists|missing|invalid)$/,
  /^(is|has|needs|requires?|show|hide|allow|enable|should|can) |\b(samesite|set bypass) cookie$/,
];

const LIKELY_WORDS =
  /(key|\bauth|\bsig|signature|sess(ion)?( ?id)?|\bsid|\bappid|assertion|bearer|\brefresh|\bhmac|\bbypass|\b(device|auth) ?code|\bcode ?verifier)$/;
const HARMLESS_KEYS =
  /\b(idempotency|partition|sort|row|cache|public|publishable|primary|foreign|routing|object|site|socket|next|start|evaluated|page|project|issue|translation|dedup|surrogate) ?key$|(mon|tur|hoc|hot|don)key$/;

/**
 * What a name says about its value:
 * - `secret`: it is a credential (`password`, `api_key_v2`).
 * - `secrets`: a text is a credential, but a number is a count (`tokens`).
 * - `likely`: it is a credential if it looks random (`key`, `sig`).
 * - `harmless`: the name holds a secret word, but the value is shown (`next_page_token`).
 */
export type NameKind = 'secret' | 'secrets' | 'likely' | 'harmless';

const MOST_REMEMBERED = 10_000;
/** A body repeats its few names many times. */
const remembered = new Map<string, NameKind | undefined>();

export function kindOfName(name: string): NameKind | undefined {
  if (remembered.has(name)) return remembered.get(name);
  if (!SECRET_HINT.test(name)) return undefined;
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  const kind = classify(lettersOf(name));
  // The key is copied, because a slice would keep the whole body in memory.
  remembered.set(Buffer.from(name).toString(), kind);
  return kind;
}

function classify(words: string): NameKind | undefined {
  const singular = words.replace(/(?<=token|secret|password|key)s$/, '');
  // Unlike other ids, that of a session is what logs its holder in.
  if (/sess(ion)? id$/.test(words)) return 'likely';
  if (DESCRIPTION.test(words)) return undefined;
  if (/\b(recovery|backup) ?codes?$/.test(words)) return isDescriptiveName(words) ? 'harmless' : 'secrets';
  if (!SECRET_WORD.test(singular)) return LIKELY_WORDS.test(words) && !HARMLESS_KEYS.test(words) ? 'likely' : undefined;
  if (HARMLESS.some((pattern) => pattern.test(words))) return 'harmless';
  return SECRET_WORD.test(words) ? 'secret' : 'secrets';
}

function lettersOf(name: string): string {
  return name
    .replace(/%5[bd]|%20/gi, ' ')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^A-Za-z]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Whether a variable, a member or a header of this name is taken to hold a credential. */
export const isSecretName = (name: string): boolean => kindOfName(name) === 'secret';

/** Like `isSecretName`, but accepts plurals too. Use it only for strings. */
export const isSecretTextName = (name: string): boolean => isSecretName(name) || kindOfName(name) === 'secrets';

/** Whether the name is one such as `key` or `sig`, which holds a credential only if its value looks like one. */
export const suggestsCredential = (name: string): boolean => kindOfName(name) === 'likely';

/** Whether a member of an object such as `token` or `credentials` only describes it, as `type` and `created` do. */
export function isDescriptiveName(name: string): boolean {
  const words = lettersOf(name);
  return DESCRIPTION.test(words) || HARMLESS.some((pattern) => pattern.test(words));
}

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
  /(token|secret|password|passwd|pwd|passphrase|passcode|jwt|authorization|^x-auth|protection-bypass|(api|access|auth|private|secret|signing|subscription|functions)[-_ ]?key)\]?$/i;

/** A confirmation has to become the same secret as the password that it repeats. */
const CONFIRMED_PASSWORD = /password[-_]?(confirm(ation)?|repeat|again)$/i;

/** Whether an importer takes a field of this name for a credential, whatever its value. */
export const isCredentialName = (name: string): boolean =>
  (CERTAIN_NAME.test(name) || CONFIRMED_PASSWORD.test(name)) && kindOfName(name) !== 'harmless';

/** Whether this field of a request's `auth` holds a credential. */
export const isAuthCredentialField = (field: string): boolean =>
  /^(password|token|accessKeyId|consumerKey|secretAccessKey|\w+(Secret|Token))$/.test(field);

export const isAuthorizationHeader = (name: string): boolean => /^(proxy-)?authorization$/i.test(name);

/** Finds the word in a field's selector, such as `#login-password`, that shows that a credential is typed there. */
export const CREDENTIAL_FIELD = /password|passwd|secret|token|api[-_]?key/i;

/** Whether a placeholder that a recorder left, such as `<API_KEY>` or `<FILTERED>`, stands for a credential. */
export const isCredentialPlaceholder = (name: string): boolean =>
  isCredentialName(name) || /(KEY|AUTH|AUTHORIZATION|FILTERED|REDACTED)$/i.test(name);
