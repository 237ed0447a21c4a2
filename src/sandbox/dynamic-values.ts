import { DYNAMIC_VARIABLES, type GeneratedPart } from './dynamic-variables.js';

const DIGITS = '0123456789';
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** The runner and the sandbox each have their own source of randomness. */
export interface Randomness {
  below(limit: number): number;
  uuid(): string;
}

const lastChoices = new WeakMap<readonly string[], string>();

/**
 * The vocabularies are small, so a word is never chosen twice in a row. Otherwise a test that compares an updated name
 * with the old one would now and then pass by chance.
 */
function choose(choices: readonly string[], random: Randomness): string {
  const others = choices.length > 2 ? choices.filter((each) => each !== lastChoices.get(choices)) : choices;
  const choice = others[random.below(others.length)] ?? '';
  lastChoices.set(choices, choice);
  return choice;
}

function generate(part: GeneratedPart, random: Randomness): string {
  const integer = (min: number, max: number): number => min + random.below(max - min + 1);
  const text = (length: number, alphabet: string): string =>
    Array.from({ length }, () => alphabet[random.below(alphabet.length)]).join('');
  switch (part.kind) {
    case 'uuid':
      return random.uuid();
    case 'timestamp':
      return String(Math.floor(Date.now() / 1000));
    case 'now':
      return new Date().toISOString();
    case 'boolean':
      return String(random.below(2) === 1);
    case 'letters':
      return text(part.length, LETTERS + DIGITS);
    case 'mixedCase':
      return text(part.length, LETTERS + LETTERS.toUpperCase() + DIGITS);
    case 'hex':
      return text(part.length, `${DIGITS}abcdef`);
    case 'integer':
      return String(integer(part.min, part.max));
    case 'secondsFromNow':
      return new Date(Date.now() + integer(part.min, part.max) * 1000).toISOString();
    case 'choice':
      return choose(part.choices, random);
  }
}

/** A fresh value of one of Postman's dynamic variables, such as `$guid`. */
export function dynamicValue(name: string, random: Randomness): string | undefined {
  return DYNAMIC_VARIABLES.get(name)
    ?.map((part) => (typeof part === 'string' ? part : generate(part, random)))
    .join('');
}
