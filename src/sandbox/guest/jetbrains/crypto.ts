import { urlSafe } from '../core/encoding.js';
import { library } from '../core/libraries.js';

type Words = CryptoJS.lib.WordArray;

const ALGORITHMS = ['MD5', 'SHA1', 'SHA256', 'SHA384', 'SHA512'] as const;

/** The three ways to give bytes, as methods whose names start with `prefix`. */
function takers<T>(prefix: string, suffix: string, take: (bytes: Words) => T): object {
  const { enc } = library('crypto-js');
  const standard = (base64: string): string => base64.replaceAll('-', '+').replaceAll('_', '/');
  return {
    [`${prefix}Text${suffix}`]: (text: unknown) => take(enc.Utf8.parse(String(text))),
    [`${prefix}Hex${suffix}`]: (hex: string) => take(enc.Hex.parse(hex)),
    [`${prefix}Base64${suffix}`]: (base64: string) => take(enc.Base64.parse(standard(base64))),
  };
}

function builder(hash: (message: Words) => Words): object {
  const { enc, lib } = library('crypto-js');
  const message = lib.WordArray.create();
  const self: object = {
    ...takers('updateWith', '', (bytes) => message.concat(bytes) && self),
    digest: () => ({
      toHex: () => hash(message).toString(enc.Hex),
      toBase64(isUrlSafe = false) {
        const base64 = hash(message).toString(enc.Base64);
        return isUrlSafe ? urlSafe(base64) : base64;
      },
    }),
  };
  return self;
}

const forEach = (make: (name: (typeof ALGORITHMS)[number]) => object): object =>
  Object.fromEntries(ALGORITHMS.map((name) => [name.toLowerCase(), () => make(name)]));

/** `crypto.sha256()`, `crypto.hmac.sha256()` and their kin. */
export const digests = {
  ...forEach((name) => builder((message) => library('crypto-js')[name](message))),
  hmac: forEach((name) =>
    takers('with', 'Secret', (key) => builder((message) => library('crypto-js')[`Hmac${name}`](message, key))),
  ),
};
