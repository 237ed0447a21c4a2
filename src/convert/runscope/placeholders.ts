import { wordsOf } from '../../secrets/names.js';
import { callIn, numberIn, readPlaceholders, splitArguments, variableNamed } from '../draft/placeholders.js';
import { Code, code, harmless, member, secret, Text, text, type Piece } from '../draft/text.js';
import { camelCase } from '../names.js';

/** Runscope's names for the functions of one text that a flow has too. */
export const TEXT_FUNCTIONS: Record<string, string> = {
  encode_base64: 'base64',
  decode_base64: 'base64Decode',
  url_encode: 'urlEncode',
  md5: 'md5',
  sha1: 'sha1',
  sha256: 'sha256',
};

export const KEYED_FUNCTIONS: Record<string, string> = { hmac_sha1: 'hmacSha1', hmac_sha256: 'hmacSha256' };

export const BUILT_INS = new Map<string, Code>([
  ['timestamp', harmless(code`timestamp()`)],
  ['uuid', harmless(code`uuid()`)],
  ['utc_datetime', harmless(code`now("YYYY-MM-DDTHH:mm:ss.SSS000")`)],
  ['random_int', harmless(code`randomInt(0, ${Number.MAX_SAFE_INTEGER})`)],
]);

/** The mock that stands for an incoming step's address. */
export const mockName = (token: string): string => camelCase(['incoming', ...wordsOf(token.slice(0, 8))]);

/** `own` are the test's variables, which hide the built-in ones. */
export function readText(source: string, own: Set<string>, onUnknown: (name: string) => void): Text {
  return readPlaceholders(source, (inner) => {
    const call = callIn(inner);
    if (call) {
      const translated = translateCall(call.name, call.argument);
      if (!translated) onUnknown(call.name);
      return translated;
    }
    const name = inner.constant?.trim() ?? '';
    return (own.has(name) ? undefined : BUILT_INS.get(name)) ?? variableNamed(name);
  });
}

function translateCall(name: string, argument: Text): Piece | undefined {
  const call = (functions: Record<string, string>): Code | undefined =>
    Object.hasOwn(functions, name) ? new Code([functions[name] ?? '']) : undefined;
  const ofText = call(TEXT_FUNCTIONS);
  if (ofText) {
    const result = code`${ofText}(${argument.operand})`;
    return /^(md5|sha)/.test(name) ? harmless(result) : result;
  }
  const keyed = call(KEYED_FUNCTIONS);
  if (keyed) {
    const [message, key] = splitAtLastComma(argument);
    return harmless(code`${keyed}(${message.operand}, ${key.operand})`);
  }
  const [first, second] = splitArguments(argument);
  const [one, other] = [numberIn(first), numberIn(second)];
  const word = argument.constant?.trim();
  if (word === '' && BUILT_INS.has(name)) return BUILT_INS.get(name);
  if (name === 'timestamp_offset' && one) return harmless(code`timestamp(${one})`);
  if (name === 'random_string' && one) return harmless(code`randomString(${one})`);
  if (name === 'random_int' && one && other) return harmless(code`randomInt(${one}, ${other})`);
  if (name === 'format_timestamp' && one) return code`formatTime(${one}, ${timeFormat(second)})`;
  if (name === 'get_secret' && word) return secret(word.replace(/^(["'])(.*)\1$/, '$2'));
  if (name === 'incoming_url' && word) return code`${member(code`mocks`, mockName(word))}.url`;
  return undefined;
}

/** A message may hold commas, and a key hardly does. */
function splitAtLastComma(argument: Text): [Text, Text] {
  const index = argument.pieces.findLastIndex((piece) => typeof piece === 'string' && piece.includes(','));
  const [last, key] = splitArguments(new Text(argument.pieces.slice(Math.max(index, 0))), /,[^,]*$/);
  return [text(...argument.pieces.slice(0, Math.max(index, 0)), last), key];
}

/** Letters that are none of Runscope's fields stay letters. */
function timeFormat(format: Text): Text {
  const written = format.constant;
  if (written === undefined) return format;
  const parts = written.split(/(YYYY|YY|MM|DD|HH|hh|mm|ss)/);
  return text(
    parts.map((part, index) => (index % 2 === 0 && part !== 'T' ? part.replace(/[A-Za-z]+/g, '[$&]') : part)).join(''),
  );
}
