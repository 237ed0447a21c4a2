import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { mergeLocations, type LocationOptions } from '../../src/report/locations.js';
import type { FlowResult, RunResult, Status } from '../../src/run/result.js';
import { run, stepgate } from '../support/command.js';
import { runAction } from '../support/github/runner.js';
import { startGitHub } from '../support/github/stand-in.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const flow = (name: string) => `name: ${name}\nsteps:\n  - get: /${name}/{{location}}\n    assert:\n      - $.ok\n`;

test('expressions and the vendors read the location, and a variable of that name wins', async () => {
  const api = await serve();
  const { text } = await run(
    {
      'a.flow.yaml': `steps:\n  - get: /plain/{{location}}\n    if: location == "eu"\n`,
      'b.flow.yaml': 'variables: { location: own }\nsteps:\n  - get: /variable/{{location}}\n',
      'c.flow.yaml': `
        steps:
          - get: /create
            extract: { location: headers.location }
        cleanup:
          - delete: /never/{{location}}
      `,
      'd.flow.yaml': 'variables: { runscope_region: us1 }\nsteps:\n  - get: /runscope/{{runscope_region}}\n',
    },
    { baseUrl: api.url, args: ['--location', 'eu'] },
  );
  expect(api.requests.map(({ url }) => url).sort(), text).toEqual([
    '/create',
    '/plain/eu',
    '/runscope/eu',
    '/variable/own',
  ]);
});

test("Dynatrace's and Uptrends' files read the location", async () => {
  const api = await serve();
  const preProcessingScript = 'api.setValue("read", api.getContext().location.name)';
  const requests = [{ description: 'Get', url: `${api.url}/d/{location}/{read}`, method: 'GET', preProcessingScript }];
  const MsaSteps = [{ Url: `${api.url}/u/{{@ServerId}}`, Method: 'GET', StepType: 'HttpRequest' }];
  const files = {
    'd.json': JSON.stringify({ name: 'D', type: 'HTTP', script: { version: '1.0', requests } }),
    'u.json': JSON.stringify({ Name: 'U', MonitorType: 'MultiStepApi', MsaSteps }),
  };
  const { text } = await run(files, { args: ['d.json', 'u.json', '--location', 'eu'] });
  expect(api.requests.map(({ url }) => url).sort(), text).toEqual(['/d/eu/eu', '/u/eu']);
});

test('a run without a location does not make one up, and a bad name is refused', async () => {
  const api = await serve();
  const [unnamed, bad] = await Promise.all([
    run(flow('a'), { baseUrl: api.url }),
    run(flow('a'), { baseUrl: api.url, args: ['--location', 'eu,us'] }),
  ]);
  expect(unnamed.code).not.toBe(0);
  expect(unnamed.text).toContain('--location');
  expect(bad).toMatchObject({ code: 2, text: expect.stringContaining('no comma') });
  expect(api.requests).toEqual([]);
});

test('the command and the Action join locations, with and without shards', async () => {
  const api = await serve(({ url }) => ({ ok: url !== '/b/us|1' && url !== '/b/us%7C1' }));
  const cwd = project({ 'a.flow.yaml': flow('a'), 'b.flow.yaml': flow('b') });
  const runs = [['eu', '--shard', '1/2'], ['eu', '--shard', '2/2'], ['us|1']];
  await Promise.all(
    runs.map((args, at) =>
      stepgate(['run', '--base-url', api.url, '--json', `in/${at}.json`, '--location', ...args], { cwd }),
    ),
  );
  const merge = (...args: string[]) => stepgate(['merge', 'in', ...args], { cwd });
  const github = await startGitHub();
  const [strict, tolerant, missing, action] = await Promise.all([
    merge(),
    merge('--quorum', '2', '--markdown', 'out.md', '--json', 'out.json'),
    merge('--quorum', '2', '--locations', 'eu, us|1,asia'),
    runAction(github, {
      files: {},
      inputs: { 'merge-reports': path.join(cwd, 'in'), quorum: '2', locations: 'eu\nus|1' },
    }),
  ]);
  expect([strict.code, tolerant.code, missing.code, action.code]).toEqual([1, 0, 2, 0]);
  expect(strict.text).toContain('b failed in us|1');
  expect(tolerant.text).toMatch(/Locations \(quorum 2\) +eu +us\|1\n +b +[\d.]+ m?s +failed/);
  expect(missing.text).toContain('The location asia is missing');
  expect(readFileSync(path.join(cwd, 'out.md'), 'utf8')).toContain('| Flow | eu | us&#124;1 |');
  expect(github.statuses.at(-1)).toMatchObject({ state: 'success' });
  expect(github.checkRuns).toMatchObject([{ annotations: [{ annotation_level: 'warning', start_line: 5 }] }]);

  // The merged report is a sound report itself.
  writeFileSync(path.join(cwd, 'again.json'), readFileSync(path.join(cwd, 'out.json')));
  expect((await stepgate(['merge', 'again.json'], { cwd })).code).toBe(0);
});

