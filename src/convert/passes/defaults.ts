import { Pairs, type Field, type Fields } from '../draft/fields.js';
import { flattened, type DraftFlow } from '../draft/flow.js';
import type { DraftStep, Request } from '../draft/step.js';
import { yamlLines } from '../write/yaml.js';
import { mostCommon } from './most-common.js';
import { takeUsualHeaders } from './usual-headers.js';

const SHARED_SETTINGS = ['followRedirects', 'tls', 'cookies', 'timeout', 'allowErrorStatus'];

/** The client works these out for each request, so a recorded value would be stale. */
const COMPUTED_HEADERS = ['content-length', 'transfer-encoding'];

const spelling = (field: Field | undefined): string => (field === undefined ? '' : yamlLines({ field }).join('\n'));

const authSpelling = ({ auth }: Request): string => (typeof auth === 'object' ? JSON.stringify(auth) : '');

/** Says once, in the `defaults` of the flow or of a group, what the requests have in common. */
export function extractDefaults(flow: DraftFlow): void {
  const all = flow.allSteps;
  for (const { request } of all) for (const name of COMPUTED_HEADERS) request?.headers.remove(name);
  // Other kinds of step may read `defaults` too.
  if (all.every((step) => step.request ?? step.steps ?? step.keys.wait)) hoist(flow, { auth: '', headers: [] });
}

/** What the `defaults` around a flow or a group already say: the auth's spelling, and the headers' names. */
interface Around {
  auth: string;
  headers: string[];
}

function hoist({ steps: own = [], defaults }: { steps?: DraftStep[]; defaults: Fields }, around: Around): void {
  const inherited = around.auth;
  const steps = flattened(own).filter((step) => step.request);
  const requests = steps.flatMap((step) => step.request ?? []);
  let usual = inherited;
  const headers = [...around.headers];
  if (requests.length > 1) {
    // A step's `auth` would remove this header from the defaults.
    const hasAuth = inherited !== '' || requests.some(({ auth }) => auth);
    // A request without a body sends only a Content-Type of its own.
    const needsOwnType = requests.some(
      ({ body, headers: own }) => Object.keys(body).length === 0 && own.get('content-type'),
    );
    const unshared = [...headers, ...(hasAuth ? ['authorization'] : []), ...(needsOwnType ? ['content-type'] : [])];
    const shared = defaults.headers ? [] : takeUsualHeaders(steps, unshared);
    if (shared.length > 0) defaults.headers = new Pairs(shared);
    headers.push(...shared.map(({ name }) => name.start.toLowerCase()));
    usual = usualAuth(requests) ?? inherited;
    const { auth } = requests.find((request) => authSpelling(request) === usual) ?? {};
    if (usual !== inherited && typeof auth === 'object') defaults.auth = { ...auth };
    for (const key of SHARED_SETTINGS) defaults[key] = sharedSetting(steps, key) ?? defaults[key];
  }
  for (const step of own) {
    const { request } = step;
    if (!request) hoist(step, { auth: usual, headers });
    else if (authSpelling(request) === usual) request.auth = usual === '' ? request.auth : undefined;
    else if (!request.headers.get('authorization')) request.auth ??= 'none';
  }
}

/** The auth of most requests; the others, such as a login, then say their own or `none`. */
function usualAuth(requests: Request[]): string | undefined {
  const spellings = requests.map(authSpelling);
  const usual = mostCommon(spellings);
  return usual && spellings.filter((each) => each === usual).length * 2 > requests.length ? usual : undefined;
}

function sharedSetting(steps: DraftStep[], key: string): Field | undefined {
  const value = steps[0]?.keys[key];
  const wanted = spelling(value);
  if (value === undefined || steps.some(({ keys }) => spelling(keys[key]) !== wanted)) return undefined;
  for (const { keys } of steps) keys[key] = undefined;
  return value;
}
