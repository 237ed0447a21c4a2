import { describe, expect, test } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';
import type { RunResult } from '../../src/run/result.js';
import { isSameSite } from '../../src/run/targets.js';
import { allSteps } from '../../src/report/totals.js';

const production = await serve(({ path }, response) =>
  path === '/hop' ? response.writeHead(302, { location: '/en/hop' }).end() : { from: 'production' },
);
const other = await serve(({ path }, response) =>
  path === '/hop' ? response.writeHead(302, { location: '/en/hop' }).end() : { from: 'other' },
);
const preview = await serve(({ path, query }, response) => {
  const to = query.get('to');
  if (to) return response.writeHead(307, { location: to }).end();
  return { path, next: `${production.url}/page/2`, tenant: other.url };
});

const flowsOf = (flows: Record<string, string>) =>
  Object.fromEntries(Object.entries(flows).map(([name, text]) => [`${name}.flow.yaml`, text]));

/** For each flow, the first error, or else its status. */
const outcomes = ({ flows }: RunResult) =>
  Object.fromEntries(
    flows.map(({ name, status, steps }) => [
      name,
      status === 'failed' ? allSteps(steps).find(({ step }) => step.error)?.step.error?.message : status,
    ]),
  );

const wrongServer = (cause: string) =>
  `This was answered by ${production.url}, not by the target ${preview.url}: ${cause}`;
const noAnswer = (cause: string) =>
  `This flow got no answer from the target ${preview.url}. ${other.url} answered instead: ${cause}`;
const redirected = `${preview.url} redirected there`;
const toProduction = `get: /x?to=${production.url}/x`;

describe('with a target from outside', () => {
  test('fails what another base URL of the files answered, and a flow that never reached the target', async () => {
    const { report, code } = await run(
      {
        'stepgate.yaml': `baseUrl: ${production.url}`,
        'sub.yaml': `steps:\n- ${toProduction}`,
        ...flowsOf({
          redirect: `steps:\n- get: /ok\n- ${toProduction}`,
          changed: `steps:\n- set: { baseUrl: "${production.url}" }\n- get: /x`,
          link: `steps:\n- get: /x\n  extract: { next: $.next }\n- get: "{{next}}"`,
          copiedLink: `steps:\n- get: /x\n  extract: { next: $.next }\n- set: { a: "{{next}}" }\n- get: "{{a}}"`,
          ownLink: `steps:\n- get: /x\n  extract: { next: $.next }\n- get: "{{next}}"\n  assert: [url == next]`,
          vague: `steps:\n- ${toProduction}\n  assert: ['url endsWith "/x"']`,
          expectedToFail: `steps:\n- use: sub.yaml\n  assert: ['$.result == "fail"']`,
          script: `scriptApi: postman\nsteps:\n- script: pm.sendRequest("${preview.url}/x?to=${production.url}/y", () => {})`,
          canonical: `steps:\n- get: /x?to=${other.url}/x`,
          canonicalThenMore: `steps:\n- get: /hop?to=${other.url}/hop`,
          changedElsewhere: `steps:\n- set: { baseUrl: "${other.url}" }\n- get: /x`,
          onlyCleanup: `steps:\n- get: /x?to=${other.url}/x\ncleanup:\n- get: /x`,
        }),
      },
      { baseUrl: preview.url },
    );
    expect(outcomes(report)).toEqual({
      redirect: wrongServer(redirected),
      changed: wrongServer('"baseUrl" was changed'),
      link: wrongServer('the step followed a link'),
      copiedLink: wrongServer('the step followed a link'),
      ownLink: wrongServer('the step followed a link'),
      vague: wrongServer(redirected),
      expectedToFail: expect.stringContaining('not the expected failure'),
      script: wrongServer(redirected),
      canonical: noAnswer(redirected),
      canonicalThenMore: noAnswer(redirected),
      changedElsewhere: noAnswer('"baseUrl" was changed'),
      onlyCleanup: noAnswer(redirected),
    });
    expect(code).toBe(1);
  });

  test.each([
    ['an environment that was not chosen', `environments: { live: { baseUrl: "${production.url}" } }`, ''],
    ['a template', `baseUrl: "{{host}}"\nenvironments: { live: { variables: { host: "${production.url}" } } }`, ''],
    ['the flow', '{}', `baseUrl: ${production.url}\n`],
  ])('knows a base URL from %s', async (_, config, head) => {
    const files = { 'stepgate.yaml': config, 'a.flow.yaml': `${head}steps:\n- get: /ok\n- ${toProduction}` };
    expect(outcomes((await run(files, { baseUrl: preview.url })).report)).toEqual({ a: wrongServer(redirected) });
  });

  test('keeps what is meant working', async () => {
    const tenant = `- set: { baseUrl: "{{tenant}}" }\n- get: /x`;
    const flows = {
      thirdParty: `steps:\n- get: ${other.url}/x`,
      spelledOut: `steps:\n- get: /x\n- get: ${production.url}/x`,
      variable: `variables: { api: "${production.url}" }\nsteps:\n- get: "{{api}}/x"`,
      listed: `steps:\n- forEach: ["${production.url}"]\n  get: "{{item}}/x"`,
      download: `steps:\n- get: /file?to=${other.url}/bucket/1`,
      tenant: `steps:\n- get: /x\n  extract: { tenant: $.tenant }\n${tenant}`,
      sharedTenant: `steps:\n- { use: login.yaml, once: true }\n${tenant}`,
      sharedTenantAgain: `steps:\n- { use: login.yaml, once: true }\n${tenant}`,
      asserted: `steps:\n- ${toProduction}\n  assert: ['url startsWith "${production.url}/"']`,
      assertedElsewhere: `variables: { cdn: "${other.url}" }\nsteps:\n- get: /x?to=${other.url}/x\n  assert: [url startsWith cdn]`,
      assertedByVariable: `variables: { site: "${production.url}" }\nsteps:\n- ${toProduction}\n  assert: [url startsWith site]`,
      loopback: `steps:\n- get: /x?to=http://localhost:${preview.port}/x`,
      notFollowed: `steps:\n- ${toProduction}\n  followRedirects: false`,
    };
    const { report } = await run(
      {
        'stepgate.yaml': `baseUrl: ${production.url}`,
        'login.yaml': 'steps:\n- get: /x\n  extract: { tenant: $.tenant }',
        ...flowsOf(flows),
      },
      { baseUrl: preview.url },
    );
    expect(outcomes(report)).toEqual(Object.fromEntries(Object.keys(flows).map((name) => [name, 'passed'])));
  });

  test('warns when no request went there', async () => {
    const flow = `variables: { api: "${production.url}" }\nsteps:\n- get: "{{api}}/x"`;
    const { code, text } = await run(flow, { baseUrl: preview.url });
    expect(code).toBe(0);
    expect(text).toContain(`No request went to ${preview.url}`);
    const cleaning = await run(`${flow}\ncleanup:\n- delete: /x`, { baseUrl: preview.url });
    expect(cleaning.text).toContain(`${preview.url}, except in cleanup`);
  });
});

