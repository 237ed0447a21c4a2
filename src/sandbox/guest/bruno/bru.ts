import type { ScriptCookie, ScriptInfo } from '../../calls.js';
import { ask } from '../core/host.js';
import { parseJson, toJson } from '../core/json.js';
import { lacking } from '../core/lazy.js';
import { timerGlobals } from '../core/tasks.js';
import { getVariable } from '../core/variables.js';
import { replaceIn } from '../postman/dynamic.js';
import { ROOT } from './require.js';
import { sendRequest } from './send-request.js';
import { accessorsOf, current, processVariable, scopedValue } from './variables.js';

type Callback = (error: unknown, value?: unknown) => void;

/** The jar's functions take a callback after their arguments, or else give a promise. */
function settling<Args extends unknown[]>(work: (...args: Args) => unknown): (...args: unknown[]) => unknown {
  return (...args) => {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as Callback) : undefined;
    const value = work(...(args as Args));
    return callback ? callback(null, value) : Promise.resolve(value);
  };
}

const cookiesAt = (url?: string): (ScriptCookie & { key: string })[] =>
  ask('cookies', { url: url && String(replaceIn(url)) }).map((cookie) => ({ ...cookie, key: cookie.name }));

const jar = {
  getCookies: settling(cookiesAt),
  getCookie: settling((url: string, name: string) => cookiesAt(url).find(({ key }) => key === name) ?? null),
  hasCookie: settling((url: string, name: string) => cookiesAt(url).some(({ key }) => key === name)),
  setCookie: settling((url: string, given: string | (ScriptCookie & { key: string }), value: string) => {
    const cookie = typeof given === 'string' ? { name: given, value } : { ...given, name: given.key };
    ask('setCookie', { url: String(replaceIn(url)), cookie });
  }),
  deleteCookie: settling((url: string, name: string) => ask('removeCookies', { url: String(replaceIn(url)), name })),
  deleteCookies: settling((url: string) => ask('removeCookies', { url: String(replaceIn(url)) })),
};

const cookies = {
  jar: () => jar,
  get: (name: string) => cookiesAt().find(({ key }) => key === name)?.value,
  has: (name: string, value?: string) =>
    cookiesAt().some((each) => each.key === name && (value ?? each.value) === each.value),
  all: () => cookiesAt(),
  count: () => cookiesAt().length,
  toObject: () => Object.fromEntries(cookiesAt().map(({ key, value }) => [key, value])),
};

function setNextRequest(step?: string | null): void {
  if (step !== undefined) ask('steer', { kind: 'jump', takesFirst: true, step: step === null ? null : String(step) });
}

const lasting = {
  ...accessorsOf('', 'local'),
  ...accessorsOf('Env', 'environment'),
  ...accessorsOf('Collection', 'collection'),
  ...accessorsOf('GlobalEnv', 'globals'),
  getFolderVar: (name: string) => scopedValue(current.request.folderVars, name),
  getRequestVar: (name: string) => scopedValue(current.request.requestVars, name),
  getProcessEnv: processVariable,
  getEnvName: () => getVariable('__name__'),
  getCollectionName: () => current.collectionName,
  interpolate: replaceIn,
  cwd: () => ROOT,
  isSafeMode: () => true,
  sleep: (delay: number) => new Promise((resolve) => timerGlobals.setTimeout(resolve, delay)),
  setNextRequest,
  sendRequest,
  cookies,
  utils: { minifyJson: (json: unknown) => toJson(typeof json === 'string' ? parseJson(json) : json) },
  // These only draw in Bruno's app.
  visualize() {},
  clearVisualizations() {},
};

const UNSUPPORTED = [
  'runRequest',
  'getTestResults',
  'getAssertionResults',
  'getSecretVar',
  'getOauth2CredentialVar',
  'resetOauth2Credential',
];

export function bruFor({ iteration, iterationCount }: ScriptInfo): object {
  const runner = {
    setNextRequest,
    skipRequest: () => ask('steer', { kind: 'skipThis' }),
    stopExecution: () => setNextRequest(null),
    iterationIndex: iteration,
    totalIterations: iterationCount,
    iterationData: {
      get: (name: string) => getVariable(name, 'data'),
      has: (name: string) => getVariable(name, 'data') !== undefined,
    },
  };
  return lacking({ ...lasting, runner }, 'bru.', UNSUPPORTED);
}
