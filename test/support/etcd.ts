import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { afterAll } from 'vitest';
import { project } from './project.js';
import { sparePort } from './spare-port.js';

/** For `describe.skipIf`. CI never skips: there, a missing etcd fails the test. */
export const etcdMissing = !process.env.CI && spawnSync('etcd', ['--version']).status !== 0;
if (etcdMissing) console.warn('Skipping the tests against etcd: install etcd-server.');

const servers: ChildProcess[] = [];
afterAll(() => servers.splice(0).forEach((server) => server.kill('SIGKILL')));

/** Starts an empty etcd on loopback, and gives its URL, which speaks both gRPC and HTTP. It stops when the test file ends. */
export async function startEtcd() {
  const url = `http://127.0.0.1:${await sparePort()}`;
  const peer = `http://127.0.0.1:${await sparePort()}`;
  const flags = {
    'data-dir': project(),
    'listen-client-urls': url,
    'advertise-client-urls': url,
    'listen-peer-urls': peer,
    'initial-advertise-peer-urls': peer,
    'initial-cluster': `default=${peer}`,
    // A lone member waits out one election before it serves.
    'heartbeat-interval': 20,
    'election-timeout': 200,
  };
  const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
  const server = spawn('etcd', args, { stdio: ['ignore', 'ignore', 'pipe'], env: { PATH: process.env.PATH } });
  servers.push(server);
  let log = '';
  server.stderr.setEncoding('utf8').on('data', (text) => (log += text));
  server.on('error', (error) => (log += error.message));
  while (server.exitCode === null) {
    const health = await fetch(`${url}/health`).catch(() => undefined);
    if ((await health?.text())?.includes('"true"')) return url;
    await pause(50);
  }
  throw new Error(`etcd did not start:\n${log}`);
}
