import { atob, btoa } from '../core/encoding.js';
import { lacking } from '../core/lazy.js';
import { library } from '../core/libraries.js';
import { uuid } from '../core/random.js';
import { timerGlobals } from '../core/tasks.js';
import { chai } from './assertions.js';
import { Body } from './body.js';
import { List } from './list.js';
import { assertModule, querystring, url } from './node-modules.js';
import { Request } from './request.js';
import { Url } from './url.js';

function Header(given: unknown): unknown {
  return new List(':', [given]).idx(0);
}

function QueryParam(given: unknown): unknown {
  return new List('=', [given]).idx(0);
}

const sdk = lacking({ Header, QueryParam, Request, RequestBody: Body, Url }, "require('postman-collection').", [
  'Collection',
  'Cookie',
  'HeaderList',
  'Item',
  'Property',
  'PropertyList',
  'Response',
  'Variable',
  'VariableScope',
]);

const modules: Record<string, () => unknown> = {
  ajv: () => library('ajv-6'),
  assert: assertModule,
  atob: () => atob,
  btoa: () => btoa,
  buffer: () => library('buffer'),
  chai,
  cheerio: () => library('cheerio'),
  'csv-parse/lib/sync': () => library('csv-parse'),
  'crypto-js': () => library('crypto-js'),
  lodash: () => library('lodash').lodash,
  moment: () => library('moment'),
  'postman-collection': () => sdk,
  querystring: () => querystring,
  timers: () => timerGlobals,
  tv4: () => library('tv4'),
  url: () => url,
  uuid: () => Object.assign(() => uuid(), { v4: uuid }),
  xml2js: () => library('xml').xml2js,
};

export function requireModule(name: string): unknown {
  if (Object.hasOwn(modules, name)) return modules[name]?.();
  throw new Error(`require('${name}') is not supported. The modules are ${Object.keys(modules).join(', ')}`);
}
