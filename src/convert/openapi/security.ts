import type { DataNode } from '../../data/data-node.js';
import type { Auth } from '../draft/step.js';
import { secret, text, type Text } from '../draft/text.js';
import { constantCase } from '../names.js';
import { addCookie } from './parameters.js';
import type { OperationDraft } from './operation-draft.js';

/** Sends the first of the operation's ways to authenticate that a flow can spell, with its values as secrets. */
export function addSecurity(target: OperationDraft): void {
  const { document, operation, step } = target;
  const { root, references } = document;
  const ways = (operation.node.has('security') ? operation.node : root).get('security').items;
  const defined = root.has('securityDefinitions')
    ? root.get('securityDefinitions')
    : root.get('components', 'securitySchemes');
  const schemeOf = (requirement: DataNode): DataNode =>
    references.resolve(references.resolve(defined).get(requirement.key));
  const isKnown = (requirement: DataNode): boolean =>
    /^(apiKey|basic|http|oauth2|openIdConnect)$/i.test(schemeOf(requirement).get('type').text);
  const way = ways.find(({ members }) => members.every(isKnown)) ?? ways[0];
  for (const requirement of way?.members ?? []) {
    const scheme = schemeOf(requirement);
    if (isKnown(requirement)) apply(scheme, requirement, target);
    else if (scheme.get('type').text === 'mutualTLS') step.note(scheme, 'It needs a client certificate: set "tls"');
    else step.note(requirement, `The security scheme "${requirement.key}" is not defined in a known way: set "auth"`);
  }
}

function apply(scheme: DataNode, requirement: DataNode, { request, step }: OperationDraft): void {
  const named = (suffix: string): Text => text(secret(secretName(requirement.key, suffix)));
  const type = scheme.get('type').text.toLowerCase();
  if (type === 'apikey') {
    const [name, place] = [scheme.get('name').text, scheme.get('in').text.toLowerCase()];
    if (place === 'cookie') addCookie(request, name, named('KEY'));
    else (place === 'query' ? request.query : request.headers).add(name, named('KEY'), true);
  } else if (request.auth ?? request.headers.get('authorization')) {
    step.note(requirement, `"${requirement.key}" is not sent: another scheme takes the Authorization header`);
  } else {
    const kind = type === 'http' ? scheme.get('scheme').text : type;
    const auth = authOf(kind.toLowerCase(), scheme, requirement, named);
    if (auth) request.auth = auth;
    else request.headers.add('Authorization', text(`${kind} `, named('TOKEN')));
  }
}

function authOf(
  kind: string,
  scheme: DataNode,
  requirement: DataNode,
  named: (suffix: string) => Text,
): Auth | undefined {
  if (kind === 'basic' || kind === 'digest')
    return { [kind]: { username: named('USERNAME'), password: named('PASSWORD') } };
  const grant = scheme.get('flow').text === 'application' ? scheme : scheme.get('flows', 'clientCredentials');
  const tokenUrl = grant.get('tokenUrl').text;
  const scope = requirement.items.map((item) => item.text).join(' ');
  const passwordGrant = scheme.get('flow').text === 'password' ? scheme : scheme.get('flows', 'password');
  const loginUrl = passwordGrant.get('tokenUrl').text;
  if (!tokenUrl && loginUrl) {
    const user = { username: named('USERNAME'), password: named('PASSWORD') };
    return { oauth2: { tokenUrl: text(loginUrl), ...user, scope: scope ? text(scope) : undefined } };
  }
  // The other grants need a person, who brings the token.
  if (!tokenUrl) return /^(bearer|oauth2|openidconnect|)$/.test(kind) ? { bearer: named('TOKEN') } : undefined;
  return {
    oauth2: {
      tokenUrl: text(tokenUrl),
      clientId: named('CLIENT_ID'),
      clientSecret: named('CLIENT_SECRET'),
      scope: scope ? text(scope) : undefined,
    },
  };
}

/** With a suffix, a scheme called `user` or `path` cannot pick up the environment variable of that name. */
function secretName(scheme: string, suffix: string): string {
  const name = constantCase(scheme);
  return /^(KEY|TOKEN)$/.test(suffix) && /KEY|TOKEN|SECRET/.test(name) ? name : `${name}_${suffix}`;
}
