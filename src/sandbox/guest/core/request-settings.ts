import type { ScriptRequest } from '../../calls.js';

/** A request that is still to be built, with the settings that its scripts have chosen. */
export interface RequestWithSettings extends ScriptRequest {
  timeoutMs?: number;
  followRedirects?: boolean;
}
