import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { project, type Files } from './project.js';
import { sparePort } from './spare-port.js';

export const LATE_TOKEN = 'late-token-4c1d9e77';

// It notes each request in requests.txt, and each of its processes in pids.txt.
const SERVER = String.raw`
const { spawn } = require('node:child_process');
const { appendFileSync, writeFileSync } = require('node:fs');
const [port, mode] = process.argv.slice(2);
appendFileSync('pids.txt', process.pid + '\n');
writeFileSync('env.json', JSON.stringify(process.env));
console.log('booting with ${LATE_TOKEN} and ' + process.env.DB_PASSWORD);
if (mode === 'broken') throw new Error('no database');

const routes = {
  '/login': (response) => response.end(JSON.stringify({ token: '${LATE_TOKEN}' })),
  '/hang': () => {},
  // The line must reach Stepgate before the answer does, and a pipe can be slower than a socket.
  '/fine': (response) => {
    console.log('all is fine');
    setTimeout(() => response.end('{"ok":true}'), 200);
  },
  '/crash': () => {
    console.error('out of memory');
    process.exit(3);
  },
  '/last-words': (response) => {
    response.end('{}', () => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
      routes['/crash']();
    });
  },
  '/fail': (response, secret = '') => {
    process.stdout.write('refused ' + secret.slice(0, 6));
    console.error('::error::forged\n##[error]forged');
    setTimeout(() => {
      console.log('\x1b[31m' + secret.slice(6) + '\x1b[0m at orders.js:7');
      response.writeHead(500).end('{}');
    }, 30);
  },
};
const server = require('node:http').createServer(({ url, headers }, response) => {
  appendFileSync('requests.txt', url + '\n');
  response.setHeader('content-type', 'application/json');
  if (routes[url]) routes[url](response, headers['x-given']);
  else response.end('{"ok":true}');
});

if (mode === 'stubborn') {
  const code = "process.on('SIGTERM', () => {}); setInterval(() => {}, 1000); console.log('up')";
  const children = [false, true].map((detached) => spawn(process.execPath, ['-e', code], { detached }));
  for (const { pid } of children) appendFileSync('pids.txt', pid + '\n');
  Promise.all(children.map(({ stdout }) => new Promise((up) => stdout.once('data', up)))).then(() => server.listen(port, '127.0.0.1'));
} else if (mode !== 'deaf') server.listen(port, '127.0.0.1');
else setInterval(() => {}, 1000);
`.trimStart();

function isRunning(pid: string) {
  try {
    // In a container, nothing may reap a process that has ended.
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** A project with a real server, whose npm scripts are `dev`, `broken`, `deaf` and `stubborn`. */
export async function appProject(files: Files) {
  const port = await sparePort();
  const url = `http://127.0.0.1:${port}`;
  const scripts = ['dev', 'broken', 'deaf', 'stubborn'].map((mode) => [mode, `node server.cjs ${port} ${mode}`]);
  const cwd = project({
    'package.json': JSON.stringify({ scripts: Object.fromEntries(scripts) }),
    '.npmrc': 'update-notifier=false\nlogs-max=0\n',
    'server.cjs': SERVER,
    'stepgate.yaml': `baseUrl: ${url}`,
    ...files,
  });
  const read = (name: string) => (existsSync(path.join(cwd, name)) ? readFileSync(path.join(cwd, name), 'utf8') : '');
  const lines = (name: string) => read(name).split('\n').filter(Boolean);
  return {
    cwd,
    port,
    url,
    read,
    requests: () => lines('requests.txt'),
    started: () => lines('pids.txt'),
    survivors: () => lines('pids.txt').filter(isRunning),
  };
}

/** Fails on `/fail`, which logs the secret in two pieces. Its cleanup then learns a token that the app logged at boot. */
export const FAILING_FLOW = `
  steps:
    - get: /fine
    - name: Order
      get: /fail
      headers: { x-given: "{{secrets.GIVEN}}" }
  cleanup:
    - get: /login
      extract: { token: $.token }
`;
