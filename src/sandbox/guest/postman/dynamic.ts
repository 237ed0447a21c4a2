// Postman's dynamic variables, such as {{$guid}}.
import { DYNAMIC_VARIABLES, looksDynamic, type GeneratedPart } from '../../dynamic-variables.js';
import { ask } from '../core/host.js';
import { fillAll, fillPlaceholders } from '../core/placeholders.js';
import { randomBelow, randomText, uuid } from '../core/random.js';

const DIGITS = '0123456789';
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const randomInteger = (min: number, max: number): number => min + randomBelow(max - min + 1);

function generate(part: GeneratedPart): string {
  switch (part.kind) {
    case 'uuid':
      return uuid();
    case 'timestamp':
      return String(Math.floor(Date.now() / 1000));
    case 'now':
      return new Date().toISOString();
    case 'boolean':
      return String(randomBelow(2) === 1);
    case 'letters':
      return randomText(part.length, LETTERS + DIGITS);
    case 'mixedCase':
      return randomText(part.length, LETTERS + LETTERS.toUpperCase() + DIGITS);
    case 'hex':
      return randomText(part.length, `${DIGITS}abcdef`);
    case 'integer':
      return String(randomInteger(part.min, part.max));
    case 'secondsFromNow':
      return new Date(Date.now() + randomInteger(part.min, part.max) * 1000).toISOString();
    case 'choice':
      return part.choices[randomBelow(part.choices.length)] ?? '';
  }
}

function generated(name: string): string | undefined {
  const parts = DYNAMIC_VARIABLES.get(name);
  if (parts) return parts.map((part) => (typeof part === 'string' ? part : generate(part))).join('');
  if (looksDynamic(name)) throw new Error(`The dynamic variable {{${name}}} is not supported`);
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

/** Postman treats any value as a template. Here, only placeholders that the flow's author wrote are filled. */
export const withWrittenFilled = <T>(value: T): T => filledWhereWritten(value, valueOf);

/** Fills only dynamic variables, for a request that is not built yet. Building it fills the other placeholders. */
export const withDynamicFilled = <T>(value: T): T => filledWhereWritten(value, generated);
