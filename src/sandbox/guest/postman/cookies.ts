import type { ScriptCookie } from '../../calls.js';
import { asText } from '../core/console.js';
import { ask } from '../core/host.js';
import { callBack, type Callback } from './callback.js';
import { List } from './list.js';

export const listFor = (url?: string): List => new List('=', ask('cookies', { url }));

const absolute = (url: unknown): string => String(url).replace(/^(?!\w+:\/\/)/, 'http://');

function setCookie(url: unknown, ...rest: unknown[]): Promise<unknown> | undefined {
  const callback = typeof rest.at(-1) === 'function' ? (rest.pop() as Callback) : undefined;
  const [first, value] = rest;
  const given = (
    typeof first === 'object' ? first : value === undefined ? cookieIn(asText(first)) : { name: first, value }
  ) as ScriptCookie & { key?: string };
  const cookie = { ...given, name: String(given.name ?? given.key), value: String(given.value ?? '') };
  return callBack(callback, () => ask('setCookie', { url: absolute(url), cookie }) ?? cookie);
}

const arrayLike = (list: List): List =>
  Object.assign(list, list.all(), {
    length: list.count(),
    forEach: list.each.bind(list),
    [Symbol.iterator]: () => list.all().values(),
  });

/** The name, value and path of a `Set-Cookie` header. */
function cookieIn(header: string): object {
  const [first, ...attributes] = new List('=', header.split(/\s*;\s*/)).pairs();
  const path = attributes.find(([name]) => name.toLowerCase() === 'path')?.[1];
  return { name: first?.[0], value: first?.[1], path };
}

const jar = {
  get: (url: unknown, name: unknown, callback?: Callback) =>
    callBack(callback, () => listFor(absolute(url)).get(name) ?? null),
  getAll: (url: unknown, ...rest: unknown[]) =>
    callBack(rest.find((each) => typeof each === 'function') as Callback | undefined, () =>
      // Postman gives a list of its own kind, and people also treat it as an array.
      arrayLike(listFor(absolute(url))),
    ),
  set: setCookie,
  unset: (url: unknown, name: unknown, callback?: Callback) =>
    callBack(callback, () => ask('removeCookies', { url: absolute(url), name: String(name) })),
  clear: (url: unknown, callback?: Callback) => callBack(callback, () => ask('removeCookies', { url: absolute(url) })),
};

/** The cookies for the step's URL. */
export const cookies = (): List => Object.assign(listFor(), { jar: () => jar });
