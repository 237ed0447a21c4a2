import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { stepgate } from '../../support/command.js';
import { project, type Files } from '../../support/project.js';
import { serve } from '../../support/server.js';
import { importing, leaves, lineOf } from '../support.js';
import { block, blocks, bruCollection, config, request, shop, yamlCollection } from './collections.js';

const below = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

async function run(files: Files, args: string[], env?: Record<string, string>) {
  const cwd = project(files);
  const outcome = await stepgate(['run', ...args, '--json', 'report.json'], { cwd, env });
  const report = JSON.parse(readFileSync(path.join(cwd, 'report.json'), 'utf8'));
  const steps = leaves(report.flows.flatMap((flow) => flow.steps));
  const failures = steps.flatMap(({ assertions }) => assertions.filter(({ passed, warn }) => !passed && !warn));
  return { ...outcome, output: outcome.stdout + outcome.stderr, steps, failures };
}

describe('a Bruno collection', () => {
  it.each([
    ['.bru', bruCollection, 19],
    ['OpenCollection', yamlCollection, 2],
  ])('as %s fails only its wrong checks, each on its own line', async (_, collection, count) => {
    const server = await serve(shop);
    const files = below('api', collection(server.url)) as Record<string, string>;
    const { code, failures, steps } = await run(files, ['api', '--env', 'Local dev']);
    expect(code).toBe(1);
    expect(steps.filter(({ error }) => error)).toEqual([]);
    expect(failures.filter(({ text }) => !text.includes('wrong'))).toEqual([]);
    expect(failures).toHaveLength(count);
    for (const { file = '', line = 0 } of failures)
      expect(files[file].split('\n')[line - 1]).toMatch(/wrong|to\.equal\(8\)/);
    expect(server.requests.filter(({ url }) => url.includes('never'))).toEqual([]);
  });

  it("runs one request with what it inherits, saved in any way, and fails on the collection's line", async () => {
    const server = await serve(shop);
    const shared = blocks({
      headers: 'X-Name: Zoë',
      tests: "\n\ntest('shared', () => {\n\n  expect(1).to.equal(2);\n});",
    });
    const one = request('One', 1, { get: 'url: {{host}}/one' });
    const { failures } = await run(
      {
        'api/bruno.json': `\ufeff${config()}`,
        'api/collection.bru': Buffer.from(`\ufeff${shared.replaceAll('\n', '\r\n')}`, 'utf16le'),
        'api/environments/ci.bru': block('vars', 'host: https://shop.invalid'),
        'api/a/one.bru': `\ufeff${one.replaceAll('\n', '\r\n')}`,
        'api/a/broken.bru': 'meta {',
      },
      ['api/a/one.bru', '--env', 'ci', '--base-url', server.url],
    );
    expect(server.requests).toMatchObject([{ url: '/one', headers: { 'x-name': expect.stringMatching(/^Zo/) } }]);
    expect(failures).toMatchObject([{ file: 'api/collection.bru', line: lineOf(shared, 'expect(1)') }]);
  });

  it("keeps a response's values as data, and require inside the collection", async () => {
    const server = await serve(() => ({ text: '{{hidden}}', code: '${bru.setVar("ran", 1)}' }));
    const { failures } = await run(
      {
        'outside.js': 'module.exports = 1;',
        'api/bruno.json': config(),
        'api/collection.bru': block('vars:pre-request', 'hidden: private'),
        'api/a.bru': request('A', 1, {
          get: `url: ${server.url}/a`,
          'vars:post-response': 'text: res.body.text\ncode: res.body.code',
          assert: 'res.body.code: eq {{code}}',
          tests: `
test('not run', () => expect(bru.getVar('ran')).to.be.undefined);
test('outside', () => require('../outside.js'));
test('absent', () => require('./absent'));
test('other request', () => bru.runRequest('b'));`,
        }),
        'api/b.bru': request('B', 2, { get: `url: ${server.url}/b`, headers: 'X-Text: {{text}}' }),
      },
      ['api'],
    );
    expect(server.requests[1].headers['x-text']).toBe('{{hidden}}');
    expect(failures.map(({ message }) => message)).toEqual([
      expect.stringContaining('outside the collection'),
      expect.stringContaining('Cannot read api/absent.js'),
      'bru.runRequest is not supported',
    ]);
  });

  it('does not send a request whose host has no value, or whose GraphQL variables are no JSON', async () => {
    const server = await serve();
    const { code, steps } = await run(
      {
        'bruno.json': config(),
        'a.bru': request('A', 1, { get: 'url: {{later}}/a' }),
        'b.bru': request('B', 2, { get: `url: ${server.url}/b`, tests: `bru.setVar('later', 'x"y');` }),
        'c.bru': request('C', 3, {
          post: `url: ${server.url}/c\nbody: graphql`,
          'body:graphql': '{ a }',
          'body:graphql:vars': '{ "id": "{{later}}" }',
        }),
        'd.bru': request('D', 4, { get: 'url: {{process.env.SHOP_HOST}}/d' }),
        'e.bru': request('E', 5, { get: 'url: {{typo}/e' }),
        'f.bru': request('F', 6, { get: 'url: ' }),
        'g.bru': request('G', 7, {
          get: 'url: /g',
          'script:pre-request': `req.setUrl('${server.url}' + req.getUrl());`,
        }),
      },
      ['.'],
    );
    expect(code).toBe(1);
    expect(steps.map(({ status }) => status)).toEqual([
      'failed',
      'passed',
      'failed',
      'failed',
      'failed',
      'failed',
      'passed',
    ]);
    expect(server.requests.map(({ url }) => url)).toEqual(['/b', '/g']);
  });

  it('reads .env and secrets in a run, shows neither, and copies neither in an import', async () => {
    const server = await serve();
    const files = {
      'bruno.json': config(),
      '.env': 'API_TOKEN="from-the-dotenv-file"\n',
      'environments/ci.bru': 'vars:secret [\n  apiKey\n]\n',
      'a.bru': request('A', 1, {
        get: `url: ${server.url}/a`,
        headers: 'X-One: {{process.env.API_TOKEN}}\nX-Two: {{apiKey}}',
        tests: "test('shown', () => expect(bru.getProcessEnv('API_TOKEN') + bru.getEnvVar('apiKey')).to.equal(''));",
      }),
    };
    const { output, failures } = await run(files, ['.', '--env', 'ci', '--secret', 'API_KEY=from-the-flag']);
    expect(server.requests[0].headers).toMatchObject({ 'x-one': 'from-the-dotenv-file', 'x-two': 'from-the-flag' });
    expect(failures).toHaveLength(1);
    expect(output).not.toContain('from-the');
    const { code, written } = await importing(files, ['.']);
    expect(code).toBe(0);
    expect(JSON.stringify(written)).not.toContain('from-the');
  });

  it('yields to the flows in its folder', async () => {
    const server = await serve();
    const files = {
      'api/bruno.json': config(),
      'api/a.bru': request('A', 1, { get: `url: ${server.url}/bruno` }),
      'api/own.flow.yaml': `steps:\n  - get: ${server.url}/flow\n`,
    };
    await run(files, ['api']);
    await run(files, ['api/bruno.json']);
    expect(server.requests.map(({ url }) => url)).toEqual(['/flow', '/bruno']);
  });
});

