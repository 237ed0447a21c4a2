import { console } from '../core/console.js';
import { halt } from '../core/guest.js';
import { ask, here, tell } from '../core/host.js';
import { lacking } from '../core/lazy.js';
import { test, type TestBody } from '../core/tests.js';
import { chai } from './assertions.js';
import { callBack, type Callback } from './callback.js';
import type { List } from './list.js';
import { setNextRequest } from './next-request.js';
import type { Request } from './request.js';
import type { Response } from './response.js';
import { scopeNamed } from './scopes.js';
import { sendRequest } from './send-request.js';

let testCount = 0;

export function restartTestCount(): void {
  testCount = 0;
}

function pmTest(name: unknown, body?: TestBody): object {
  testCount++;
  if (typeof body === 'function') test(name, body);
  // Postman passes such a test, and often its checks ran as its arguments.
  else
    tell('test', {
      name: String(name),
      at: here(),
      warn: true,
      failure: { message: 'The test has no function to run' },
    });
  return pm;
}

function skipTest(name: unknown): object {
  testCount++;
  console.log(`Skipped test: ${String(name)}`);
  return pm;
}

function skipRequest(): never {
  if (pm.info?.eventName !== 'prerequest') throw new Error('pm.execution.skipRequest works only before a request');
  tell('steer', { kind: 'skipThis' });
  halt();
}

function checkVisualizer(template: unknown, ...rest: unknown[]): void {
  if (typeof template !== 'string') throw new TypeError('pm.visualizer.set needs a template, as a string');
  if (rest.some((each) => each && typeof each !== 'object'))
    throw new TypeError('The data and the options of pm.visualizer.set must be objects');
}

const expect = (value: unknown, message?: string): Chai.Assertion => chai().expect(value, message);

const lasting = {
  variables: scopeNamed('local'),
  iterationData: scopeNamed('data'),
  environment: scopeNamed('environment'),
  collectionVariables: scopeNamed('collection'),
  globals: scopeNamed('globals'),
  vault: { get: (name: unknown) => callBack(undefined, () => ask('secret', String(name))) },
  test: Object.assign(pmTest, { skip: skipTest, index: () => testCount }),
  expect: Object.assign(expect, { fail: (message?: string): never => chai().expect.fail(message) }),
  sendRequest: (request: unknown, callback?: Callback): object => sendRequest(request, callback) ?? pm,
  execution: lacking({ setNextRequest, skipRequest }, 'pm.execution.', ['runRequest']),
  // As in Newman, nothing is drawn.
  visualizer: { set: checkVisualizer, clear: (): void => {} },
};

/** These are defined anew for each script. */
interface Current {
  info?: { eventName: string; requestName: string };
  request?: Request;
  response?: Response;
  cookies?: List;
}

export const pm: typeof lasting & Current = lacking(lasting, 'pm.', ['require']);
