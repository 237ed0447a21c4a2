import { checkHeader, checkMethod } from '../../http/headers.js';
import { parseRequestUrl } from '../../http/request-url.js';
import type { ScriptRequest } from '../../sandbox/calls.js';
import type { PreparedRequest } from '../request/build.js';
import type { Exchange } from './host.js';
import { changedMessage, shownRequest } from './messages.js';

/** A request whose templates are filled, for `before` scripts to change. */
export class BuiltRequest implements Exchange {
  constructor(public prepared: PreparedRequest) {}

  request(): ScriptRequest {
    return shownRequest(this.prepared.request);
  }

  changeRequest(changed: ScriptRequest): void {
    // Checked now, so that the fault is the script's.
    checkMethod(changed.method);
    parseRequestUrl(changed.url);
    changed.headers.forEach(checkHeader);
    const { request, files } = this.prepared;
    const message = changedMessage(request, { ...changed, method: changed.method.toUpperCase() });
    const replaced = message.body === request.body ? {} : { body: undefined, parts: undefined };
    this.prepared = { request: { ...request, ...message }, files: { ...files, ...replaced } };
  }
}
