import { once } from 'node:events';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { createAuthority } from '../../support/certificates.js';
import { runCases } from '../../support/flows.js';
import { serve } from '../../support/server.js';

const TOKEN = 'tok_1a2b3c4d5e6f70819203a4b5';
const handshakes = [];
const heard = [];

const sockets = new WebSocketServer({ noServer: true, handleProtocols: (offered) => offered.has('v2') && 'v2' });
const routes = {
  '/bye': (socket) => (socket.send('sorry'), socket.close(1011, 'out of memory')),
  '/drop': (socket) => socket.terminate(),
  '/large': (socket) => socket.send('x'.repeat(2000)),
  '/deaf': (socket) => socket.pause(),
  '/pieces': (socket) => {
    const bytes = Buffer.from('€');
    socket.send(bytes.subarray(0, 1), { fin: false, binary: false });
    socket.ping();
    socket.on('pong', () => socket.send(bytes.subarray(1), { binary: false }));
  },
};

function upgrade(request, stream, head) {
  handshakes.push(request);
  const path = request.url.split('?')[0];
  const answer = (text: string) => stream.end(`HTTP/1.1 ${text}\r\nContent-Length: 0\r\n\r\n`);
  if (path === '/private' && !request.headers.authorization) return answer('401 Unauthorized');
  if (path === '/moved') return answer('307 Moved\r\nLocation: /echo');
  if (path === '/page') return answer('200 OK');
  if (path === '/forged')
    return answer('101 OK\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Accept: x');
  sockets.handleUpgrade(request, stream, head, (socket) => {
    socket.on('error', () => undefined);
    if (routes[path]) return routes[path](socket);
    socket.send('{"type":"hello"}');
    socket.on('message', (data, binary) => (heard.push(String(data)), socket.send(data, { binary })));
  });
}

const app = await serve((_, response) => response.setHeader('set-cookie', 'visit=1').end());
app.server.on('upgrade', upgrade);

test('sends, receives and closes, and says why it could not', async () => {
  const open = (path: string, more = '') => `- { websocket: "${path}", channel: c${more} }\n`;
  const { failures, text, json } = await runCases(
    {
      echo: `
        - get: /login
        - websocket: /private
          channel: c
          query: { room: a b }
          protocols: [v1, v2]
          auth: { bearer: "{{secrets.TOKEN}}" }
          requiresAuth: true
          assert: [status == 101, 'headers["sec-websocket-protocol"] == "v2"']
        - set: { quote: 'a"b' }
        - { send: c, json: { type: created, id: 9007199254740993 } }
        - { send: c, body: '{"text":"{{quote}}"}' }
        - { send: c, body: plain }
        - { receive: c, when: $.type == "created", extract: { id: $.id }, assert: [id == 9007199254740993] }
        - { receive: c, when: body == "plain" }
        - { receive: c, when: $.text exists, assert: [$.text == quote] }
        - { close: c, assert: [status == 1000, '$[*].type == ["hello"]'] }`,
      absolute: `${open(`ws://127.0.0.1:${app.port}/moved`, ', before: "console.log(request.url)"')}- receive: c`,
      pieces: `${open('/pieces')}- { receive: c, assert: [body == "€"] }`,
      refusal: `- { websocket: /private, assert: [status == 401] }`,
      expected: `${open('/bye')}- receive: c\n- { close: c, assert: [status == 1011] }`,
      silent: `${open('/echo')}- { send: c, json: ["{{secrets.TOKEN}}"] }\n- { receive: c, when: $.type == "x", timeout: 1s }`,
      early: `${open('/bye')}- { receive: c, when: body == "x" }`,
      abnormal: `${open('/bye')}- close: c`,
      dropped: `${open('/drop')}- receive: c`,
      late: `${open('/echo')}- close: c\n- { send: c, body: x }`,
      deaf: `${open('/deaf')}- { close: c, timeout: 200ms }`,
      large: `${open('/large', ', maxResponseSize: 1KB')}- receive: c`,
      refused: open('/private'),
      page: open('/page'),
      forged: open('/forged'),
      protocol: open('/echo', ', protocols: v1'),
      unguarded: open('/echo', ', requiresAuth: true'),
    },
    { baseUrl: app.url, env: { TOKEN }, args: ['--preview-header', 'X-Bypass: letmein', '--concurrency', '20'] },
  );
  expect(failures).toEqual({
    ...{ echo: '', absolute: '', pieces: '', refusal: '', expected: '' },
    silent: expect.stringMatching(
      /^5: No matching message came on "c" in 1 ?s\nWhat did arrive:\n {2}\{"type":"hello"\}.*\n {2}\["\*/,
    ),
    early: expect.stringMatching(/closed the connection with code 1011 \(out of memory\)\nWhat did arrive:\n {2}sorry/),
    abnormal: expect.stringContaining('code 1011'),
    dropped: expect.stringContaining('without a close frame'),
    late: expect.stringContaining('The channel "c" is closed'),
    deaf: expect.stringContaining('The server did not close "c"'),
    large: expect.stringContaining('A message is over the limit of 1 KB'),
    refused: expect.stringContaining('The server answered 401'),
    page: expect.stringContaining('200 OK, and opened no WebSocket'),
    forged: expect.stringContaining('Sec-WebSocket-Accept'),
    protocol: expect.stringContaining('none of the subprotocols v1'),
    unguarded: expect.stringContaining('Without credentials, the request was answered 101'),
  });
  expect(handshakes.find(({ headers }) => headers.authorization)).toMatchObject({
    url: '/private?room=a%20b',
    headers: { authorization: `Bearer ${TOKEN}`, cookie: 'visit=1', 'x-bypass': 'letmein' },
  });
  expect(heard).toContain('{"type":"created","id":9007199254740993}');
  expect(text + json).not.toContain(TOKEN);
});

test('goes through TLS and proxies', async () => {
  const authority = createAuthority('Sockets');
  const secure = createServer(authority.issue('localhost')).on('upgrade', upgrade);
  await once(secure.listen(0, '127.0.0.1'), 'listening');
  const { port } = secure.address();
  const proxy = await serve();
  const tunnels = [];
  proxy.server.on('connect', ({ url }, client) => {
    tunnels.push(url);
    const server = connect(Number(url.split(':')[1]), '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const [from, to] of [
      [client, server],
      [server, client],
    ])
      from.on('error', () => to.destroy()).pipe(to);
  });
  const talk = '\n- { send: c, body: hi }\n- { receive: c, when: body == "hi" }\n- close: c';
  const { failures } = await runCases(
    {
      secure: `- { websocket: /echo, channel: c, tls: { ca: ca.pem }, proxy: "${proxy.url}" }${talk}`,
      plain: `- { websocket: "${app.url}/echo", channel: c, proxy: "${proxy.url}" }${talk}`,
      untrusted: `- websocket: wss://127.0.0.1:${port}/echo`,
    },
    { baseUrl: `https://127.0.0.1:${port}`, files: { 'ca.pem': authority.ca }, head: 'defaults: { http2: true }\n' },
  );
  secure.close();
  expect(failures).toEqual({ secure: '', plain: '', untrusted: expect.stringContaining('not signed by a trusted') });
  expect(tunnels.sort()).toEqual([`127.0.0.1:${port}`, `127.0.0.1:${app.port}`].sort());
});
