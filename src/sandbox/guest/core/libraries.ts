import { assetNamed } from './host.js';
import { once } from './lazy.js';

/** Each is the asset of the same name, in ../libraries. */
interface Libraries {
  ajv: unknown;
  'ajv-6': new (options?: object) => import('ajv6').Ajv;
  buffer: { Buffer: { from(content: string | number[]): unknown } };
  /** Both change the one Chai that a sandbox has, so an API uses only one of them. */
  chai: Record<'extended' | 'version4', () => Chai.ChaiStatic>;
  'chai-1': Chai.ChaiStatic;
  cheerio: unknown;
  'csv-parse': unknown;
  'crypto-js': typeof import('crypto-js');
  lodash: { lodash: import('lodash').LoDashStatic; legacy: () => unknown };
  moment: unknown;
  'moment-locales': (name: string) => void;
  tv4: unknown;
  underscore: unknown;
  xml: { marknote: unknown; xml2js: unknown; xml2Json: unknown };
}

const loaded = new Map<string, unknown>();

/** A library takes tens of milliseconds to load, so it is loaded only when a script uses it. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  if (!loaded.has(name))
    withoutAdditions(() => withoutDash(() => assetNamed(name)((value) => loaded.set(name, value), requireForLibrary)));
  return loaded.get(name) as Libraries[Name];
}

/** Chai with the plug-ins of the default API. */
export const extendedChai = once(() => withoutAdditions(library('chai').extended));

/** What a script has added to every object or list would confuse a library that is being set up. */
export function withoutAdditions<T>(load: () => T): T {
  const added = [Object.prototype, Array.prototype].flatMap((prototype) =>
    Object.keys(prototype).map((name) => ({
      prototype,
      name,
      property: Reflect.getOwnPropertyDescriptor(prototype, name),
    })),
  );
  for (const { prototype, name } of added) Reflect.deleteProperty(prototype, name);
  try {
    return load();
  } finally {
    // Properties are restored from descriptors without a prototype, since an added `get` would be read as a getter.
    for (const { prototype, name, property } of added)
      Reflect.defineProperty(prototype, name, Object.assign(Object.create(null) as object, property));
  }
}

/** Lodash reads the global `_` while it loads, which would load it again. */
export function withoutDash<T>(load: () => T): T {
  const dash = Reflect.getOwnPropertyDescriptor(globalThis, '_');
  Reflect.deleteProperty(globalThis, '_');
  try {
    return load();
  } finally {
    if (dash) Reflect.defineProperty(globalThis, '_', dash);
  }
}

function requireForLibrary(name: string): unknown {
  // This is how Moment asks for a locale that it does not have yet.
  if (name.startsWith('./locale/')) return library('moment-locales')(name.slice('./locale/'.length));
  return loadNamed(name);
}

export const loadNamed = (name: string): unknown => library(name as keyof Libraries);

/** Makes `value.should` work without loading Chai first. */
export function installShould(chai: () => Chai.ChaiStatic): void {
  Object.defineProperty(Object.prototype, 'should', {
    get(this: unknown) {
      'use strict';
      return chai().expect(this);
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'should', { value, enumerable: true, writable: true, configurable: true });
    },
    configurable: true,
  });
}
