import { createHash, createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { guarded, reply, tryPatterns, type Pattern } from '../patterns/pattern.js';
import { run } from '../support/command.js';
import { filesOf } from '../support/docs.js';
import { serve, type Received } from '../support/server.js';

const recipes = filesOf('docs/recipes.md');
const env = { PASSWORD: 'p&ss w+rd', WEBHOOK_SECRET: 'signing-key-1' };
const PRICES = 'sku,price\nA-1,25\n';
const CODE = 'a/b+c';

const formOf = ({ body }: Received) => new URLSearchParams(body);
const html = (markup: string, headers = {}) => reply(200, markup, { 'content-type': 'text/html', ...headers });
const events = (...data: unknown[]) =>
  reply(200, data.map((item) => `data: ${typeof item === 'string' ? item : JSON.stringify(item)}\n\n`).join(''), {
    'content-type': 'text/event-stream',
  });

/** The challenges that the provider was sent, and the URLs that were registered for webhooks. */
const challenges = new Set<string | null>();
const hooks = new Map<string, string>();
const baseOf = ({ url }: Received) => url.split('/')[1];

function authorize(state?: string): Pattern['routes'][string] {
  return (request, response) => {
    const { query, headers } = request;
    if (headers.cookie !== 'sso=ada' || query.get('code_challenge_method') !== 'S256')
      return reply(400)(request, response);
    challenges.add(query.get('code_challenge'));
    const answer = new URLSearchParams({ code: CODE, state: state ?? String(query.get('state')) });
    return reply(302, '', { location: `${query.get('redirect_uri')}?${answer}` })(request, response);
  };
}

function placeOrder(key: string) {
  return async (request: Received) => {
    const body = JSON.stringify({ type: 'order.created', orderId: 7 });
    const headers = {
      'content-type': 'application/json',
      'x-signature': createHmac('sha256', key).update(body).digest('hex'),
    };
    await fetch(String(hooks.get(baseOf(request))), { method: 'POST', headers, body });
    return { id: 7 };
  };
}

const page = (ids: number[], nextCursor: string | null) => ({
  books: ids.map((id) => ({ id })),
  ...(nextCursor && { nextCursor }),
  hasMore: nextCursor !== null,
  total: 3,
});
const exportStates = ['queued', 'done'];

/** For each recipe's flow: a service that works, and a bug that the flow must catch. */
const services: Record<string, Omit<Pattern, 'flow'>> = {
  'profile.flow.yaml': {
    routes: { 'POST /login': { access_token: 'granted' }, 'GET /me': guarded('granted', { email: 'ada@example.com' }) },
    bug: { 'GET /me': guarded('granted', { email: 'bob@example.com' }) },
    caughtBy: '$.email ==',
    received: (requests) =>
      expect(requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined, 'Bearer granted']),
  },
  'session.flow.yaml': {
    routes: {
      'GET /sign-in': html('<form><input name=csrf value="t&amp;1"></form>'),
      'POST /sign-in': html('', { 'set-cookie': 'sid=1; Path=/' }),
      'GET /account': (request, response) =>
        html(request.headers.cookie === 'sid=1' ? '<h1>Hello, Ada</h1>' : '<h1>Sign in</h1>')(request, response),
    },
    bug: { 'POST /sign-in': html('<h1>Sign in</h1>') },
    caughtBy: 'css("h1")',
    received: ([, post]) =>
      expect(Object.fromEntries(formOf(post))).toMatchObject({ csrf: 't&1', password: env.PASSWORD }),
  },
  'pkce.flow.yaml': {
    routes: {
      'POST /oauth/login': reply(200, {}, { 'set-cookie': 'sso=ada; Path=/' }),
      'GET /oauth/authorize': authorize(),
      'POST /oauth/token': (request, response) => {
        const form = formOf(request);
        const challenge = createHash('sha256')
          .update(String(form.get('code_verifier')))
          .digest('base64url');
        const isValid = form.get('code') === CODE && challenges.has(challenge);
        return isValid ? { access_token: 'granted' } : reply(400)(request, response);
      },
      'GET /me': guarded('granted', {}),
    },
    bug: { 'GET /oauth/authorize': authorize('another') },
    caughtBy: 'contains "state=',
  },
  'pages.flow.yaml': {
    routes: { 'GET /books': ({ query }) => (query.has('after') ? page([3], null) : page([1, 2], 'c=2')) },
    bug: { 'GET /books': ({ query }) => (query.has('after') ? page([], null) : page([1, 2], 'c=2')) },
    caughtBy: '== total',
    received: (requests) => expect(requests.map(({ query }) => query.get('after'))).toEqual([null, 'c=2']),
  },
  'export.flow.yaml': {
    routes: { 'POST /exports': reply(202, { id: 4 }), 'GET /exports/4': () => ({ state: exportStates.shift() }) },
    bug: { 'POST /exports': reply(200, { id: 4 }) },
    caughtBy: 'status == 202',
    received: (requests) => expect(requests).toHaveLength(3),
  },
  'upload.flow.yaml': {
    routes: {
      'POST /documents': ({ body }) => ({ id: 5, filename: /filename="(.*?)"/.exec(body)?.[1] }),
      'PUT /documents/5/content': {},
      'DELETE /documents/5': {},
    },
    bug: { 'POST /documents': { id: 5, filename: 'upload.bin' } },
    caughtBy: '$.filename',
    received([form, put, removal]) {
      expect(form.body).toContain(PRICES);
      expect([put.body, put.headers['content-type'], removal.method]).toEqual([
        PRICES,
        expect.stringContaining('text/csv'),
        'DELETE',
      ]);
    },
  },
  'webhook.flow.yaml': {
    routes: {
      'POST /webhooks': (request) => ({ count: hooks.set(baseOf(request), JSON.parse(request.body).url).size }),
      'POST /orders': placeOrder(env.WEBHOOK_SECRET),
    },
    bug: { 'POST /orders': placeOrder('an old key') },
    caughtBy: 'hmacSha256',
  },
  'chat.flow.yaml': {
    routes: { 'POST /chat': events({ delta: 'Hel' }, { delta: 'lo' }, { finishReason: 'stop' }, '[DONE]') },
    bug: { 'POST /chat': events({ finishReason: 'stop' }, '[DONE]') },
    caughtBy: 'data.delta',
  },
};

tryPatterns(
  Object.fromEntries(Object.entries(services).map(([name, service]) => [name, { ...service, flow: recipes[name] }])),
  { files: { 'login.yaml': recipes['login.yaml'], 'prices.csv': PRICES }, env },
);

test.each([
  [12.5, 0],
  [13, 1],
])('the monorepo recipe, with an invoice of %d, exits with %d', async (amount, exitCode) => {
  const web = await serve(() => ({ id: 7, total: 12.5 }));
  const billing = await serve(() => ({ amount }));
  const { code, text } = await run({
    'stepgate.yaml': recipes['stepgate.yaml']
      .replace('http://localhost:3001', web.url)
      .replace('http://localhost:3002', billing.url),
    'invoice.flow.yaml': recipes['invoice.flow.yaml'],
  });
  expect(code, text).toBe(exitCode);
  expect([web, billing].map(({ requests }) => requests.map(({ url }) => url))).toEqual([['/orders'], ['/invoices/7']]);
});

test('no recipe is left untried', () => {
  const flows = Object.keys(recipes).filter((name) => name.includes('.flow.'));
  expect(flows).toEqual([...Object.keys(services), 'invoice.flow.yaml']);
});
