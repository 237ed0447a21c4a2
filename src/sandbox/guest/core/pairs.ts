// Headers, query strings and forms are all lists of names and values.
import type { Header } from '../../calls.js';

export const sameName = (a: unknown, b: unknown): boolean => String(a).toLowerCase() === String(b).toLowerCase();

export function headerValue(headers: Header[], name: unknown): string | undefined {
  const values = headers.filter(([key]) => sameName(key, name)).map(([, value]) => value);
  return values.length > 0 ? values.join(', ') : undefined;
}

export const withoutHeader = (headers: Header[], name: unknown): Header[] =>
  headers.filter(([key]) => !sameName(key, name));

export const isForm = (headers: Header[]): boolean =>
  /x-www-form-urlencoded/i.test(headerValue(headers, 'content-type') ?? '');

export function decodeComponent(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    return text;
  }
}

export function decodePairs(text: string, decode: (part: string) => string = decodeComponent): Header[] {
  const pairs = text.split('&').filter((pair) => pair !== '');
  return pairs.map((pair) => {
    const [name = '', ...value] = pair.split('=');
    return [decode(name), decode(value.join('='))];
  });
}

export const encodePairs = (pairs: Header[], encode: (text: string) => string = encodeURIComponent): string =>
  pairs.map(([name, value]) => `${encode(name)}=${encode(value)}`).join('&');

/** Names are looked up in any case, as HTTP has it. */
export function ignoringCase<T extends object>(members: T): T {
  const keyFor = (name: string | symbol): string | symbol =>
    typeof name === 'string' ? (Object.keys(members).find((key) => sameName(key, name)) ?? name) : name;
  return new Proxy(members, {
    get: (target, name) => Reflect.get(target, keyFor(name)) as unknown,
    set: (target, name, value) => Reflect.set(target, keyFor(name), value),
    has: (target, name) => Reflect.has(target, keyFor(name)),
    deleteProperty: (target, name) => Reflect.deleteProperty(target, keyFor(name)),
    getOwnPropertyDescriptor: (target, name) => Reflect.getOwnPropertyDescriptor(target, keyFor(name)),
  });
}
