import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { run, startStepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';
import { named, problemsOf, runSteps } from '../steps/script/support.js';

describe.concurrent('the sandbox', () => {
  test('shows a script nothing of the host', async () => {
    const names = 'process require module fetch XMLHttpRequest WebSocket std os WebAssembly bridge provide'.split(' ');
    const { step, verdict, json, text } = await runSteps(
      {},
      {
        globals: {
          script: `log(${JSON.stringify(names)}.filter((name) => eval('typeof ' + name) !== 'undefined').join())`,
        },
        constructors: {
          script: `for (const each of [log, variables.get, setTimeout, assert]) log(each.constructor('return typeof process')())`,
        },
        files: { script: `await import('node:fs')` },
        token: { script: `log(get_secret('GITHUB_TOKEN'))` },
        input: { script: `log(get_secret('INPUT_SECRETS'))` },
        runtime: { script: `log(get_secret('ACTIONS_RUNTIME_TOKEN'))` },
        prototype: {
          script: `variables.set('__proto__', { polluted: 1 }); metrics.set('__proto__', 1); log(variables.get('constructor'))`,
        },
        afterwards: { assert: ['vars.polluted not exists'] },
      },
      {
        env: { GITHUB_TOKEN: 'runner-only-1', INPUT_SECRETS: 'runner-only-2', ACTIONS_RUNTIME_TOKEN: 'runner-only-3' },
      },
    );
    expect(step('globals').logs).toEqual(['']);
    expect(step('constructors').logs).toEqual(Array(4).fill('undefined'));
    expect(verdict('files')).toMatch(/module/);
    for (const name of ['token', 'input', 'runtime'])
      expect([step(name).status, step(name).logs]).toEqual(['failed', undefined]);
    expect([step('prototype').logs, verdict('afterwards')]).toEqual([['undefined'], 'passed']);
    expect(json + text).not.toContain('runner-only');
  });

  test('keeps nothing from one flow for the next', async () => {
    // The third row grows its memory, which is then replaced and not reset.
    const script = `log(typeof left + typeof [].left + typeof assert.left + typeof moment.left); log(Math.random()); left = Array.prototype.left = assert.left = moment.left = 1; if (variables.get('a') === 3) new Uint8Array(3e7)`;
    const { steps } = await run(`{ data: [{ a: 1 }, { a: 2 }, { a: 3 }, { a: 4 }], steps: [script: "${script}"] }`, {
      args: ['--concurrency', '1'],
    });
    expect(steps.map(({ logs }) => logs?.[0])).toEqual(Array(4).fill('undefined'.repeat(4)));
    expect(new Set(steps.map(({ logs }) => logs?.[1])).size).toBe(4);
  });

  test('keeps the globals and lines of flows that share threads', async () => {
    const flow = `
      data: [${Array.from({ length: 14 }, (_, n) => `{ n: ${n} }`).join()}]
      libraries: [./own.js]
      steps:
        - script: seen.push(variables.get('n')); if (seen[0] === 9) big = new Uint8Array(3e7)
        - wait: 200ms
        - script: seen.push(variables.get('n')); log(seen.join()); refuse()
    `;
    const files = { 'test.flow.yaml': flow, 'own.js': 'const seen = [];\nconst refuse = () => assert.fail();' };
    const { report } = await run(files, { args: ['--concurrency', '14'] });
    expect(report.flows.map(({ steps }) => [steps[2]?.logs, steps[2]?.error?.file, steps[2]?.error?.line])).toEqual(
      Array.from({ length: 14 }, (_, n) => [[`${n},${n}`], 'own.js', 2]),
    );
  });

  test('fails the step of a script that meets a limit, while other flows finish', async () => {
    const server = await serve();
    const flowOf = (name: string, script: string) => `
      steps:
        - get: /${name}/start
        - script: ${JSON.stringify(script)}
      cleanup:
        - get: /${name}/cleanup
          after: log('a fresh sandbox')
    `;
    const { report } = await run(
      {
        'spin.flow.yaml': flowOf('spin', `log('begun'); for (;;) try { for (;;); } catch {}`),
        'wait.flow.yaml': flowOf('wait', 'setInterval(() => {}, 500)'),
        'hog.flow.yaml': flowOf('hog', 'const kept = []; try { for (;;) kept.push(new Uint8Array(32e6)); } catch {}'),
        'noisy.flow.yaml': flowOf('noisy', 'for (let i = 0; i < 1500; i++) log(i)'),
        'calm.flow.yaml': flowOf('calm', 'await new Promise((resolve) => setTimeout(resolve, 500))'),
      },
      { baseUrl: server.url },
    );
    const steps = (name: string) => named(report.flows, name).steps;
    for (const name of ['spin', 'wait'])
      expect(problemsOf(steps(name)[1])).toEqual([expect.stringMatching(/timed out.*10 s/)]);
    expect(steps('spin')[1]).toMatchObject({ logs: ['begun'], error: { line: 3 } });
    expect(problemsOf(steps('hog')[1])).toEqual([expect.stringMatching(/out of memory.*256 MB/)]);
    expect(steps('noisy')[1]?.logs?.at(-1)).toMatch(/500 more, left out/);
    for (const { steps } of report.flows)
      expect(steps[2]).toMatchObject({ status: 'passed', logs: ['a fresh sandbox'] });

    // The whole of the calm flow falls within the spinning script's time.
    const [spin, calm] = [steps('spin')[1], steps('calm')[2]];
    expect(Number(calm.startMs) + calm.durationMs).toBeLessThan(Number(spin.startMs) + spin.durationMs);
  });

  test('stops at an interrupt, and runs the scripts of the cleanup', async () => {
    const server = await serve();
    const flow = `
      scriptApi: postman
      steps:
        - script: await pm.sendRequest('${server.url}/begun'); for (;;);
      cleanup:
        - get: ${server.url}/{{last}}
          before: pm.variables.set('last', 'cleanup')
    `;
    const { child, done } = startStepgate(['run'], { cwd: project({ 'test.flow.yaml': flow }) });
    await once(server.server, 'request');
    child.kill('SIGINT');
    const { code, text } = await done;
    expect([code, server.requests.at(-1)?.path]).toEqual([130, '/cleanup']);
    expect(text).not.toContain('timed out');
  });

  test('is not loaded for a flow without scripts', async () => {
    const server = await serve();
    const probe = `
      const fs = require('node:fs');
      let threads = 0;
      process.on('worker', () => threads++).on('exit', () => {
        const loaded = Object.keys(require.cache).filter((file) => file.includes('bundle')).map((file) => fs.readFileSync(file, 'utf8'));
        console.log(JSON.stringify({ threads, sandbox: loaded.some((code) => code.includes('The script was interrupted')) }));
      });
    `;
    const loadedBy = async (step: string) => {
      const files = { 'probe.cjs': probe, 'test.flow.yaml': `steps: [{ get: /, ${step} }]` };
      const { stdout } = await run(files, { baseUrl: server.url, nodeArgs: ['--require', './probe.cjs'] });
      return JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '');
    };
    expect(await loadedBy('assert: [status == 200]')).toEqual({ threads: 0, sandbox: false });
    expect(await loadedBy('after: log(1)')).toEqual({ threads: 1, sandbox: true });
  });
});
