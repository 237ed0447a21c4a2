import type { ScriptInfo } from '../../calls.js';

export type PostmanInfo = NonNullable<ScriptInfo['postman']> & {
  /** The flow has `scopes`, as a collection's does. Its scripts get nothing that Newman's lack. */
  isCollection: boolean;
  /** The script names the older `environment` or `globals`. */
  readsOlderScopes: boolean;
};

/** The variable in which an imported environment keeps the name that it had in Postman. */
export const ENVIRONMENT_NAME = '__name__';

/** Of the script that is running. */
export const current: { info?: PostmanInfo } = {};
