import type { DataNode } from '../../data/data-node.js';
import type { ReadAt } from '../draft/placeholders.js';
import type { Auth, DraftStep, Request } from '../draft/step.js';
import { text, type Text } from '../draft/text.js';

export function readAuth(node: DataNode, request: Request, step: DraftStep, read: ReadAt): void {
  const type = node.get('type').text;
  const field = (key: string): Text => read(node.get(key));
  const optional = (at: DataNode): Text | undefined => (at.filled ? read(at) : undefined);
  const setHeader = (name: Text, value: Text): void => {
    if (name.constant) request.headers.remove(name.constant);
    request.headers.list.push({ name, value, credential: type === 'apikey' });
  };
  const use = (auth: Auth | undefined): void => {
    if (!auth) return step.note(node, `This "${type}" authentication is left out: add "auth", or sign in a script`);
    // In Bruno the auth wins over a written header, and in a flow the header would.
    request.headers.remove('authorization');
    request.auth = auth;
  };
  switch (type) {
    case '':
    case 'none':
      return;
    case 'bearer':
      // As a header, scripts see it and its token may be empty, both as in Bruno.
      return setHeader(text('Authorization'), text('Bearer ', field('token')));
    case 'basic':
    case 'digest':
      return use({ [type]: { username: field('username'), password: field('password') } });
    case 'apikey':
      if (!node.get('key').filled) return;
      if (node.get('placement').text === 'header') return setHeader(field('key'), field('value'));
      if (node.get('placement').text.startsWith('query') && request.url.start.includes(':'))
        return void request.query.list.push({ name: field('key'), value: field('value'), credential: true });
      return step.note(
        node,
        "Bruno's CLI does not send this API key, so it is left out: put it in the URL or a header",
      );
    case 'awsv4':
      return use({
        aws: {
          accessKeyId: field('accessKeyId'),
          secretAccessKey: field('secretAccessKey'),
          sessionToken: optional(node.get('sessionToken')),
          region: optional(node.get('region')) ?? text('us-east-1'),
          service: optional(node.get('service')) ?? text('execute-api'),
        },
      });
    case 'oauth1': {
      const method = node.get('signatureMethod').text || 'HMAC-SHA1';
      const oauth1 = {
        consumerKey: field('consumerKey'),
        consumerSecret: field('consumerSecret'),
        token: optional(node.get('accessToken')),
        tokenSecret: optional(node.either('accessTokenSecret', 'tokenSecret')),
        signatureMethod: text(method),
        realm: optional(node.get('realm')),
        placement: node.get('placement').text === 'query' ? text('query') : undefined,
      };
      return use(/^(HMAC-SHA(1|256)|PLAINTEXT)$/.test(method) ? { oauth1 } : undefined);
    }
    case 'oauth2':
      return use(grantOf(node, optional));
    default:
      return use(undefined);
  }
}

/** The grants that need no person. OpenCollection nests the settings that a .bru file has side by side. */
function grantOf(node: DataNode, optional: (at: DataNode) => Text | undefined): Auth | undefined {
  const grant = node.either('flow', 'grantType').text;
  const client = node.has('credentials') ? node.get('credentials') : node;
  const owner = node.has('resourceOwner') ? node.get('resourceOwner') : node;
  const tokenUrl = optional(node.get('accessTokenUrl'));
  if (!tokenUrl || !/client_credentials|password/.test(grant)) return undefined;
  const hasOwner = grant.includes('password');
  return {
    oauth2: {
      tokenUrl,
      clientId: optional(client.get('clientId')),
      clientSecret: optional(client.get('clientSecret')),
      username: hasOwner ? optional(owner.get('username')) : undefined,
      password: hasOwner ? optional(owner.get('password')) : undefined,
      scope: optional(node.get('scope')),
      clientAuth:
        client.either('placement', 'credentialsPlacement').text === 'basic_auth_header' ? undefined : text('body'),
    },
  };
}
