import type { DataNode } from '../../data/data-node.js';
import { setGraphqlBody } from '../draft/graphql.js';
import { setPastedBody } from '../draft/media.js';
import { pairsAt } from '../draft/pairs.js';
import type { ReadAt } from '../draft/placeholders.js';
import { draftRequest, type DraftStep, type Request } from '../draft/step.js';
import { text, unescapedUrl, type Text } from '../draft/text.js';

export function readRequest(node: DataNode, step: DraftStep, read: ReadAt): Request {
  const url = node.get('url');
  const request = draftRequest(
    node.get('method').text,
    unescapedUrl(read(url, url.text.trim())),
    pairsAt(node.get('headers'), read),
  );
  if (!url.filled) step.lose(node, 'The request has no URL');
  if (!/[?]/.test(url.text)) request.query = pairsAt(node.get('args'), read);
  else if (node.get('args').filled) step.note(node.get('args'), '"args" is left out: the URL has a query of its own');
  readBody(node, request, step, read);
  readAuth(node.get('auth'), request, step, read);
  return request;
}

function readBody(node: DataNode, request: Request, step: DraftStep, read: ReadAt): void {
  const body = [node.get('body'), node.get('data')].find(({ text }) => text !== '');
  const [form, multipart, graphql] = [node.get('form'), node.get('multipart_form'), node.get('graphql_body')];
  if (graphql.get('query').filled) setGraphqlBody(request, graphql, read);
  else if (body) setPastedBody(request, read(body));
  else if (form.filled) request.body = { form: pairsAt(form, read) };
  else if (multipart.filled) {
    const isFile = (part: DataNode): boolean =>
      part.either('filename', 'file_name', 'file_id').filled || part.get('type').text === 'file';
    request.headers.remove('content-type');
    request.body = { multipart: pairsAt(multipart, read) };
    for (const part of multipart.items.filter(isFile)) step.lose(part, 'The export does not hold the uploaded file');
  } else if (node.get('binary_body').filled)
    step.lose(node.get('binary_body'), 'The export does not hold the binary body');
}

export function readAuth(auth: DataNode, request: Request, step: DraftStep, read: ReadAt): void {
  const field = (key: string): Text => read(auth.get(key));
  const unlessEmpty = (key: string): Text | undefined => (auth.get(key).filled ? field(key) : undefined);
  const type = auth.get('auth_type').text.replace('_', '') || (auth.get('username').filled ? 'basic' : 'none');
  if (type === 'basic') request.auth = { basic: { username: field('username'), password: field('password') } };
  else if (type === 'oauth1') {
    const oauth1 = {
      consumerKey: field('consumer_key'),
      consumerSecret: field('consumer_secret'),
      token: unlessEmpty('access_token'),
      tokenSecret: unlessEmpty('token_secret'),
      placement: /query/.test(auth.get('signature_type').text) ? text('query') : undefined,
    };
    request.auth = { oauth1 };
  } else if (type === 'oauth2' && auth.get('access_token').filled) {
    if (/query|url/.test(auth.get('token_location').text)) request.query.add('access_token', field('access_token'));
    else request.auth = { bearer: field('access_token') };
  } else if (type !== 'none')
    step.note(auth, `The authentication "${auth.get('auth_type').text}" is left out: add "auth" or "tls"`);
}
