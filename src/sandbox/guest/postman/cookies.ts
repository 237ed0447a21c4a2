import type { ScriptCookie } from '../../calls.js';
import { ask } from '../core/host.js';
import { callBack, type Callback } from './callback.js';
import { List } from './list.js';

const listFor = (url?: string): List => new List('=', ask('cookies', { url }));

const absolute = (url: unknown): string => String(url).replace(/^(?!\w+:\/\/)/, 'http://');

function setCookie(url: unknown, ...rest: unknown[]): Promise<unknown> | undefined {
  const callback = typeof rest.at(-1) === 'function' ? (rest.pop() as Callback) : undefined;
  const [first, value] = rest;
  const given = (typeof first === 'object' ? first : { name: first, value }) as ScriptCookie & { key?: string };
  const cookie = { ...given, name: String(given.name ?? given.key), value: String(given.value ?? '') };
  return callBack(callback, () => ask('setCookie', { url: absolute(url), cookie }) ?? cookie);
}

const jar = {
  get: (url: unknown, name: unknown, callback?: Callback) =>
    callBack(callback, () => listFor(absolute(url)).get(name) ?? null),
  getAll: (url: unknown, ...rest: unknown[]) =>
    callBack(rest.find((each) => typeof each === 'function') as Callback | undefined, () =>
      ask('cookies', { url: absolute(url) }),
    ),
  set: setCookie,
  unset: (url: unknown, name: unknown, callback?: Callback) =>
    callBack(callback, () => ask('removeCookies', { url: absolute(url), name: String(name) })),
  clear: (url: unknown, callback?: Callback) => callBack(callback, () => ask('removeCookies', { url: absolute(url) })),
};

/** The cookies for the step's URL. */
export const cookies = (): List => Object.assign(listFor(), { jar: () => jar });
