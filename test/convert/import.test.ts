import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { stepgate } from '../support/command.js';
import { dedent, project } from '../support/project.js';
import { serve } from '../support/server.js';
import { auth, collection, environment, importing, item, json, pairs, request, runscopeTest } from './support.js';

const named = (name: string) => json(runscopeTest([request('https://shop.example/')], { name }));

describe('stepgate import', () => {
  it('writes a flow that says each thing once, without its credentials', async () => {
    const header = pairs({ Accept: 'application/json', 'Content-Length': '99' });
    const login = {
      method: 'POST',
      url: 'https://shop.example/login',
      header,
      auth: auth('noauth'),
      body: {
        mode: 'raw',
        raw: '{\n  "user": "{{user}}",\n  "password": "hunter-22"\n}',
        options: { raw: { language: 'json' } },
      },
    };
    const orders = [
      item(
        'List',
        {
          url: 'https://shop.example:443/orders?api_key=k-123456',
          header: [...header, { key: 'X-Debug', value: '1', disabled: true }],
        },
        { after: 'pm.response.to.be.ok;' },
      ),
      item('Rates', { url: 'https://bank.example/rates', header }),
    ];
    const { written, stdout, code } = await importing({
      'shop.json': json(
        collection([item('Log in', login), { name: 'Orders', item: orders }], {
          auth: auth('bearer', { token: 'tok-123456' }),
        }),
      ),
    });

    expect(code).toBe(0);
    expect(written['shop.flow.yaml']).toBe(
      dedent(`
        name: Shop
        baseUrl: https://shop.example
        variables:
          user: "{{env.user}}"
        scriptApi: postman
        scopes: {}
        defaults:
          continueOnFailure: true
          allowErrorStatus: true
          headers:
            Accept: application/json
          auth:
            bearer: "{{secrets.TOKEN}}"
        steps:
          - name: Log in
            post: /login
            headers:
              Content-Type: application/json
            auth: none
            body: |-
              {
                "user": "{{raw(user)}}",
                "password": "{{secrets.PASSWORD}}"
              }

          - name: Orders
            steps:
              # Turned off in Postman: X-Debug
              - name: List
                get: /orders?api_key={{secrets.API_KEY}}
                after: |
                  pm.response.to.be.ok;

              - name: Rates
                get: https://bank.example/rates
      `),
    );
    expect(stdout).toMatch(
      /Wrote out\/shop.flow.yaml \(3 requests\)[^]*PASSWORD +shop.json:\d+[^]*TOKEN[^]*API_KEY[^]*user +shop.json:\d+/,
    );
    expect(stdout).not.toMatch(/hunter|123456/);
  });

  it('overwrites nothing without --force, and then keeps the rest of the config', async () => {
    const config = '# ours\nvariables:\n  zip: 00120\nenvironments:\n  local:\n    baseUrl: http://localhost:1\n';
    const files = {
      'a.json': named('Shop'),
      'b.json': named('New'),
      'env.json': json(environment('Staging', { n: '1' })),
    };
    const first = await importing(
      { ...files, 'out/shop.flow.yaml': 'mine', 'out/stepgate.yaml': config },
      Object.keys(files),
    );
    expect([first.code, first.written]).toEqual([2, { 'shop.flow.yaml': 'mine', 'stepgate.yaml': config }]);
    expect(first.stderr).toMatch(/out\/shop.flow.yaml, out\/stepgate.yaml already exist[^]*--force/);

    await stepgate(['import', ...Object.keys(files), '--out', 'out', '--force'], { cwd: first.cwd });
    expect(readFileSync(path.join(first.out, 'shop.flow.yaml'), 'utf8')).toContain('steps:');
    expect(readFileSync(path.join(first.out, 'stepgate.yaml'), 'utf8')).toBe(
      `${config}  staging:\n    variables:\n      "n": "1"\n`,
    );
  });

  it('reads folders, archives, dumps and URLs, whatever their names', async () => {
    const { url } = await serve((_, response) => response.end(named('Fetched')));
    const dump = {
      version: 1,
      collections: [collection([item('a', 'https://{{host}}/{{wide}}')])],
      environments: [environment('QA 1', { host: 'qa.example', token: 'tok-123456' })],
      globals: pairs({ wide: 'w' }),
    };
    const zip = zipSync({
      '../../up.json': strToU8(named('../../Zipped')),
      'archive.json': strToU8('{}'),
      '__MACOSX/._up.json': strToU8('\0'),
      'logo.png': strToU8('x'),
    });
    const files = {
      'bucket/1.json': named('Same'),
      'bucket/deep/2': named('same'),
      'bucket/README.md': '# no',
      'backup.bin': zip,
      'dump.txt': json(dump),
      'con.json': named('CON'),
    };
    const { written, stderr, text } = await importing(files, [
      'bucket',
      'backup.bin',
      'dump.txt',
      'c*.json',
      `${url}/x?key=hidden-1`,
    ]);

    expect(Object.keys(written).sort()).toEqual(
      [
        ...['con-flow', 'fetched', 'same-2', 'same', 'shop', 'zipped'].map((name) => `${name}.flow.yaml`),
        'stepgate.yaml',
      ].sort(),
    );
    expect(stderr.trim()).toBe('! backup.bin/archive.json is in no format that can be imported, so it is left out');
    expect(parse(written['stepgate.yaml'])).toEqual({
      environments: { 'qa-1': { variables: { host: 'qa.example', token: '{{secrets.QA_1_TOKEN}}' } } },
    });
    expect(parse(written['shop.flow.yaml'])).toMatchObject({
      baseUrl: 'https://{{host}}',
      variables: { wide: 'w' },
      steps: [{ get: '/{{wide}}' }],
    });
    expect(text).not.toContain('hidden-1');
  });

  it('gives one flow however the file was saved', async () => {
    const text = json(
      collection([
        item('Café €', { method: 'POST', url: 'https://shop.example/', body: { mode: 'raw', raw: '“é”\r\n' } }),
      ]),
    );
    const saved = {
      'plain.json': text,
      'bom.json': `\ufeff${text}`,
      'crlf.json': text.replaceAll('\n', '\r\n'),
      'le.json': iconv.encode(text, 'utf16le', { addBOM: true }),
      'be.json': iconv.encode(text, 'utf16be'),
      'windows.json': iconv.encode(text, 'windows-1252'),
    };
    const { written, stderr } = await importing(saved);
    expect(Object.values(written)).toEqual(Array(6).fill(written['shop.flow.yaml']));
    expect(parse(written['shop.flow.yaml']).steps[0]).toMatchObject({ name: 'Café €', body: '“é”\r\n' });
    expect(stderr).toMatch(
      /^! windows.json is not valid UTF-8, so it was read as Windows-1252\n +windows.json:8:\d+\s*$/,
    );
  });

  it('names each file that it cannot read, and writes nothing', async () => {
    const bomb = zipSync({ 'a.json': new Uint8Array(400_000) }, { level: 0 });
    const directory = Buffer.from(bomb).indexOf('PK\x01\x02');
    new DataView(bomb.buffer).setUint32(directory + 24, 300 * 1024 * 1024, true);
    const { code, stderr, written } = await importing({
      'good.json': named('Good'),
      'cut.json': '{\n  "password": "hunter-22", "steps": [',
      'other.json': '{"name": "x"}',
      'page.html': '<!doctype html>',
      'empty.json': '',
      'definition.yaml': '$kind: collection\n',
      'deep.json': '['.repeat(5000),
      'bomb.zip': bomb,
      'cut.zip': bomb.slice(0, 20),
    });
    expect([code, written]).toEqual([2, {}]);
    for (const expected of [
      /cut.json is not valid JSON.*\n +cut.json:2:/,
      /other.json is in no format.*\n.*Runscope, Postman/,
      /page.html is in no format/,
      /empty.json is empty/,
      /v3[^]*folder/,
      /deep.json is nested deeper than the limit of 100/,
      /bomb.zip: it unpacks to more than the limit of 200 MB/,
      /cut.zip: the archive is damaged/,
    ]) {
      expect(stderr).toMatch(expected);
    }
    expect(stderr).not.toMatch(/hunter|^\s+at /m);
  });

  it('refuses what is too large, absent or without requests', async () => {
    const { url } = await serve((_, response) => response.writeHead(404).end());
    const cwd = project({ 'none.json': json(collection([])) });
    writeFileSync(path.join(cwd, 'huge.json'), '');
    truncateSync(path.join(cwd, 'huge.json'), 201 * 1024 * 1024);
    const cases = {
      'huge.json': 'over the limit of 200 MB',
      'gone.json': 'no such file',
      'none.json': 'there are no requests',
      [url]: 'answered 404',
    };
    for (const [source, message] of Object.entries(cases)) {
      expect(await stepgate(['import', source], { cwd })).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(message),
      });
    }
  });
});
