import { describe, expect, test } from 'vitest';
import { stepgate } from '../../support/command.js';
import { project } from '../../support/project.js';
import { serve } from '../../support/server.js';
import { runSteps, type Step } from '../../http/steps.js';

const picture = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0xff, 0x0d, 0x0a, 0x2d, 0x2d]);
const variables = { odd: 'a"b\\ <&> +é', list: [1, 'two'], twoLines: 'a\r\nX-Extra: 1' };

/** Runs the steps, and gives what the server received for each by the step's name. */
async function received(steps: Record<string, Step>, flow = {}, basePath = '') {
  const server = await serve(() => ({ data: {} }));
  const named = Object.entries(steps).map(([name, step]) => [
    name,
    { ...step, headers: { ...(step.headers as object), 'X-Step': name } },
  ]);
  const outcome = await runSteps(Object.fromEntries(named), {
    baseUrl: server.url + basePath,
    files: { 'files/logo.png': picture, 'note.json': '{"raw": "{{odd}}"}' },
    flow: { variables, ...flow },
  });
  return {
    ...outcome,
    got: Object.fromEntries(server.requests.map((request) => [request.headers['x-step'], request])),
  };
}

describe.concurrent('a request', () => {
  test('carries each kind of body with its type and length', async () => {
    const { got, failures } = await received({
      json: { post: '/', json: { text: '{{odd}}', list: '{{list}}', none: null } },
      jsonNull: { post: '/', json: null },
      form: { post: '/', form: { text: '{{odd}}', tag: ['a', 'b'], left: null } },
      graphql: { post: '/', graphql: { query: 'query Q($a: String) { a(b: $a) }', variables: { a: '{{odd}}' } } },
      text: { put: '/', body: 'é {{odd}}' },
      xml: { post: '/', headers: { 'Content-Type': 'application/xml' }, body: '<a>{{odd}}</a>' },
      file: { patch: '/', bodyFile: 'files/logo.png' },
      unfilled: { post: '/', bodyFile: 'note.json' },
      ownType: { post: '/', headers: { 'content-type': 'application/merge-patch+json' }, json: {} },
      untyped: { post: '/', headers: { 'Content-Type': null }, body: 'x' },
      onGet: { get: '/', json: [] },
      onDelete: { delete: '/', json: [] },
      staleLength: { post: '/', headers: { 'Content-Length': 100 }, body: 'hello' },
      chunked: { post: '/', headers: { 'Transfer-Encoding': 'chunked' }, body: 'hello' },
      empty: { post: '/' },
      none: { get: '/' },
    });
    expect(failures).toEqual({});
    const typeAndBody = (name: string) => [got[name].headers['content-type'], got[name].body];
    expect(JSON.parse(got.json.body)).toEqual({ text: variables.odd, list: [1, 'two'], none: null });
    expect(typeAndBody('jsonNull')).toEqual(['application/json', 'null']);
    expect(got.form.headers['content-type']).toBe('application/x-www-form-urlencoded');
    expect([...new URLSearchParams(got.form.body)].flat()).toEqual(['text', variables.odd, 'tag', 'a', 'tag', 'b']);
    expect(JSON.parse(got.graphql.body)).toMatchObject({ variables: { a: variables.odd } });
    expect(typeAndBody('text')).toEqual(['text/plain; charset=utf-8', `é ${variables.odd}`]);
    expect(got.xml.body).toBe('<a>a&quot;b\\ &lt;&amp;&gt; +é</a>');
    expect([got.file.headers['content-type'], got.file.bytes]).toEqual(['image/png', picture]);
    expect(typeAndBody('unfilled')).toEqual(['application/json', '{"raw": "{{odd}}"}']);
    expect(typeAndBody('ownType')).toEqual(['application/merge-patch+json', '{}']);
    expect(typeAndBody('untyped')).toEqual([undefined, 'x']);
    expect([got.onGet.body, got.onDelete.body]).toEqual(['[]', '[]']);
    expect([got.staleLength.headers['content-length'], got.staleLength.body]).toEqual(['5', 'hello']);
    expect([got.chunked.headers['content-length'], got.chunked.body]).toEqual([undefined, 'hello']);
    expect([got.empty.headers['content-length'], got.none.headers['content-length']]).toEqual(['0', undefined]);
  });

  test('carries a multipart form that another parser reads back', async () => {
    const multipart = {
      title: '{{odd}}',
      tag: ['a', 'b'],
      logo: { file: 'files/logo.png' },
      renamed: { file: 'note.json', filename: 'say "é".txt', type: 'text/x-note' },
    };
    const defaults = { headers: { 'Content-Type': 'application/json' } };
    const { got } = await received({ upload: { post: '/', multipart } }, { defaults });
    const headers = { 'content-type': String(got.upload.headers['content-type']) };
    const form = await new Response(got.upload.bytes, { headers }).formData();
    expect([form.get('title'), form.getAll('tag')]).toEqual([variables.odd, ['a', 'b']]);
    const [logo, renamed] = [form.get('logo'), form.get('renamed')] as File[];
    expect([logo.name, logo.type, Buffer.from(await logo.arrayBuffer())]).toEqual(['logo.png', 'image/png', picture]);
    expect([renamed.name, renamed.type]).toEqual(['say "é".txt', 'text/x-note']);
  });

  test('goes to the URL as written, encoded once', async () => {
    const { got, failures } = await received(
      {
        query: { get: '/a?x=1', query: { plus: '1+1', hash: '#top', tag: ['a', 'b'], list: '{{list}}', left: null } },
        spaces: { get: '/a b/%20é?q="a b"#fragment' },
        template: { get: '/{{odd}}?q={{odd}}' },
        dots: { get: '/a/../b' },
        bare: { get: 'users' },
        method: { method: 'purge', url: '/a' },
      },
      {},
      '/api/',
    );
    expect(failures).toEqual({});
    expect(got.query.url).toBe('/api/a?x=1&plus=1%2B1&hash=%23top&tag=a&tag=b&list=1&list=two');
    expect(got.spaces.url).toBe('/api/a%20b/%20%C3%A9?q=%22a%20b%22');
    expect(decodeURIComponent(got.template.url)).toBe(`/api/${variables.odd}?q=${variables.odd}`);
    expect([got.dots.url, got.bare.url, got.method.method]).toEqual(['/api/a/../b', '/api/users', 'PURGE']);
  });

  test('has the headers that were written, and few others', async () => {
    const { got, failures, results } = await received(
      {
        plain: { get: '/' },
        written: { get: '/', headers: { 'x-team': 'b', 'X-Tag': ['1', '2'], 'X-Text': 'é☃', Host: 'shop.test' } },
        removed: { get: '/', headers: { 'X-Team': null, 'User-Agent': null, Accept: null } },
        lineBreak: { get: '/', headers: { 'X-Note': '{{twoLines}}' } },
        lineBreakInToken: { get: '/', auth: { bearer: '{{twoLines}}' } },
        badName: { get: '/', headers: { '{{odd}}': 'x' } },
      },
      { defaults: { headers: { 'X-Team': 'a' } } },
    );
    expect(Object.keys(got.plain.headers).sort().join()).toBe('accept,connection,host,user-agent,x-step,x-team');
    expect(got.plain.headers['user-agent']).toMatch(/^stepgate\/\d/);
    expect(got.written.headers).toMatchObject({ 'x-team': 'b', 'x-tag': '1, 2', host: 'shop.test' });
    expect(Buffer.from(String(got.written.headers['x-text']), 'latin1').toString()).toBe('é☃');
    expect(Object.keys(got.removed.headers).sort().join()).toBe('connection,host,x-step');
    expect(failures).toEqual({
      lineBreak: 'The header X-Note holds a line break',
      lineBreakInToken: 'The header Authorization holds a line break',
      badName: expect.stringContaining('is not a valid header name'),
    });
    expect(results.lineBreak.error?.source).toContain('X-Note');
    expect(Object.keys(got)).toEqual(['plain', 'written', 'removed']);
  });

  test('that is written wrongly is refused with its line', async () => {
    const cwd = project({
      'a.flow.yaml': `
        steps:
          - { post: /, json: {}, form: {} }
          - { get: /, auth: { bearer: a, basic: { username: a, password: b } } }
          - { get: /, auth: { basic: { username: a } } }
          - { post: /, body: { a: 1 } }
          - { post: /, multipart: { a: { type: text/plain } } }
          - { post: /, bodyFile: missing.bin }
          - { get: /, proxy: true }
      `,
    });
    const { code, text } = await stepgate(['validate'], { cwd });
    expect(code).toBe(2);
    expect([...text.matchAll(/a\.flow\.yaml:(\d+)/g)].map(([, line]) => Number(line))).toEqual([2, 3, 4, 5, 6, 7, 8]);
  });
});
