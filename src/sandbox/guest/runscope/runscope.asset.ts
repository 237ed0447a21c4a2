import { console, describe } from '../core/console.js';
import { btoa, decodeBase64, encodeBase64, urlSafe } from '../core/encoding.js';
import { guestFor } from '../core/guest.js';
import { ask } from '../core/host.js';
import { defineLazily } from '../core/lazy.js';
import { installShould, library } from '../core/libraries.js';
import { getMetric, setMetric } from '../core/metrics.js';
import { test } from '../core/tests.js';
import { getVariable, setVariable } from '../core/variables.js';
import { editableRequest } from './request.js';
import { editableResponse } from './response.js';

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
  installShould(() => library('chai'));
  defineLazily(globalThis, {
    chai: () => library('chai'),
    assert: () => library('chai').assert,
    expect: () => library('chai').expect,
    should: () => library('chai').should(),
    _: () => library('underscore'),
    moment: () => library('moment'),
    CryptoJS: () => library('crypto-js'),
    marknote: () => library('xml').marknote,
    tv4: () => library('tv4'),
    runscope_bucket: () => getVariable('runscope_bucket') ?? '',
  });
}

function enter(): () => void {
  const savers: (() => void)[] = [];
  const opened = (editable?: { view: object; save: () => void }): object | undefined => {
    if (editable) savers.push(editable.save);
    return editable?.view;
  };
  defineLazily(globalThis, { request: () => opened(editableRequest()), response: () => opened(editableResponse()) });
  return () => savers.forEach((save) => save());
}

provide(guestFor({ install, enter }));
