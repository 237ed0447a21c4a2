import type { Script } from '../../flow/script.js';
import type { PostmanInfo } from '../../sandbox/guest/postman/info.js';
import { writtenName } from '../../run/step-record.js';
import type { ScriptContext } from './host.js';
import { Jumps } from './jumps.js';

const OLDER_SCOPES = /(?<![.\w$])(?:environment|globals)\b/;

/** What Postman tells a script about where it runs. */
export function postmanInfo(script: Script, { context, phase }: ScriptContext): PostmanInfo | undefined {
  const { flow, order } = context;
  if (flow.scriptApi !== 'postman') return undefined;
  const { id, path } = order instanceof Jumps ? order.current() : { id: undefined, path: [] };
  const key = phase === 'after' ? 'after' : 'before';
  const owner = path.findLast((step) =>
    step.kind === 'group'
      ? step.defaults?.[key]?.includes(script)
      : step.kind !== 'request' || step[key]?.includes(script),
  );
  // An environment in the config does not know what Postman called it.
  const isNameKnown = flow.scopes && !flow.variables.some(({ from }) => from === 'environment');
  return {
    isCollection: flow.scopes !== undefined,
    readsOlderScopes: flow.scopes !== undefined && OLDER_SCOPES.test(script.code),
    requestId: id,
    location: [flow.name, ...path.map(writtenName)],
    owner: owner ? writtenName(owner) : flow.name,
    environment: isNameKnown ? { name: flow.scopes?.environmentName } : undefined,
  };
}