/** A report of one flow. `error` is a run that could not start. */
function reportOf(location: string | undefined, outcome: Status | 'error', rest: Partial<RunResult> = {}) {
  const place = { file: 'a.flow.yaml', line: 3, column: 1 };
  const flowWith = (name: string, status: Status): FlowResult => {
    const assertions = [{ ...place, text: 'status == 200', passed: status !== 'failed' }];
    const steps = [{ ...place, name: 'Get', id: 'get', kind: 'request' as const, status, durationMs: 1, assertions }];
    return { name, file: `${name}.flow.yaml`, status, durationMs: 1, steps };
  };
  const report: RunResult = {
    version: 1,
    status: outcome === 'skipped' ? 'passed' : outcome,
    message: outcome === 'error' ? 'Never ready' : undefined,
    startedAt: '2026-01-01T00:00:00.000Z',
    durationMs: 1,
    location,
    diagnostics: [],
    flows: outcome === 'error' ? [] : [flowWith('a', outcome), flowWith('other', 'passed')],
    ...rest,
  };
  return { name: `${location}.json`, report };
}

test.each<[string, number, string, string?]>([
  ['passed passed failed', 1, 'failed', 'a failed in l2'],
  ['passed passed failed', 2, 'passed'],
  ['failed passed failed', 2, 'failed', 'a failed in l0, l2'],
  ['failed skipped skipped', 2, 'error', 'a has a verdict from only 1 location (l0), and the quorum is 2'],
  ['passed skipped skipped', 2, 'error', 'a has a verdict from only 1 location (l0), and the quorum is 2'],
  ['skipped skipped skipped', 2, 'passed'],
  ['passed passed error', 1, 'error', 'Location l2: Never ready'],
  ['passed passed error', 2, 'passed'],
  ['passed failed error', 2, 'error', 'a failed in l1, and l2 could not run to confirm or deny it'],
  ['failed failed error', 2, 'failed', 'a failed in l0, l1'],
  ['passed passed error error', 2, 'error', 'Location l2: Never ready'],
  ['passed', 2, 'error', 'The quorum is 2, but there are reports of 1 location'],
  ['passed', 0, 'error', 'The quorum must be 1 or more, not 0'],
])('%s with a quorum of %i is %s', (outcomes, quorum, status, message = undefined) => {
  const reports = outcomes.split(' ').map((outcome, at) => reportOf(`l${at}`, outcome as Status));
  const result = mergeLocations(reports, [], { quorum });
  expect([result.status, result.message]).toEqual([status, message]);
  if (status === 'passed') expect(result.diagnostics.some(({ warn }) => warn)).toBe(/failed|error/.test(outcomes));
});

test.each<[ReturnType<typeof reportOf>, LocationOptions, string]>([
  [reportOf('eu', 'passed'), {}, 'The location eu is there twice'],
  [reportOf(undefined, 'failed'), {}, 'has no location'],
  [reportOf('us', 'passed'), { locations: ['eu'] }, 'The location us is not among those expected'],
  [reportOf('us', 'passed', { shard: { index: 1, total: 2 } }), {}, 'Location us: Shard 2 of 2 is missing'],
  [reportOf('us', 'passed', { environment: 'staging' }), {}, 'differ in their environment (none and staging)'],
])('reports that are not one run are an error (%#)', (other, options, message) => {
  const result = mergeLocations([reportOf('eu', 'passed'), other], [], options);
  expect(result).toMatchObject({ status: 'error', message: expect.stringContaining(message) });
});

test('a report that is much older than the others gets a warning', () => {
  const at = (location: string, time: string) => reportOf(location, 'passed', { startedAt: `2026-01-01T${time}:00Z` });
  const reports = [at('asia', '03:00'), at('eu', '11:30'), at('us', '12:00')];
  expect(mergeLocations(reports, [], {}).diagnostics).toEqual([
    { message: expect.stringContaining(`${reports[0].name} is 9 h older than the newest report`), warn: true },
  ]);
});

test('the report of a load run keeps its verdict, and takes no quorum', async () => {
  const api = await serve();
  const cwd = project({ 'a.flow.yaml': 'steps:\n  - get: /\n' });
  const load = ['--rate', '10/s', '--duration', '300ms', '--threshold', 'p95 < 0'];
  await stepgate(['load', '--base-url', api.url, ...load, '--json', 'load.json'], { cwd });
  const report = JSON.parse(readFileSync(path.join(cwd, 'load.json'), 'utf8'));
  writeFileSync(path.join(cwd, 'load.json'), JSON.stringify({ ...report, location: 'eu' }));
  const [plain, withQuorum] = await Promise.all([
    stepgate(['merge', 'load.json'], { cwd }),
    stepgate(['merge', 'load.json', '--quorum', '2'], { cwd }),
  ]);
  expect(plain.code, plain.text).toBe(1);
  expect(withQuorum).toMatchObject({ code: 2, text: expect.stringContaining('take no quorum') });
});
