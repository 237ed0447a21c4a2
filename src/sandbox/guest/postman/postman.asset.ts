import type { ScriptInfo, ScriptRequest } from '../../calls.js';
import { guestFor } from '../core/guest.js';
import { ask, tell } from '../core/host.js';
import { defineLazily, once } from '../core/lazy.js';
import { installShould, library, withoutAdditions, withoutDash } from '../core/libraries.js';
import { chai } from './assertions.js';
import { cookies } from './cookies.js';
import { withDynamicFilled } from './dynamic.js';
import { current, ENVIRONMENT_NAME, type PostmanInfo } from './info.js';
import { enterLegacy, installHas, postman } from './legacy.js';
import { jumpIfChosen } from './next-request.js';
import { pm, restartTestCount } from './pm.js';
import { editableRequest } from './request.js';
import { requireModule } from './require.js';
import { Response } from './response.js';
import { forgetChanges } from './scopes.js';

function install(): void {
  Object.assign(globalThis, { pm, postman, require: requireModule });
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

function importedName(): unknown {
  const name = pm.environment.get(ENVIRONMENT_NAME);
  if (name !== undefined) return name;
  const hint = `Give the environment a variable ${ENVIRONMENT_NAME} that holds its name.`;
  throw Object.assign(
    new Error('pm.environment.name is not supported where the environment has no name from Postman'),
    { hint },
  );
}

const offerShould = once(() => installShould(chai));

function enter(info: ScriptInfo): () => void {
  const { phase, stepName, iteration, iterationCount } = info;
  const { requestId, location = [], owner, environment } = info.postman ?? {};
  current.info = info.postman as PostmanInfo | undefined;
  if (!current.info?.isCollection) offerShould();
  forgetChanges();
  restartTestCount();
  Object.assign(pm.execution, { location: Object.defineProperty(location, 'current', { value: owner }) });
  defineLazily(pm.environment, { name: () => (environment ? environment.name : importedName()) });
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
      const editable = request && editableRequest(request, phase === 'before');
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
