import type { ScriptInfo, ScriptRequest } from '../../calls.js';
import { guestFor } from '../core/guest.js';
import { ask, tell } from '../core/host.js';
import { defineLazily, lacking } from '../core/lazy.js';
import { installShould, library, withoutAdditions, withoutDash } from '../core/libraries.js';
import { chai } from './assertions.js';
import { cookies } from './cookies.js';
import { withDynamicFilled } from './dynamic.js';
import { enterLegacy, installHas, postman } from './legacy.js';
import { jumpIfChosen } from './next-request.js';
import { pm, restartTestCount } from './pm.js';
import { editableRequest } from './request.js';
import { requireModule } from './require.js';
import { Response } from './response.js';
import { forgetUndefined } from './scopes.js';

function install(): void {
  Object.assign(globalThis, { pm, postman, require: requireModule });
  installShould(chai);
  installHas();
  defineLazily(globalThis, {
    _: () => withoutAdditions(() => withoutDash(library('lodash').legacy)),
    Buffer: () => library('buffer').Buffer,
    cheerio: () => library('cheerio'),
    CryptoJS: () => library('crypto-js'),
    tv4: () => library('tv4'),
    xml2Json: () => library('xml').xml2Json,
  });
}

function enter(info: ScriptInfo): () => void {
  const { phase, stepName, iteration, iterationCount } = info;
  const { requestId, location = [], owner, environment } = info.postman ?? {};
  forgetUndefined();
  restartTestCount();
  Object.assign(pm.execution, { location: Object.defineProperty(location, 'current', { value: owner }) });
  if (environment) defineLazily(pm.environment, { name: () => environment.name });
  else lacking(pm.environment, 'pm.environment.', ['name']);
  let edited: (() => ScriptRequest) | undefined;
  defineLazily(pm, {
    info: () => {
      const eventName = phase === 'after' ? 'test' : 'prerequest';
      return Object.defineProperty({ eventName, requestName: stepName, iteration, iterationCount }, 'requestId', {
        value: requestId,
      });
    },
    request() {
      const request = ask('request');
      const editable = request && editableRequest(request);
      edited = editable?.edited;
      return editable && Object.assign(editable.view, { name: stepName });
    },
    response() {
      const response = ask('response');
      return response && new Response(response, () => ask('responseBody') ?? '');
    },
    cookies,
  });
  const reportTests = enterLegacy(info);
  return () => {
    reportTests();
    jumpIfChosen();
    if (edited) tell('changeRequest', phase === 'before' ? withDynamicFilled(edited()) : edited());
  };
}

provide(guestFor({ install, enter }));
