import { describe, expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { serve } from '../../support/server.js';
import { flat, named, problemsOf } from './support.js';

const layer = (name: string) =>
  JSON.stringify({
    libraries: [`./${name}.js`],
    init: `note('init ${name}')`,
    defaults: { before: `note('before ${name}')`, after: `note('after ${name}')` },
  }).slice(1, -1);

test('scripts add up, the outermost first', async () => {
  const server = await serve();
  const { steps, code } = await run(
    {
      'stepgate.yaml': `{ ${layer('config')}, "environments": { "test": { ${layer('environment')} } } }`,
      'config.js': `const notes = ['config.js']; function note(text) { notes.push(text); }`,
      'environment.js': `note('environment.js')`,
      'flow.js': `note('flow.js')`,
      'test.flow.yaml': `{ ${layer('flow')},
        "steps": [{ "defaults": { "before": "note('before group')" }, "steps": [{ "get": "/", "before": "note('before step')", "after": ["note('after 1')", "note('after 2')"] }] }],
        "cleanup": [{ "script": "notes.forEach((each) => log(each))" }] }`,
    },
    { baseUrl: server.url, args: ['--env', 'test'] },
  );
  const each = (phase: string) => ['config', 'environment', 'flow'].map((name) => `${phase} ${name}`);
  expect(code).toBe(0);
  expect(steps.at(-1)?.logs).toEqual([
    ...['config.js', 'environment.js', 'flow.js', ...each('init'), ...each('before'), 'before group', 'before step'],
    ...[...each('after'), 'after 1', 'after 2'],
  ]);
});

describe('in a flow', async () => {
  const server = await serve();
  const { report } = await run(
    {
      'init.flow.yaml': `
        variables: { first: 2 }
        init: variables.set('second', variables.get('first') * 2); log('ready')
        steps: [get: "/init/{{second}}"]
      `,
      'failed-init.flow.yaml': `
        init: assert.equal(1, 2)
        steps: [get: /failed-init/step]
        cleanup: [get: /failed-init/cleanup]
      `,
      'runscope-init.flow.yaml': `
        scriptApi: runscope
        init: assert.equal(1, 2)
        steps: [get: /runscope-init/step]
      `,
      'only-init.flow.yaml': `
        init: log(1)
        steps: [{ get: /only-init/step, if: "false" }]
      `,
      'caller.flow.yaml': `
        steps:
          - { use: ./callee.yaml, with: { given: 3 } }
          - script: variables.set('own', typeof pm + '-' + typeof triple)
          - get: /caller/{{tripled}}/{{own}}
      `,
      'callee.yaml': `
        scriptApi: postman
        libraries: [./triple.js]
        init: pm.environment.set('tripled', triple(pm.variables.get('given')))
        steps: [get: /caller/callee]
      `,
      'triple.js': 'const triple = (n) => n * 3;',
      'retry.flow.yaml': `
        variables: { tries: 0, list: [a, b] }
        steps:
          - get: /retry/{{tries}}
            retry: { attempts: 3, every: 1ms }
            after: variables.set('tries', variables.get('tries') + 1); test('third', () => assert.equal(variables.get('tries'), 3))
          - forEach: list
            get: /each/{{item}}
            after: log(request.path.slice(-1))
      `,
    },
    { baseUrl: server.url },
  );
  const flow = (name: string) => named(report.flows, name);
  const pathsOf = (name: string) =>
    server.requests.flatMap(({ path }) => path.split(new RegExp(`^/${name}/`)).slice(1));

  test('init runs after the variables and before the first step', () => {
    expect(pathsOf('init')).toEqual(['4']);
    expect(flow('init').steps[0]).toMatchObject({ kind: 'init', status: 'passed', logs: ['ready'] });
  });

  test('a failed init ends the flow, and cleanup still runs', () => {
    expect(flow('failed-init').steps.map(({ status }) => status)).toEqual(['failed', 'skipped', 'passed']);
    expect(pathsOf('failed-init')).toEqual(['cleanup']);
  });

  test("under scriptApi: runscope, init's failed assertion is a warning", () => {
    expect(flow('runscope-init').status).toBe('passed');
    expect(flow('runscope-init').steps[0]?.assertions).toMatchObject([{ passed: false, warn: true, line: 2 }]);
  });

  test('init alone is no check that passed', () => expect(flow('only-init').status).toBe('skipped'));

  test('a sub-flow has its own API and libraries, and hands back what its scripts set', () => {
    expect(flat(flow('caller').steps).flatMap(problemsOf)).toEqual([]);
    expect(pathsOf('caller')).toEqual(['callee', '9/undefined-undefined']);
  });

  test('scripts run again in retries and loops', () => {
    expect(pathsOf('retry')).toEqual(['0', '1', '2']);
    expect(flow('retry').steps[0]).toMatchObject({ status: 'passed', attempts: 3, assertions: [{ passed: true }] });
    expect(flow('retry').steps[1]?.steps?.map(({ logs }) => logs)).toEqual([['a'], ['b']]);
  });
});
