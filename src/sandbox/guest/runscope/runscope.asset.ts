import type { ScriptInfo } from '../../calls.js';
import { console, describe } from '../core/console.js';
import { btoa, decodeBase64, encodeBase64, urlSafe } from '../core/encoding.js';
import { guestFor } from '../core/guest.js';
import { ask } from '../core/host.js';
import { isFollowingVendor } from '../core/idle-checks.js';
import { defineLazily } from '../core/lazy.js';
import { extendedChai, installShould, library } from '../core/libraries.js';
import { getMetric, setMetric } from '../core/metrics.js';
import { test } from '../core/tests.js';
import { getVariable, setVariable } from '../core/variables.js';
import { editableRequest } from './request.js';
import { editableResponse } from './response.js';

const chai = (): Chai.ChaiStatic => (isFollowingVendor() ? library('chai-1') : extendedChai());

function install(): void {
  Object.assign(globalThis, {
    variables: {
      get: (name: unknown) => getVariable(name),
      set: (name: unknown, value: unknown) => setVariable(name, value),
    },
    metrics: { get: getMetric, set: setMetric },
    test,
    log: (...values: unknown[]) => console.log(values.map((value) => describe(value, 2)).join(' ')),
    get_secret: (name: unknown) => ask('secret', String(name)),
    encode_base64: encodeBase64,
    decode_base64: decodeBase64,
    btoa: (value: unknown) => urlSafe(btoa(value)),
  });
  installShould(chai);
  defineLazily(globalThis, {
    chai,
    assert: () => chai().assert,
    expect: () => chai().expect,
    should: () => {
      const should = chai().should();
      // Chai 1 has just put in its own `value.should`, which cannot take a long number.
      installShould(chai);
      return should;
    },
    _: () => library('underscore'),
    moment: () => library('moment'),
    CryptoJS: () => library('crypto-js'),
    marknote: () => library('xml').marknote,
    tv4: () => library('tv4'),
    runscope_bucket: () => getVariable('runscope_bucket') ?? '',
  });
}

function enter({ phase }: ScriptInfo): () => void {
  const savers: (() => void)[] = [];
  const opened = (editable?: { view: object; save: () => void }): object | undefined => {
    if (editable) savers.push(editable.save);
    return editable?.view;
  };
  defineLazily(globalThis, {
    request: () => opened(editableRequest(isFollowingVendor() && phase === 'before')),
    response: () => opened(editableResponse()),
  });
  return () => savers.forEach((save) => save());
}

provide(guestFor({ install, enter }));
