import type { WrittenAuth } from '../../flow/request/auth.js';
import { Written, type WrittenTemplate } from '../../flow/written.js';
import type { Auth } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';
import { scopeOf } from '../../run/scope.js';
import { requiredText, valueRulesOf } from './parameters.js';
import { isKeyAsUserName } from '../../secrets/credential-signs.js';
import { urlOf } from './url.js';

const CREDENTIAL = /^(password|token|clientSecret|consumerSecret|tokenSecret|secretAccessKey|sessionToken)$/;

export async function authOf(written: WrittenAuth | undefined, context: FlowContext): Promise<Auth | undefined> {
  if (written === undefined || written === 'none') return undefined;
  const scope = scopeOf(context);
  const [[kind, given]] = Object.entries(written) as [
    [Auth['kind'], WrittenTemplate | Record<string, WrittenTemplate | string>],
  ];
  const rules = { ...valueRulesOf(context.flow), isCredential: true };
  const textOf = (key: string, field: WrittenTemplate): Promise<string> =>
    key === 'tokenUrl'
      ? urlOf(field, scope, rules)
      : requiredText(field, scope, kind === 'bearer' ? 'the bearer token' : `"${key}" of "${kind}"`, rules);
  const auth: Record<string, string> = { kind };
  for (const [key, field] of Object.entries(given instanceof Written ? { token: given } : given)) {
    const value = typeof field === 'string' ? field : await textOf(key, field);
    if (CREDENTIAL.test(key)) context.run.secrets.infer(key, value);
    auth[key] = value;
  }
  const { username = '', password = '' } = auth;
  if (kind === 'basic' && isKeyAsUserName(username, password)) context.run.secrets.infer('token', username);
  return auth as unknown as Auth;
}
