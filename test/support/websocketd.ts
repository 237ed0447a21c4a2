import { spawn, spawnSync } from 'node:child_process';
import { onTestFinished, vi } from 'vitest';
import { sparePort } from './spare-port.js';

export const websocketdMissing = !process.env.CI && spawnSync('websocketd', ['--version']).status !== 0;
if (websocketdMissing) console.warn('Skipping the tests against websocketd: install websocketd.');

export async function startWebsocketd(...args: string[]) {
  const port = await sparePort();
  const server = spawn('websocketd', ['--address=127.0.0.1', `--port=${port}`, ...args], { stdio: 'ignore' });
  onTestFinished(() => void server.kill());
  await vi.waitFor(() => fetch(`http://127.0.0.1:${port}`), { timeout: 20_000 });
  return `http://127.0.0.1:${port}`;
}
