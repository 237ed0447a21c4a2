// Postman's dynamic variables, such as {{$guid}}.
import { ask } from '../core/host.js';
import { fillAll, fillPlaceholders } from '../core/placeholders.js';
import { randomBelow, randomText, uuid } from '../core/random.js';

const DIGITS = '0123456789';
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const DAY_MS = 86_400_000;

const oneOf = (words: string) => (): string => {
  const choices = words.split(' ');
  return choices[randomBelow(choices.length)] ?? '';
};
const several = (count: number, make: () => unknown, separator = ' '): string =>
  Array.from({ length: count }, make).join(separator);
const daysFromNow = (days: number) => (): string => new Date(Date.now() + Math.random() * days * DAY_MS).toString();

const firstName = oneOf('Ada Bruno Chen Dana Emil Farah Goran Hana Ivo Jade Kofi Lena Mateo Nora Omar Priya');
const lastName = oneOf('Adams Berg Costa Diaz Evans Fischer Garcia Haddad Ito Jones Kim Larsen Moreau Novak');
const word = oneOf('anchor bridge cable delta ember field garden harbor island jacket kernel ladder meadow needle');
const userName = (): string => `${firstName()}.${lastName()}${randomText(6, DIGITS)}`;
const email = (): string => `${userName()}@example.com`;
const domain = (): string => `${word()}.example.com`;
const words = (): string => several(3, word);
const sentence = (): string => `The ${several(5, word)}.`;

const generators: Record<string, () => unknown> = {
  $guid: uuid,
  $randomUUID: uuid,
  $timestamp: () => Math.round(Date.now() / 1000),
  $isoTimestamp: () => new Date().toISOString(),
  $randomInt: () => randomBelow(1001),
  $randomBoolean: oneOf('true false'),
  $randomAlphaNumeric: () => randomText(1, LETTERS + DIGITS),
  $randomPassword: () => randomText(15, LETTERS + LETTERS.toUpperCase() + DIGITS),
  $randomPrice: () => (randomBelow(100_000) / 100).toFixed(2),
  $randomFirstName: firstName,
  $randomLastName: lastName,
  $randomFullName: () => `${firstName()} ${lastName()}`,
  $randomUserName: userName,
  $randomEmail: email,
  $randomExampleEmail: email,
  $randomPhoneNumber: () => `${200 + randomBelow(800)}-555-01${randomText(2, DIGITS)}`,
  $randomCompanyName: () => `${lastName()} and ${lastName()}`,
  $randomCity: () => `Port ${firstName()}`,
  $randomStreetAddress: () => `${1 + randomBelow(999)} ${lastName()} Street`,
  $randomCountry: oneOf('Brazil Canada France Germany India Japan Kenya Norway'),
  $randomCountryCode: oneOf('BR CA FR DE IN JP KE NO'),
  $randomCurrencyCode: oneOf('BRL CAD EUR GBP INR JPY NOK USD'),
  $randomColor: oneOf('black blue green orange purple red white yellow'),
  $randomHexColor: () => `#${randomText(6, `${DIGITS}abcdef`)}`,
  $randomIP: () => several(4, () => randomBelow(256), '.'),
  $randomDomainName: domain,
  $randomUrl: () => `https://${domain()}`,
  $randomWord: word,
  $randomWords: words,
  $randomProductName: words,
  $randomLoremWord: word,
  $randomLoremWords: words,
  $randomLoremSlug: () => several(3, word, '-'),
  $randomLoremSentence: sentence,
  $randomLoremParagraph: () => several(3, sentence),
  $randomLoremText: sentence,
  $randomLoremSentences: () => several(3, sentence),
  $randomNoun: word,
  $randomProduct: word,
  $randomJobTitle: oneOf('Analyst Architect Designer Editor Engineer Planner'),
  $randomDepartment: oneOf('Books Clothing Garden Music Sports Tools'),
  $randomStreetName: () => `${lastName()} Street`,
  $randomLatitude: () => (Math.random() * 180 - 90).toFixed(4),
  $randomLongitude: () => (Math.random() * 360 - 180).toFixed(4),
  $randomBankAccount: () => randomText(8, DIGITS),
  $randomImageUrl: () => `https://${domain()}/${word()}.png`,
  $randomFileName: () => `${word()}_${word()}.txt`,
  $randomDatePast: daysFromNow(-365),
  $randomDateRecent: daysFromNow(-1),
  $randomDateFuture: daysFromNow(365),
};

function generated(name: string): string | undefined {
  if (Object.hasOwn(generators, name)) return String(generators[name]?.());
  if (/^\$random\w+$/.test(name)) throw new Error(`The dynamic variable {{${name}}} is not supported`);
  return undefined;
}

const valueOf = (name: string): string | undefined => ask('placeholder', name) ?? generated(name);

function inEveryText(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((item) => inEveryText(item, change));
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, inEveryText(member, change)]));
}

export const replaceIn = (value: unknown): unknown => inEveryText(value, (text) => fillAll(text, generated));

function filledWhereWritten<T>(value: T, read: (name: string) => string | undefined): T {
  const readWritten = (name: string): string | undefined => (ask('isWritten', name) ? read(name) : undefined);
  return inEveryText(value, (text) => fillPlaceholders(text, readWritten)) as T;
}

/** Postman reads any value as a template. Here only what the flow's author wrote is one. */
export const withWrittenFilled = <T>(value: T): T => filledWhereWritten(value, valueOf);

/** For a request that is still to be built, which fills its other placeholders. */
export const withDynamicFilled = <T>(value: T): T => filledWhereWritten(value, generated);
