import { console, describe } from '../core/console.js';
import { atob, decodeBase64, encodeBase64, urlSafe } from '../core/encoding.js';
import { halt } from '../core/guest.js';
import { ask, here, tell } from '../core/host.js';
import { lacking } from '../core/lazy.js';
import { library } from '../core/libraries.js';
import { numberSpelled } from '../core/long-number.js';
import { crypto, randomBelow, randomText, uuid } from '../core/random.js';
import { allVariables, getVariable, setVariable } from '../core/variables.js';
import { formatDate } from './date-format.js';

function whole(value: unknown, least: number, what: string): number {
  const number = Number(value);
  if (Number.isInteger(number) && number >= least) return number;
  throw new RangeError(`${what} must be a whole number from ${least}, not ${describe(value)}`);
}

const skipNext = (count: unknown): void =>
  tell('steer', { kind: 'skipNext', count: whole(count, 0, 'The count of requests to skip'), at: here() });

const skip = (numbers: ArrayLike<unknown>): void =>
  tell('steer', {
    kind: 'skipRequests',
    numbers: Array.from(numbers, (number) => whole(number, 1, "A request's index")),
    at: here(),
  });

function getCredential(id: unknown, type: unknown): string {
  if (type !== 'username' && type !== 'password' && type !== 'token') {
    throw new TypeError(`A credential's type is username, password or token, not ${describe(type)}`);
  }
  return ask('secret', `${String(id)}_${type}`.toUpperCase().replace(/[^A-Z0-9]/g, '_'));
}

function hmacSha256(message: unknown, secret: unknown): string {
  const { HmacSHA256, enc } = library('crypto-js');
  return HmacSHA256(String(message), String(secret)).toString(enc.Base64);
}

/** Form encoding: a space becomes `+`, and all punctuation except `*-._` is percent-encoded. */
const urlEncode = (text: unknown): string =>
  encodeURIComponent(String(text))
    .replace(/[!'()~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%20', '+');

const calls = {
  setValue: (name: unknown, value: unknown) => setVariable(name, value),
  getValue: (name: unknown) => getVariable(name),
  getValues: () => allVariables(),

  fail(message: unknown = 'api.fail was called'): never {
    tell('fail', { message: describe(message), at: here() });
    halt();
  },
  finish(): never {
    tell('steer', { kind: 'skipThis' });
    halt();
  },
  skipNextSyntheticRequest: () => skipNext(1),
  skipNextSyntheticRequests: skipNext,
  skipSyntheticRequest: (number: unknown) => skip([number]),
  skipSyntheticRequests: skip,
  skipNextRequest: () => skipNext(1),
  skipNextRequests: skipNext,
  skipRequest: (number: unknown) => skip([number]),
  skipRequests: skip,

  info: console.info,
  warn: console.warn,
  error: console.error,

  urlEncode,
  base64UrlEncode: (text: unknown) => urlSafe(encodeBase64(text)).replace(/=+$/, ''),
  base64UrlDecode: decodeBase64,
  btoa: encodeBase64,
  atob: decodeBase64,
  base64decode: atob,
  HMACSHA256: hmacSha256,

  randomNextInt: () => randomBelow(2 ** 32) - 2 ** 31,
  randomNextIntWithBound: (bound: unknown) => randomBelow(whole(bound, 1, 'The bound')),
  randomNextFloat: () => Math.random(),
  randomNextLong: () => numberSpelled(String(crypto.getRandomValues(new BigInt64Array(1))[0])),
  randomString: (length: unknown, characters: unknown) =>
    randomText(whole(length, 0, 'The length'), String(characters)),
  UUID: uuid,

  date: () => Date.now(),
  dateToFormat: (timestamp: unknown, format: unknown) => formatDate(new Date(Number(timestamp)), String(format)),
  getContext: () => ({ location: { name: getVariable('dynatrace_location') ?? 'Stepgate' } }),
  getCredential,
};

export const api = lacking(calls, 'api.', ['saveCredential', 'saveToken']);
