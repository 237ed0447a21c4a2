import type { Header } from '../../calls.js';
import { asText } from '../core/console.js';
import { sameName } from '../core/pairs.js';

export interface Item {
  key: string;
  value: unknown;
  disabled?: boolean;
}

type Test = (item: Item, index: number) => unknown;

/** Postman's PropertyList, which holds headers, query parameters, form fields and cookies. */
export class List {
  members: Item[] = [];
  readonly #separator: ':' | '=';

  /** `separator` splits an item that is given as a string. Only headers use `:`, and only their names ignore case. */
  constructor(separator: ':' | '=', items?: unknown) {
    this.#separator = separator;
    this.populate(items);
  }

  /** Takes a list of items, an object of names and values, or text. */
  populate(items: unknown): void {
    if (typeof items === 'string') this.populate(items.split(this.#separator === ':' ? /\r?\n/ : '&').filter(Boolean));
    else if (items instanceof List) this.populate(items.members);
    else if (Array.isArray(items)) for (const item of items) this.add(item);
    else this.populate(Object.entries(items ?? {}));
  }

  add(item: unknown, name?: unknown): void {
    this.members.push(name === undefined ? this.#itemOf(item) : this.#itemOf([asText(name), item]));
  }

  append(item: unknown): void {
    this.add(item);
  }

  prepend(item: unknown): void {
    this.members.unshift(this.#itemOf(item));
  }

  insert(item: unknown, before?: unknown): void {
    const index = before === undefined ? -1 : this.indexOf(before);
    this.members.splice(index < 0 ? this.count() : index, 0, this.#itemOf(item));
  }

  insertAfter(item: unknown, after: unknown): void {
    const index = this.indexOf(after);
    this.members.splice(index < 0 ? this.count() : index + 1, 0, this.#itemOf(item));
  }

  repopulate(items: unknown): void {
    this.members = new List(this.#separator, items).members;
  }

  /** Takes over the items of another list. With `prunes`, those that it lacks are removed. */
  assimilate(items: unknown, prunes = false): void {
    const source = new List(this.#separator, items);
    source.each((item) => this.upsert(item));
    if (prunes) this.remove(({ key }: Item) => !source.has(key));
  }

  upsert(given: unknown): void {
    const item = this.#itemOf(given);
    const existing = this.one(item.key);
    if (existing) Object.assign(existing, { value: item.value }, 'disabled' in item && { disabled: item.disabled });
    else this.add(item);
  }

  remove(which: unknown): void {
    this.members = this.members.filter((item, index) => !this.#testFor(which)(item, index));
  }

  clear(): void {
    this.members = [];
  }

  one(name: unknown): Item | undefined {
    return this.members.findLast(this.#testFor(name));
  }

  get(name: unknown): unknown {
    return this.one(name)?.value;
  }

  has(name: unknown, ...value: [unknown?]): boolean {
    return this.filter(this.#testFor(name)).some((item) => value.length === 0 || item.value === value[0]);
  }

  indexOf(name: unknown): number {
    return this.members.findLastIndex(this.#testFor(name));
  }

  idx(index: number): Item | undefined {
    return this.members[index];
  }

  count(): number {
    return this.members.length;
  }

  all(): Item[] {
    return [...this.members];
  }

  each(visit: Test): void {
    this.all().forEach(visit);
  }

  map(visit: Test): unknown[] {
    return this.members.map(visit);
  }

  filter(test: Test): Item[] {
    return this.members.filter(test);
  }

  find(test: Test): Item | undefined {
    return this.members.find(test);
  }

  reduce(step: (sum: unknown, item: Item) => unknown, start: unknown): unknown {
    return this.members.reduce(step, start);
  }

  /** A name that occurs more than once maps to a list. */
  toObject(excludesDisabled?: boolean, keepCase = this.#separator !== ':'): Record<string, unknown> {
    const lists = new Map<string, unknown[]>();
    for (const { key, value } of excludesDisabled ? this.enabled() : this.members) {
      const name = keepCase ? key : key.toLowerCase();
      lists.set(name, [...(lists.get(name) ?? []), value]);
    }
    return Object.fromEntries(Array.from(lists, ([name, values]) => [name, values.length > 1 ? values : values[0]]));
  }

  toJSON(): Item[] {
    return this.all();
  }

  /** A parameter whose value is null has no `=`. */
  toString(): string {
    if (this.#separator === ':')
      return this.pairs()
        .map(([key, value]) => `${key}: ${value}\n`)
        .join('');
    const text = ({ key, value }: Item): string =>
      value === null || value === undefined ? key : `${key}=${asText(value)}`;
    return this.enabled().map(text).join('&');
  }

  enabled(): Item[] {
    return this.members.filter(({ disabled }) => !disabled);
  }

  pairs(): Header[] {
    return this.enabled().map(({ key, value }) => [String(key), asText(value)]);
  }

  #testFor(which: unknown): Test {
    if (typeof which === 'function') return which as Test;
    const name = typeof which === 'object' && which !== null ? this.#itemOf(which).key : which;
    return ({ key }) => (this.#separator === ':' ? sameName(key, name) : key === name);
  }

  /** As in Postman, an item's text is its line, and its primitive value is its value. */
  #itemOf(given: unknown): Item {
    const item = this.#fieldsOf(given);
    const separator = this.#separator === ':' ? ': ' : '=';
    return Object.defineProperties(item, {
      toString: { value: () => item.key + separator + asText(item.value) },
      valueOf: { value: () => item.value },
    });
  }

  #fieldsOf(given: unknown): Item {
    if (Array.isArray(given)) return { key: String(given[0]), value: given[1] };
    if (typeof given === 'string') {
      const [key = '', ...rest] = given.split(this.#separator);
      const value = rest.length > 0 ? rest.join(this.#separator) : null;
      return this.#separator === ':' ? { key: key.trim(), value: value?.trim() } : { key, value };
    }
    const item = (given ?? {}) as Partial<Item> & { name?: string };
    const key = item.key ?? item.name;
    if (key === undefined) throw new TypeError('An item needs a "key" and a "value"');
    return { ...item, key, value: item.value };
  }
}
