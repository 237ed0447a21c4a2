import { console } from '../core/console.js';
import { atob, btoa } from '../core/encoding.js';
import { guestFor, halt } from '../core/guest.js';
import { defineLazily, lacking } from '../core/lazy.js';
import { crypto, randomBelow, randomText, uuid } from '../core/random.js';
import { digests } from './crypto.js';
import { httpyac } from './httpyac.js';
import { jsonPath } from './json-path.js';
import { requestView, responseView } from './messages.js';
import { addTest, runTests } from './tests.js';
import { globalVariables, requestVariables, startingVariables } from './variables.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const client = {
  test: addTest,
  assert(condition: unknown, message: unknown = 'The assertion failed'): void {
    if (!condition) throw Object.assign(new Error(String(message)), { name: 'AssertionError' });
  },
  log: console.log,
  exit: halt,
  global: lacking(globalVariables, 'client.global.', ['headers']),
  variables: {
    global: globalVariables,
    request: requestVariables,
    environment: startingVariables,
    file: startingVariables,
  },
};

const $random = {
  get uuid() {
    return uuid();
  },
  get email() {
    return `${randomText(10, LETTERS).toLowerCase()}@example.com`;
  },
  integer: (from = 0, to = 1000) => from + randomBelow(to - from),
  float: (from = 0, to = 1000) => from + Math.random() * (to - from),
  alphabetic: (length = 10) => randomText(length, LETTERS),
  alphanumeric: (length = 10) => randomText(length, `${LETTERS}0123456789`),
  hexadecimal: (length = 10) => randomText(length, '0123456789abcdef'),
};

provide(
  guestFor({
    install() {
      Object.assign(globalThis, { client, httpyac, jsonPath, $random, Window: { atob, btoa } });
      lacking(Object.assign(crypto, digests), 'crypto.', ['subtle']);
    },
    enter({ phase }) {
      defineLazily(globalThis, {
        request: () => requestView(phase === 'before'),
        response: responseView,
        $uuid: uuid,
        $timestamp: () => Math.floor(Date.now() / 1000),
        $isoTimestamp: () => new Date().toISOString(),
        $randomInt: () => randomBelow(1000),
      });
      return runTests;
    },
  }),
);