test.each([
  ['http://shop.test', 'https://shop.test/a', true],
  ['https://shop.test', 'https://www.shop.test/a', true],
  ['http://www.shop.test', 'https://shop.test:443/a', true],
  ['http://localhost:3000', 'http://[::1]:3000/a', true],
  ['http://localhost:3000', 'http://localhost:3001/a', false],
  ['https://pr-1.shop.test', 'https://www.shop.test/a', false],
  ['https://shop.test', 'https://wwwshop.test/a', false],
])('whether %s and %s are one target: %s', (target, url, isSame) => {
  expect(isSameSite(target, url)).toBe(isSame);
});

test('a redirect to the www. name is the target, though the files name it', async () => {
  const proxy = await serve(({ headers }, response) =>
    headers.host === 'shop.test' ? response.writeHead(301, { location: 'http://www.shop.test/x' }).end() : { ok: true },
  );
  const flow = `baseUrl: http://www.shop.test\nsteps:\n- get: /x\n  proxy: ${proxy.url}`;
  const { code, report } = await run(flow, { baseUrl: 'http://shop.test' });
  expect(code).toBe(0);
  expect(report.origins).toBeUndefined();
  expect(proxy.requests.map(({ headers }) => headers.host)).toEqual(['shop.test', 'www.shop.test']);
});

test('a base URL from the files may redirect anywhere', async () => {
  const { code } = await run(`baseUrl: ${preview.url}\nsteps:\n- ${toProduction}`);
  expect(code).toBe(0);
});

test('the origins are counted through merge, and left out when only the target answered', async () => {
  const cwd = project(flowsOf({ a: 'steps:\n- get: /x\n- get: /y', b: `steps:\n- get: ${other.url}/x` }));
  const shard = (index: number) =>
    stepgate(['run', '--base-url', preview.url, '--shard', `${index}/2`, '--json', '-'], { cwd });
  const [first, second] = await Promise.all([shard(1), shard(2)]);
  expect(JSON.parse(first.stdout).origins).toBeUndefined();
  expect(second.text).not.toContain('No request went');

  const reports = project({ '1.json': first.stdout, '2.json': second.stdout });
  const merged = await stepgate(['merge', '1.json', '2.json', '--json', '-'], { cwd: reports });
  expect(JSON.parse(merged.stdout).origins).toEqual([
    { origin: preview.url, count: 2, target: true },
    { origin: other.url, count: 1 },
  ]);
});
