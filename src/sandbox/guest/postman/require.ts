import { asText } from '../core/console.js';
import { atob, btoa } from '../core/encoding.js';
import { library } from '../core/libraries.js';
import { decodePairs, encodePairs } from '../core/pairs.js';
import { uuid } from '../core/random.js';
import { chai } from './assertions.js';
import { List } from './list.js';

const querystring = {
  parse: (text: unknown) => new List('=', decodePairs(String(text))).toObject(),
  stringify: (values: object) =>
    encodePairs(
      Object.entries(values).flatMap(([name, value]) =>
        [value as unknown].flat().map((each): [string, string] => [name, asText(each)]),
      ),
    ),
};

const modules: Record<string, () => unknown> = {
  ajv: () => library('ajv'),
  atob: () => atob,
  btoa: () => btoa,
  buffer: () => library('buffer'),
  chai,
  'crypto-js': () => library('crypto-js'),
  lodash: () => library('lodash').lodash,
  moment: () => library('moment'),
  querystring: () => querystring,
  tv4: () => library('tv4'),
  uuid: () => Object.assign(() => uuid(), { v4: uuid }),
  xml2js: () => library('xml').xml2js,
};

export function requireModule(name: string): unknown {
  if (Object.hasOwn(modules, name)) return modules[name]?.();
  throw new Error(`require('${name}') is not supported. The modules are ${Object.keys(modules).join(', ')}`);
}
