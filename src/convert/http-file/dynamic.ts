import { code, harmless, member, secret, text, type Code, type Text } from '../draft/text.js';
import { constantCase } from '../names.js';
import { dynamicVariable } from '../postman/dynamic.js';

const DAY = 86_400;
const SECONDS: Record<string, number> = {
  ms: 0.001,
  s: 1,
  m: 60,
  h: 3600,
  d: DAY,
  w: 7 * DAY,
  M: 30 * DAY,
  Q: 91 * DAY,
  y: 365 * DAY,
};
const FORMATS: Record<string, string> = {
  rfc1123: 'ddd, DD MMM YYYY HH:mm:ss [GMT]',
  iso8601: 'YYYY-MM-DDTHH:mm:ss.SSS[Z]',
};
const LONGEST_RANDOM = 1000;

/** JetBrains's names for what Postman's vocabularies have under another. */
const FAKES: Record<string, string> = {
  'name.name': 'FullName',
  'name.username': 'UserName',
  'internet.emailAddress': 'Email',
  'phoneNumber.cellPhone': 'PhoneNumber',
  'company.name': 'CompanyName',
  'color.name': 'Color',
  'lorem.word': 'LoremWord',
  'lorem.sentence': 'LoremSentence',
  'lorem.paragraph': 'LoremParagraph',
  'bool.bool': 'Boolean',
};

/** The value of `{{$name arguments}}`; undefined for one that is not known. */
export function systemVariable(written: string, warn: (message: string) => void): Text | undefined {
  const [, variable] = /^\$(?:processEnv\s+|env\.)([\w.-]+)$/.exec(written) ?? [];
  if (variable) return text(member(code`env`, variable));
  const [, auth] = /^\$auth\.(?:token|idToken)\(\s*["'](.+)["']\s*\)$/.exec(written) ?? [];
  if (auth) {
    warn(`The sign-in "${auth}" is not run: give its token as the secret ${constantCase(`${auth} token`)}`);
    return text(secret(constantCase(`${auth} token`)));
  }
  const value = timeOf(written, warn) ?? randomOf(written);
  if (value) return text(harmless(value));
  const [, fake] = /^\$random\.([\w.]+)(?:\(\))?$/.exec(written) ?? [];
  const last = fake
    ?.split('.')
    .at(-1)
    ?.replace(/^./, (letter) => letter.toUpperCase());
  const known = dynamicVariable(fake ? `$random${Object.hasOwn(FAKES, fake) ? FAKES[fake] : last}` : written);
  return known?.isStandIn ? undefined : known?.value;
}

function timeOf(written: string, warn: (message: string) => void): Code | undefined {
  const [, kind, named, quoted, count = '0', unit = 's'] =
    /^\$(timestamp|datetime|localDatetime)(?:\s+(?:(rfc1123|iso8601)|["'](.+)["']))?(?:\s+([-+]?\d+)\s+(ms|[smhdwMQy]))?$/.exec(
      written,
    ) ?? [];
  if (!kind) return undefined;
  if (/[MQy]/.test(unit)) warn('An offset counts a month as 30 days, a quarter as 91 and a year as 365');
  if (kind === 'localDatetime') warn('$localDatetime is written in UTC');
  const offset = Math.round(Number(count) * (SECONDS[unit] ?? 1));
  if (kind === 'timestamp') return offset ? code`timestamp(${offset})` : code`timestamp()`;
  const format = text(quoted ?? FORMATS[named ?? 'iso8601'] ?? '');
  return offset ? code`now(${format}, ${offset})` : code`now(${format})`;
}

function randomOf(written: string): Code | undefined {
  if (/^\$(guid|uuid|random\.uuid)$/.test(written)) return code`uuid()`;
  const [, name, list = ''] = /^\$(randomInt|random\.[a-z]+)([\s(][-\d\s,.]*\)?)?$/.exec(written) ?? [];
  const numbers = (list.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
  const [from = 0, to = 1000] = numbers.length === 1 ? [0, ...numbers] : numbers;
  const length = Math.min(numbers[0] ?? 10, LONGEST_RANDOM);
  const repeated = (part: Code, count: number): Text => text(...Array.from({ length: count }, () => part));
  switch (name) {
    // The upper end does not count.
    case 'randomInt':
    case 'random.integer':
      return code`randomInt(${from}, ${Math.max(from, to - 1)})`;
    case 'random.float':
      return code`randomInt(${Math.ceil(from * 1000)}, ${Math.ceil(to * 1000) - 1}) / 1000`;
    case 'random.alphanumeric':
      return code`randomString(${length})`;
    case 'random.hexadecimal':
      return code`substring(${repeated(code`md5(uuid())`, Math.ceil(length / 32))}, 0, ${length})`;
    case 'random.alphabetic':
      return [...'0123456789'].reduce(
        (inner, digit) => code`replace(${inner}, ${text(digit)}, ${text('aeioustnrl'.charAt(Number(digit)))})`,
        code`randomString(${length})`,
      );
    default:
      return undefined;
  }
}
