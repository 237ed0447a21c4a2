import type { Header } from '../../calls.js';
import { asText } from '../core/console.js';
import { ownJson } from '../core/own-json.js';

/** Runscope's shape for headers, parameters and forms. Each name has a list; a script may assign a lone value. */
export type Dictionary = Record<string, unknown>;

export function dictionaryOf(pairs: Header[]): Dictionary {
  const lists = new Map<string, string[]>();
  for (const [name, value] of pairs) lists.set(name, [...(lists.get(name) ?? []), value]);
  return Object.fromEntries(lists);
}

/** Also reads a list of `{ name, value }`. */
function pairsOf(dictionary: unknown): Header[] {
  const entries = Array.isArray(dictionary)
    ? Array.from(dictionary as { name: unknown; value: unknown }[])
        .filter(Boolean)
        .map(({ name, value }) => [String(name), value] as const)
    : Object.entries(dictionary ?? {});
  return entries.flatMap(([name, values]) =>
    [values as unknown]
      .flat()
      .filter((value) => value !== undefined && value !== null)
      .map((value): Header => [name, asText(value)]),
  );
}

/** Runscope's manual also treats parameters as a list, as in `request.params.push({ name, value })`. */
export function withListMethods(dictionary: Dictionary): Dictionary {
  const items = (): object[] => pairsOf(dictionary).map(([name, value]) => ({ name, value }));
  const methods = {
    push({ name, value }: { name: string; value: unknown }): void {
      dictionary[name] = Object.hasOwn(dictionary, name) ? [dictionary[name], value].flat() : [value];
    },
    forEach: (visit: (item: object) => void) => items().forEach(visit),
    map: (visit: (item: object) => unknown) => items().map(visit),
  };
  for (const [name, value] of Object.entries(methods)) {
    if (Object.hasOwn(dictionary, name)) continue;
    const set = (given: unknown): unknown =>
      Object.defineProperty(dictionary, name, { value: given, writable: true, enumerable: true });
    Object.defineProperty(dictionary, name, { get: () => value, set, configurable: true });
  }
  return new Proxy(dictionary, {
    get: (_, key): unknown =>
      typeof key === 'string' && /^(\d+|length)$/.test(key) && !Object.hasOwn(dictionary, key)
        ? Reflect.get(items(), key)
        : Reflect.get(dictionary, key),
    set: (_, key, value) => Reflect.set(dictionary, key, value),
  });
}

const samePairs = (a: Header[], b: Header[]): boolean => ownJson(a) === ownJson(b);

/** The dictionary's pairs, or undefined if the script has not changed them. */
export function changedPairs(dictionary: unknown, original: Header[]): Header[] | undefined {
  const pairs = pairsOf(dictionary);
  return samePairs(pairs, original) || samePairs(pairs, pairsOf(dictionaryOf(original))) ? undefined : pairs;
}
