// Postman's dynamic variables, such as {{$guid}}.
import { dynamicValue } from '../../dynamic-values.js';
import { looksDynamic } from '../../dynamic-variables.js';
import { ask } from '../core/host.js';
import { fillAll, fillPlaceholders } from '../core/placeholders.js';
import { randomBelow, uuid } from '../core/random.js';

function generated(name: string): string | undefined {
  const value = dynamicValue(name, { below: randomBelow, uuid });
  if (value !== undefined) return value;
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

/** Fills only the expressions of a flow's request, such as `{{raw(id)}}`, which mean nothing outside that step. */
export const withExpressionsFilled = (text: string): string =>
  filledWhereWritten(text, (name) => (/[([]|^(secrets|env)\./.test(name) ? valueOf(name) : undefined));
