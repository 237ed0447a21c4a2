import { percentEncode } from '../../http/request-url.js';
import { textOf, toJson, tryParseJson } from '../json.js';
import { Bytes, isObject } from '../value.js';
import type { FunctionDefinition, FunctionTable } from './definition.js';

function hash(algorithm: string, title: string): FunctionDefinition {
  return {
    parameters: ['text'],
    description: `The ${title} hash, in hex`,
    readsBytes: true,
    run: async (args) => (await import('node:crypto')).createHash(algorithm).update(args.bytes(0)).digest('hex'),
  };
}

function hmac(algorithm: string, title: string): FunctionDefinition {
  return {
    parameters: ['message', 'key'],
    description: `The HMAC with ${title}, in hex`,
    readsBytes: true,
    run: async (args) =>
      (await import('node:crypto'))
        .createHmac(algorithm, args.value(1) instanceof Bytes ? args.bytes(1) : args.text(1))
        .update(args.bytes(0))
        .digest('hex'),
  };
}

function encoding(name: BufferEncoding, title: string): FunctionDefinition {
  return {
    parameters: ['text'],
    description: `The text or bytes in ${title}`,
    readsBytes: true,
    run: (args) => args.bytes(0).toString(name),
  };
}

/** `Buffer` would skip what is not Base64, and replace what is not UTF-8. */
function decodeBase64(encoded: string): string | undefined {
  const digits = encoded.replace(/\s/g, '').replace(/==?$/, '');
  if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1) return undefined;
  const bytes = Buffer.from(digits, 'base64');
  const text = bytes.toString();
  return bytes.equals(Buffer.from(text)) ? text : undefined;
}

export const ENCODING_FUNCTIONS: FunctionTable = {
  base64: encoding('base64', 'Base64'),
  base64Url: encoding('base64url', "Base64's URL form, without padding"),
  base64Decode: {
    parameters: ['text'],
    description: 'The text that Base64 or its URL form stands for',
    run(args) {
      const text = decodeBase64(args.text(0));
      if (text === undefined) throw args.refuse(0, 'the Base64 of UTF-8 text');
      return text;
    },
  },
  hex: encoding('hex', 'hex'),
  hexDecode: {
    parameters: ['text'],
    description: 'The bytes that hex digits stand for',
    run(args) {
      const digits = args.text(0).replace(/\s/g, '');
      if (/[^\da-f]/i.test(digits) || digits.length % 2 === 1) throw args.refuse(0, 'pairs of hex digits');
      return new Bytes(Buffer.from(digits, 'hex'));
    },
  },
  urlEncode: {
    parameters: ['text'],
    description: 'The text, percent-encoded',
    run: (args) => percentEncode(textOf(args.value(0))),
  },
  urlDecode: {
    parameters: ['text'],
    description: 'The text with percent-encoding undone, and + as a space',
    run: (args) => new URLSearchParams(`=${args.text(0).replaceAll('&', '%26')}`).get(''),
  },
  md5: hash('md5', 'MD5'),
  sha1: hash('sha1', 'SHA-1'),
  sha256: hash('sha256', 'SHA-256'),
  hmacSha1: hmac('sha1', 'SHA-1'),
  hmacSha256: hmac('sha256', 'SHA-256'),
  jwt: {
    parameters: ['token'],
    description: "A JSON Web Token's claims; its signature is not checked",
    run(args) {
      const parts = args.text(0).split('.');
      const claims = parts.length === 3 ? tryParseJson(decodeBase64(parts[1] ?? '') ?? '') : undefined;
      if (!isObject(claims)) throw args.refuse(0, 'a JSON Web Token');
      return claims;
    },
  },
  parseJson: {
    parameters: ['text'],
    description: 'The value that JSON text spells',
    run(args) {
      const value = tryParseJson(args.text(0));
      if (value === undefined) throw args.refuse(0, 'JSON');
      return value;
    },
  },
  toJson: { parameters: ['value'], description: 'The value as JSON text', run: (args) => toJson(args.value(0)) },
};
