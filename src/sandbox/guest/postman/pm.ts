import { asText, console } from '../core/console.js';
import { halt } from '../core/guest.js';
import { ask, here, tell } from '../core/host.js';
import { lacking } from '../core/lazy.js';
import { test, type TestBody } from '../core/tests.js';
import { chai } from './assertions.js';
import { callBack } from './callback.js';
import type { List } from './list.js';
import type { Request } from './request.js';
import type { Response } from './response.js';
import { scopeNamed } from './scopes.js';
import { sendRequest } from './send-request.js';

function pmTest(name: unknown, body?: TestBody): object {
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
  console.log(`Skipped test: ${String(name)}`);
  return pm;
}

/** People also end a run with `''` and `'null'`, which Postman takes for requests that it cannot find. */
export function setNextRequest(name: unknown): void {
  const step = asText(name);
  tell('steer', { kind: 'jump', step: step === '' || step === 'null' ? null : step, at: here() });
}

function skipRequest(): never {
  if (pm.info?.eventName !== 'prerequest') throw new Error('pm.execution.skipRequest works only before a request');
  tell('steer', { kind: 'skipThis' });
  halt();
}

const expect = (value: unknown, message?: string): Chai.Assertion => chai().expect(value, message);

const lasting = {
  variables: scopeNamed('local'),
  iterationData: scopeNamed('data'),
  environment: lacking(scopeNamed('environment'), 'pm.environment.', ['name', 'values']),
  collectionVariables: scopeNamed('collection'),
  globals: scopeNamed('globals'),
  vault: { get: (name: unknown) => callBack(undefined, () => ask('secret', String(name))) },
  test: Object.assign(pmTest, { skip: skipTest }),
  expect: Object.assign(expect, { fail: (message?: string): never => chai().expect.fail(message) }),
  sendRequest,
  execution: lacking({ setNextRequest, skipRequest }, 'pm.execution.', ['location', 'runRequest']),
};

/** These are defined anew for each script. */
interface Current {
  info?: { eventName: string; requestName: string };
  request?: Request;
  response?: Response;
  cookies?: List;
}

export const pm: typeof lasting & Current = lacking(lasting, 'pm.', ['visualizer', 'require']);
