import { atob, btoa } from '../core/encoding.js';
import { ask } from '../core/host.js';
import { library } from '../core/libraries.js';
import { randomText, uuid } from '../core/random.js';
import { chai, strictAjv } from './chai.js';
import { axios } from './send-request.js';

/** What `bru.cwd()` gives. A script learns nothing of the machine's own paths. */
export const ROOT = '/collection';

const ID_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-';

function resolve(...paths: string[]): string {
  const segments: string[] = [];
  for (const segment of paths
    .reduce((whole, path) => (path.startsWith('/') ? path : `${whole}/${path}`), ROOT)
    .split(/[/\\]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return `/${segments.join('/')}`;
}

/** Those that Bruno has in its own sandbox. */
const modules: Record<string, () => unknown> = {
  ajv: strictAjv,
  // The formats are built in already.
  'ajv-formats': () => (ajv: unknown) => ajv,
  atob: () => atob,
  axios: () => axios,
  btoa: () => btoa,
  buffer: () => library('buffer'),
  chai,
  'crypto-js': () => library('crypto-js'),
  moment: () => library('moment'),
  nanoid: () => ({ nanoid: (length = 21) => randomText(length, ID_LETTERS) }),
  path: () => ({ resolve }),
  tv4: () => library('tv4'),
  uuid: () => ({
    v4: uuid,
    validate: (text: unknown) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(String(text)),
  }),
};

const FunctionOf = Function;
const loaded = new Map<string, { exports: unknown }>();

export const forgetModules = (): void => loaded.clear();

export function requireFrom(folder: string): (name: string) => unknown {
  return (name) => {
    if (Object.hasOwn(modules, name)) return modules[name]?.();
    if (!name.startsWith('.') && !name.startsWith(ROOT))
      throw new Error(
        `require('${name}') is not supported. The modules are the collection's own files and ${Object.keys(modules).join(', ')}`,
      );
    const file = resolve(folder, /[^./]\.\w+$/.test(name) ? name : `${name}.js`);
    if (!file.startsWith(`${ROOT}/`)) throw new Error(`require('${name}') names a file outside the collection`);
    return (loaded.get(file) ?? load(file)).exports;
  };
}

function load(file: string): { exports: unknown } {
  const source = ask('moduleSource', file.slice(ROOT.length + 1));
  const module = { exports: {} };
  loaded.set(file, module);
  try {
    const run = FunctionOf('module', 'exports', 'require', source) as (...args: unknown[]) => void;
    run(module, module.exports, requireFrom(resolve(file, '..')));
  } catch (thrown) {
    loaded.delete(file);
    if (thrown instanceof Error) thrown.message += ` (in ${file.slice(ROOT.length + 1)})`;
    throw thrown;
  }
  return module;
}