it.each([
  [
    'a block that is not closed',
    { 'a.bru': 'meta {\n  name: A\n}\n\ntests {\n  x\n' },
    ['.'],
    /"tests" is not closed[^]*a\.bru:5/,
  ],
  ['an unknown block', { 'a.bru': 'meta {\n  name: A\n}\nasert {\n}\n' }, ['.'], /no block named "asert"[^]*a\.bru:4/],
  ['a line without a colon', { 'a.bru': 'get {\n  url http\n}\n' }, ['.'], /Expected "name: value"[^]*a\.bru:2/],
  [
    'an unknown environment',
    { 'environments/ci.bru': block('vars', 'a: 1') },
    ['.', '--env', 'prod'],
    /no environment "prod"[^]*have ci/,
  ],
  ['a Hurl file', { 'a.hurl': 'GET http://localhost/\nHTTP 200\n' }, ['a.hurl'], /a\.hurl is a Hurl file/],
  [
    'Insomnia 4',
    { 'i.json': '{"_type":"export","__export_format":4,"resources":[]}' },
    ['i.json'],
    /i\.json is an Insomnia export/,
  ],
  [
    'Insomnia 5',
    { 'i.yaml': 'type: collection.insomnia.rest/5.0\ncollection: []\n' },
    ['i.yaml'],
    /i\.yaml is an Insomnia export/,
  ],
])('%s is refused by name', async (_, files, args, message) => {
  const cwd = project({
    'bruno.json': config(),
    'z.bru': request('Z', 1, { get: 'url: http://localhost/' }),
    ...files,
  });
  const { code, stdout, stderr } = await stepgate(['validate', ...args], { cwd });
  expect(code).toBe(2);
  expect(stdout + stderr).toMatch(message);
});

it("lets a script choose its request's timeout and redirects", async () => {
  const server = await serve(({ path }, response) =>
    path === '/silent' ? new Promise(() => {}) : response.writeHead(302, { location: '/silent' }).end(),
  );
  const { steps } = await run(
    {
      'bruno.json': config(),
      'a.bru': request('A', 1, { get: `url: ${server.url}/silent`, 'script:pre-request': 'req.setTimeout(50);' }),
      'b.bru': request('B', 2, {
        get: `url: ${server.url}/moved`,
        'script:pre-request': 'req.setMaxRedirects(0);',
        assert: 'res.status: eq 302',
      }),
    },
    ['.'],
  );
  expect(steps).toMatchObject([{ error: { message: expect.stringContaining('50 ms') } }, { status: 'passed' }]);
});

it('fails a URL that has a method before it, and sends invalid JSON as a string', async () => {
  const server = await serve();
  const { steps } = await run(
    {
      'bruno.json': config(),
      'a.bru': request('A', 1, { post: `url: POST ${server.url}/a` }),
      'b.bru': request('B', 2, { post: `url: ${server.url}/b\nbody: json`, 'body:json': '{ "a": 1, }' }),
    },
    ['.', '--base-url', server.url],
  );
  expect(steps.map(({ status }) => status)).toEqual(['failed', 'passed']);
  expect(server.requests.map(({ url, body }) => [url, body])).toEqual([['/b', JSON.stringify('{ "a": 1, }')]]);
});
