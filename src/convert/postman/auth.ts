import type { DataNode } from '../../data/data-node.js';
import type { ReadAt } from '../draft/placeholders.js';
import type { Auth, DraftStep, Request } from '../draft/step.js';
import { text, type Text } from '../draft/text.js';

/** The settings of one kind of auth: a list of keys and values in version 2.1, a map before. */
class Settings {
  constructor(
    private readonly node: DataNode,
    private readonly read: ReadAt,
  ) {}

  at(key: string): DataNode {
    return this.node.items.findLast((item) => item.get('key').text === key)?.get('value') ?? this.node.get(key);
  }

  text(key: string): Text {
    return this.read(this.at(key));
  }

  optional(key: string): Text | undefined {
    return this.at(key).filled ? this.text(key) : undefined;
  }
}

export function readAuth(node: DataNode, request: Request, step: DraftStep, read: ReadAt): void {
  const type = node.get('type').text;
  const settings = new Settings(node.get(type), read);
  const leaveOut = (what: string): undefined =>
    void step.note(node, `${what} is left out: add "auth", or sign in a script`);
  const auth = authOf(type, settings, request, leaveOut);
  if (!auth) return;
  // In Postman the auth wins over a written header, and in a flow the header would.
  request.headers.remove('authorization');
  request.auth = auth;
}

function authOf(
  type: string,
  settings: Settings,
  request: Request,
  leaveOut: (what: string) => undefined,
): Auth | undefined {
  switch (type) {
    case 'noauth':
      return undefined;
    case 'basic':
    case 'digest':
      return { [type]: { username: settings.text('username'), password: settings.text('password') } };
    case 'bearer':
      return settings.at('token').filled ? { bearer: settings.text('token') } : undefined;
    case 'apikey':
      return addParameter(request, settings.at('in').text === 'query', settings.text('key'), settings.text('value'));
    case 'oauth1':
      return oauth1(settings) ?? leaveOut(`OAuth 1 with ${settings.at('signatureMethod').text}`);
    case 'oauth2':
      if (settings.at('accessToken').filled) return savedToken(settings, request);
      return grant(settings) ?? leaveOut('OAuth 2 without a saved token');
    case 'awsv4':
      return {
        aws: {
          accessKeyId: settings.text('accessKey'),
          secretAccessKey: settings.text('secretKey'),
          sessionToken: settings.optional('sessionToken'),
          region: settings.optional('region') ?? text('us-east-1'),
          service: settings.optional('service') ?? text('execute-api'),
        },
      };
    default:
      return leaveOut(`The authentication "${type}"`);
  }
}

function addParameter(request: Request, inQuery: boolean, name: Text, value: Text): undefined {
  if (name.constant === '') return;
  const pairs = inQuery ? request.query : request.headers;
  if (name.constant) pairs.remove(name.constant);
  pairs.list.push({ name, value, credential: true });
}

function oauth1(settings: Settings): Auth | undefined {
  const method = settings.at('signatureMethod').text || 'HMAC-SHA1';
  if (!/^(HMAC-SHA(1|256)|PLAINTEXT)$/.test(method)) return undefined;
  return {
    oauth1: {
      consumerKey: settings.text('consumerKey'),
      consumerSecret: settings.text('consumerSecret'),
      token: settings.optional('token'),
      tokenSecret: settings.optional('tokenSecret'),
      signatureMethod: method === 'HMAC-SHA1' ? undefined : text(method),
      realm: settings.optional('realm'),
      placement: settings.at('addParamsToHeader').flag ? undefined : text('query'),
    },
  };
}

function savedToken(settings: Settings, request: Request): Auth | undefined {
  const token = settings.text('accessToken');
  if (settings.at('addTokenTo').text === 'queryParams') return addParameter(request, true, text('access_token'), token);
  const prefix = settings.at('headerPrefix').exists ? settings.at('headerPrefix').text.trim() : 'Bearer';
  if (prefix === 'Bearer') return { bearer: token };
  return addParameter(request, false, text('Authorization'), text(prefix && `${prefix} `, token));
}

/** The grants that need no person. */
function grant(settings: Settings): Auth | undefined {
  const kind = settings.at('grant_type').text;
  const tokenUrl = settings.optional('accessTokenUrl');
  if (!tokenUrl || !/^(client|password)_credentials$/.test(kind)) return undefined;
  const login =
    kind === 'password_credentials' ? { username: settings.text('username'), password: settings.text('password') } : {};
  return {
    oauth2: {
      tokenUrl,
      clientId: settings.optional('clientId'),
      clientSecret: settings.optional('clientSecret'),
      ...login,
      scope: settings.optional('scope'),
      clientAuth: settings.at('client_authentication').text === 'body' ? text('body') : undefined,
    },
  };
}
