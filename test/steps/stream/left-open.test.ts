import { expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { runCases } from '../../support/flows.js';
import { serve } from '../../support/server.js';
import { startShop } from '../grpc/shop.js';

const has = (text: string) => expect.stringContaining(text);
const sockets = new WebSocketServer({ noServer: true });
let session;
let attempts = 0;

const app = await serve((request, response) => {
  if (request.url === '/logout') return session.once('close', () => response.end()).close(4401);
  if (request.url === '/page') return response.end('<html>\n');
  response.setHeader('content-type', 'text/event-stream');
  response.end('event: next\ndata: {"errors":[{"message":"no such field"}]}\n\n');
});
app.server.on('upgrade', (request, stream, head) =>
  sockets.handleUpgrade(request, stream, head, (socket) => {
    socket.on('error', () => undefined);
    if (request.url === '/crash' || (request.url === '/second' && attempts++ === 0)) return socket.close(1011);
    if (request.url === '/session') session = socket;
    socket.send('hello', () => request.url === '/hang-up' && stream.end());
  }),
);

test('a channel that goes wrong fails the step that opened it, unless a step has judged it', async () => {
  const shop = await startShop();
  const open = (path: string) => `{ websocket: ${path}, channel: c }`;
  const call = `- { grpc: "${shop.url}/shop.v1.Orders/Count", json: { then_code: 7 }, channel: c }`;
  const { failures, stepsOf, report } = await runCases(
    {
      crash: `- ${open('/crash')}`,
      nested: `- { steps: [${open('/crash')}] }`,
      page: '- { get: /page, stream: { channel: c } }',
      errors: '- { post: /graphql, graphql: "subscription { a }", stream: { channel: c } }',
      unstreamed: '- { post: /graphql, graphql: "subscription { a }" }',
      refused: call,
      replaced: `- { forEach: [1, 2], grpc: "${shop.url}/shop.v1.Orders/Chat", json: { id: 1 }, channel: c }`,
      expected: `${call}\n- wait: 500ms\n- { close: c, assert: [status == "PERMISSION_DENIED"] }`,
      closedInCleanup: `- ${open('/crash')}\ncleanup:\n- { close: c, assert: [status == 1011] }`,
      brokenByCleanup: `- ${open('/session')}\n- receive: c\ncleanup:\n- post: /logout`,
      hangUp: `- ${open('/hang-up')}\n- receive: c\n- wait: 100ms`,
      retried: `- { retry: { attempts: 2 }, steps: [${open('/second')}, { receive: c }] }`,
    },
    { baseUrl: app.url, args: ['--concurrency', '20'] },
  );
  expect(failures).toEqual({
    ...{ nested: '', replaced: '', expected: '', closedInCleanup: '', brokenByCleanup: '', hangUp: '', retried: '' },
    crash: has(
      '3: The channel "c" failed after this step had opened it. The server closed the connection with code 1011',
    ),
    page: has('Line 1 of the stream is not JSON'),
    errors: has('no such field'),
    unstreamed: has('Add "stream: true"'),
    refused: has('The call ended with PERMISSION_DENIED'),
  });
  const failed = report.flows.filter(({ status }) => status === 'failed').map(({ name }) => name);
  expect(failed.sort()).toEqual(['crash', 'errors', 'nested', 'page', 'refused', 'unstreamed']);
  expect(stepsOf.nested[0].steps?.[0].error?.message).toContain('code 1011');
  expect(stepsOf.expected[2].response).toMatchObject({ status: 7, statusText: 'PERMISSION_DENIED' });
});
