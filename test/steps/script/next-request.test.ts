import { describe, expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { serve } from '../../support/server.js';
import { flat, named, problemsOf } from './support.js';

const server = await serve();
const { report } = await run(
  {
    'loop.flow.yaml': `
      scriptApi: postman
      variables: { round: 0 }
      steps:
        - { name: Start, get: /loop/start, after: "postman.setNextRequest('Poll')" }
        - { name: Passed over, get: /loop/never }
        - name: Folder
          steps:
            - { name: Also passed over, get: /loop/never }
            - { name: Poll, get: "/loop/poll{{round}}", after: "pm.variables.set('round', pm.variables.get('round') + 1)" }
            - { name: Decide, get: /loop/decide, after: "if (pm.variables.get('round') < 3) pm.execution.setNextRequest('Poll')" }
        - { name: Stop, get: /loop/stop, before: postman.setNextRequest(null) }
        - { name: Left, get: /loop/never }
      cleanup:
        - get: /loop/cleanup
    `,
    'typo.flow.yaml': `
      scriptApi: postman
      steps:
        - get: /typo/start
          after: postman.setNextRequest('Pol')
        - { name: Poll, get: /typo/never }
    `,
    'endless.flow.yaml': `
      scriptApi: postman
      defaults: { continueOnFailure: true }
      steps:
        - { name: Again, script: "postman.setNextRequest('Again')" }
    `,
    'failed.flow.yaml': `
      scriptApi: postman
      steps:
        - { name: Try, get: /failed/try, after: "postman.setNextRequest('Try'); pm.test('no', () => pm.expect.fail())" }
    `,
  },
  { baseUrl: server.url },
);
const flow = (name: string) => named(report.flows, name);
const pathsOf = (name: string) => server.requests.flatMap(({ path }) => path.split(`/${name}/`).slice(1));

describe('setNextRequest', () => {
  test('jumps ahead and back, into groups, and to the end', () => {
    expect(pathsOf('loop').join(' ')).toBe('start poll0 decide poll1 decide poll2 decide stop cleanup');
    expect(flow('loop').status).toBe('passed');
    const skipped = flat(flow('loop').steps).filter(({ status }) => status === 'skipped');
    expect(skipped.map(({ name }) => name)).toEqual(['Passed over', 'Also passed over', 'Left']);
  });

  test('gives each visit an id of its own', () => {
    const ids = flat(flow('loop').steps).map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('fails on a name that no step has', () => {
    expect(flow('typo').steps[0]?.error).toMatchObject({
      line: 4,
      message: expect.stringContaining('"Pol"'),
      hint: expect.stringContaining('Poll'),
    });
    expect(pathsOf('typo')).toEqual(['start']);
  });

  test('fails at its limit', () => {
    expect(flow('endless').status).toBe('failed');
    expect(flow('endless').steps.flatMap(problemsOf)).toEqual([expect.stringMatching(/limit of 1000/)]);
  });

  test('does not go on after a failure', () => {
    expect([flow('failed').status, pathsOf('failed')]).toEqual(['failed', ['try']]);
  });
});
