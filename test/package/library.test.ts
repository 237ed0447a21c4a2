import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const library = createRequire(import.meta.url)('../../dist/index.js');
const { runFlows } = library;

test('the library exports runFlows alone', () => {
  expect(Object.keys(library)).toEqual(['runFlows']);
});

test('runFlows takes typed variables and secrets, and reports redacted progress', async () => {
  const { url, requests } = await serve(({ body }) => ({ body }));
  const cwd = project({
    'a.flow.yaml':
      'steps: [{ name: "Use {{secrets.PIN}}", post: /, json: ["{{ids}}", "{{secrets.PIN}}", "{{env.ZONE}}"] }]',
  });
  const events: { type: string }[] = [];
  const options = { variables: { ids: [1, 2] }, secrets: { PIN: 'zx81' }, env: { ZONE: 'eu' } };
  const result = await runFlows({ ...options, cwd, baseUrl: url, onEvent: (event) => events.push(event) });
  expect([result.status, requests[0].body]).toEqual(['passed', '[[1,2],"zx81","eu"]']);
  expect(events.map(({ type }) => type)).toEqual(['runStarted', 'flowStarted', 'stepStarted', 'flowFinished']);
  expect(JSON.stringify([events, result])).not.toContain('zx81');
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
});

test('runFlows resolves with an error for an invalid file, a missing folder and an interrupt', async () => {
  expect(await runFlows({ cwd: project({ 'a.flow.yaml': 'steps: 1' }) })).toMatchObject({
    status: 'error',
    diagnostics: [{ file: 'a.flow.yaml', line: 1, column: 8 }],
  });
  expect(await runFlows({ cwd: `${project()}/nowhere` })).toMatchObject({
    status: 'error',
    message: expect.stringContaining('does not exist'),
  });
  const cwd = project({ 'a.flow.yaml': 'steps: [wait: 1h]' });
  expect(await runFlows({ cwd, signal: AbortSignal.timeout(300) })).toMatchObject({
    status: 'error',
    interrupted: true,
  });
});

test("progress shows a step's name as written, but no secret that a template put there", async () => {
  const { url } = await serve();
  const steps = `[{ name: Onboarding, get: / }, { name: "As {{password}}", get: / }]`;
  const cwd = project({ 'a.flow.yaml': `{ variables: { password: Onboarding }, steps: ${steps} }` });
  const names: string[] = [];
  await runFlows({ cwd, baseUrl: url, onEvent: (event) => event.type === 'stepStarted' && names.push(event.name) });
  expect(names).toEqual(['Onboarding', 'As ***']);
});
