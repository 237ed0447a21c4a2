import { afterAll, expect, vi } from 'vitest';
import { startStepgate } from '../../support/command.js';
import { project, type Files } from '../../support/project.js';

const started: ReturnType<typeof startStepgate>[] = [];
afterAll(() => started.splice(0).forEach(({ child }) => child.kill()));

/** `stepgate mock` on a free port, serving `test.mock.yaml`. */
export async function serveMock(routes: string, { files = {} as Files, args = [] as string[] } = {}) {
  const cwd = project({ 'test.mock.yaml': routes, ...files });
  const command = startStepgate(['mock', 'test.mock.yaml', ...args], { cwd });
  started.push(command);
  await vi.waitFor(() => expect(command.output.stdout + command.output.stderr).toContain(' at http://'), 20_000);
  const url = /at (http:\S+)/.exec(command.output.stdout)[1];

  async function call(path: string, init: RequestInit = {}) {
    const response = await fetch(url + path, {
      method: init.body === undefined ? 'GET' : 'POST',
      redirect: 'manual',
      ...init,
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, text, json: () => JSON.parse(text) };
  }
  return { ...command, url, call };
}
