import type { SideRequest } from '../../calls.js';
import { asText } from '../core/console.js';
import { shielded } from '../core/own-json.js';
import { send } from '../core/tasks.js';
import { Body } from './body.js';
import { settle, type Callback } from './callback.js';
import { listFor } from './cookies.js';
import { withWrittenFilled } from './dynamic.js';
import { List } from './list.js';
import { flatten, Request, type RequestDefinition } from './request.js';
import { Response } from './response.js';

type Definition = RequestDefinition & { auth?: { type?: string } & Record<string, unknown> };

function authOf({ auth }: Definition): SideRequest['auth'] {
  const kind = auth?.type;
  if (!auth || kind === undefined || kind === 'noauth') return undefined;
  const fields = new List('=', auth[kind]);
  const field = (name: string): string => asText(fields.get(name));
  if (kind === 'bearer') return { kind, token: field('token') };
  if (kind === 'oauth2' && field('addTokenTo') !== 'queryParams')
    return { kind: 'bearer', token: field('accessToken') };
  if (kind === 'basic' || kind === 'digest') return { kind, username: field('username'), password: field('password') };
  throw new Error(`The auth type ${kind} is not supported in pm.sendRequest`);
}

function partsOf({ body }: Definition): SideRequest['parts'] {
  const { mode, formdata } = new Body(body);
  if (mode !== 'formdata') return undefined;
  if (formdata?.enabled().some((part) => 'src' in part)) throw new Error('Files are not supported in pm.sendRequest');
  return formdata?.pairs();
}

export function sendRequest(given: unknown, callback?: Callback): Promise<unknown> | undefined {
  if (!given) return settle(callback, Promise.reject(new Error('pm.sendRequest was given nothing to request')));
  const written = given instanceof Request ? (JSON.parse(JSON.stringify(shielded(given))) as unknown) : given;
  const definition = withWrittenFilled(
    (typeof written === 'object' && written && 'url' in written ? written : { url: written }) as Definition,
  );
  const request = { ...flatten(definition), parts: partsOf(definition), auth: authOf(definition) };
  // Create the error here, so that its stack has the script's line.
  const failure = new Error();
  const outcome = send(request).then(({ response, error }) => {
    if (response) return new Response(response, () => response.body);
    throw Object.assign(failure, { message: error });
  });
  if (typeof callback !== 'function') return outcome;
  const history = (): object => ({ cookies: listFor(request.url) });
  return settle((error, response) => callback(error, response, ...(error ? [] : [history()])), outcome);
}
