import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { startStepgate, stepgate } from '../support/command.js';
import { appProject, FAILING_FLOW, LATE_TOKEN } from '../support/started-app.js';

const PASSING = { 'a.flow.yaml': 'steps: [get: /health]' };
const HANGING = { 'a.flow.yaml': '{ steps: [get: /hang], cleanup: [get: /cleanup] }' };
const STOP = ['--stop', 'echo stopped >> requests.txt'];
const eventually = (check: () => void) => vi.waitFor(check, { timeout: 40_000, interval: 50 });

describe.concurrent('--start', { timeout: 60_000 }, () => {
  test('ends grandchildren that ignore SIGTERM, also one that left the group, and then runs --stop', async () => {
    const app = await appProject({ 'a.flow.yaml': '{ steps: [get: /health], cleanup: [get: /cleanup] }' });
    const { code } = await stepgate(['run', '--start', 'npm run stubborn', ...STOP], app);
    expect([code, app.started().length, app.survivors()]).toEqual([0, 3, []]);
    expect(app.requests()).toEqual(['/', '/health', '/cleanup', 'stopped']);
  });

  test('a command may exit with 0 and leave a daemon, and a failing --stop only warns', async () => {
    const app = await appProject(PASSING);
    const args = ['--start', 'setsid npm run dev > /dev/null 2>&1 &', '--stop', 'echo no such network; exit 4'];
    const { code, text } = await stepgate(['run', ...args], app);
    expect(text).toMatch(/The stop command ".*" exited with code 4\n.*\n.*no such network/);
    expect([code, app.started().length, app.survivors()]).toEqual([0, 1, []]);
  });

  test("a crash at boot is an error at once, with the end of that command's log", async () => {
    const app = await appProject(PASSING);
    const { code, text } = await stepgate(
      ['run', '--start', 'npm run deaf', '--start', 'npm run broken', ...STOP],
      app,
    );
    expect(text).toContain('The start command "npm run broken" exited with code 1 before the app was ready');
    expect(text).toContain('[2] Error: no database');
    expect([code, app.survivors(), app.requests()]).toEqual([2, [], ['stopped']]);
  });

  test.each([
    ['that fails the last step', 'steps: [get: /crash]'],
    ['just after the last answer', 'steps: [get: /last-words]'],
    ['that no step notices', 'steps: [{ get: /crash, continueOnFailure: true }, wait: 5m]'],
  ])('a crash in mid-run %s is an error', async (_, flow) => {
    const app = await appProject({ 'a.flow.yaml': flow });
    const { code, text } = await stepgate(['run', '--start', 'npm run dev'], app);
    expect(text).toMatch(/"npm run dev" exited with code 3 during the run\n.*The end of its log:[^]*out of memory/);
    expect(code).toBe(2);
  });

  test('a crash that the command hides is a warning, with the log', async () => {
    const app = await appProject({ 'a.flow.yaml': 'steps: [get: /last-words]' });
    const { code, text } = await stepgate(['run', '--start', 'npm run dev; sleep 300'], app);
    expect(text).toMatch(/The app stopped answering at http.*\n.*The end of its log:[^]*out of memory/);
    expect(code).toBe(0);
  });

  test('an app that never answers is an error, with its log', async () => {
    const app = await appProject(PASSING);
    const { code, text } = await stepgate(['run', '--start', 'echo compiling; sleep 300', '--wait', '2s'], app);
    expect(text).toMatch(/was not ready after 2.*\n.*The end of its log:\n.*compiling/);
    expect(code).toBe(2);
  });

  test('a service on loopback is waited for, and one elsewhere must be external', async () => {
    const billing = await appProject({});
    const app = await appProject({ 'a.flow.yaml': 'steps: [get: /health, { get: /bill, service: billing }]' });
    const runWith = (baseUrl: string) => {
      const services = { billing: { baseUrl, readyPath: '/up' } };
      writeFileSync(path.join(app.cwd, 'stepgate.yaml'), JSON.stringify({ baseUrl: app.url, services }));
      const late = `sleep 1 && cd "${billing.cwd}" && npm run dev`;
      return stepgate(['run', '--start', 'npm run dev', '--start', late], app);
    };
    expect((await runWith('https://billing.invalid')).text).toContain('https://billing.invalid, is not on loopback');
    expect([(await runWith(billing.url)).code, billing.requests()]).toEqual([0, ['/up', '/bill']]);
  });

  test('nothing is started or stopped where the port is in use', async () => {
    const app = await appProject(PASSING);
    const old = createServer((socket) => socket.destroy()).listen(app.port, '127.0.0.1');
    await once(old, 'listening');
    const { code, text } = await stepgate(['run', '--start', 'npm run dev', ...STOP], app).finally(() => old.close());
    expect(text).toContain(`something already answers at ${app.url}`);
    expect([code, app.started(), app.requests()]).toEqual([2, [], []]);
  });

  test.each([
    ['baseUrl: https://shop.invalid', ['--start', 'npm run dev'], 'https://shop.invalid is not on loopback'],
    ['flows: .', ['--start', 'npm run dev'], 'no base URL says where it will answer'],
    ['start: npm run dev', [], '"start"'],
    ['flows: .', STOP, '--stop needs --start'],
    ['flows: .', ['--start', ' '], '--start needs a command'],
  ])('with "%s", %j is refused', async (config, args, message) => {
    const app = await appProject({ ...PASSING, 'stepgate.yaml': config });
    const { code, text } = await stepgate(['run', ...args], app);
    expect(text).toContain(message);
    expect([code, app.started()]).toEqual([2, []]);
  });

  test('a failure has the lines of its own step, and the whole log hides what was learnt later', async () => {
    const app = await appProject({ 'a.flow.yaml': FAILING_FLOW });
    const args = ['--secret', 'GIVEN=given-0a1b2c3d4e', '--app-log', 'out/app.log', '--json', 'report.json'];
    const { code, text } = await stepgate(['run', '--start', 'npm run dev', ...args], app);
    expect(code).toBe(1);
    expect(text).toContain('refused *** at orders.js:7');
    const [fine, failed] = JSON.parse(app.read('report.json')).flows[0].steps;
    expect(fine.appLog).toBeUndefined();
    expect(failed.appLog).toContain('refused *** at orders.js:7');
    expect(app.read('out/app.log')).toContain('booting with ***');
    expect(app.read('out/app.log')).not.toContain(LATE_TOKEN);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('on %s, cleanup still reaches the app', async (signal) => {
    const app = await appProject(HANGING);
    const { child, done } = startStepgate(['run', '--start', 'npm run dev', ...STOP], app);
    await eventually(() => expect(app.requests()).toContain('/hang'));
    child.kill(signal);
    expect([(await done).code, app.survivors()]).toEqual([130, []]);
    expect(app.requests()).toEqual(['/', '/hang', '/cleanup', 'stopped']);
  });

  test('a second interrupt kills the app at once', async () => {
    const app = await appProject({ 'a.flow.yaml': '{ steps: [get: /hang], cleanup: [get: /hang] }' });
    const { child, output, done } = startStepgate(['run', '--start', 'npm run stubborn'], app);
    await eventually(() => expect(app.requests()).toContain('/hang'));
    const again = setInterval(() => child.kill('SIGINT'), 100);
    await done.finally(() => clearInterval(again));
    expect(output.stdout).not.toContain('Flows');
    await eventually(() => expect(app.survivors()).toEqual([]));
  });

  test('--watch keeps the app running, and starts it again after a crash', async () => {
    const app = await appProject(PASSING);
    const { child, output, done } = startStepgate(['run', '--watch', '--start', 'npm run dev', ...STOP], app);
    const runs = (count: number) =>
      eventually(() => expect(output.stdout.split('Watching for')).toHaveLength(count + 1));
    try {
      for (const [index, url] of ['/second', '/crash', '/fourth'].entries()) {
        await runs(index + 1);
        expect(app.started()).toHaveLength(1);
        writeFileSync(path.join(app.cwd, 'a.flow.yaml'), `steps: [get: ${url}]`);
      }
      await runs(4);
    } finally {
      child.kill('SIGINT');
      await done;
    }
    expect([app.started().length, app.survivors()]).toEqual([2, []]);
    const requests = app.requests().filter((url) => url !== '/');
    expect(requests).toEqual(['/health', '/second', '/crash', 'stopped', '/fourth', 'stopped']);
  });
});
