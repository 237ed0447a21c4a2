import { describe, expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

describe.concurrent('variables and settings', () => {
  test('come from config, flow, environment and command line, the later winning', async () => {
    const { url, requests } = await serve();
    const files = {
      'stepgate.yaml': `
        flows: checks
        baseUrl: ${url}/config
        variables: { a: config, b: config, c: config, d: config }
        defaults: { headers: { X-A: config, X-B: config, X-Gone: config } }
        environments:
          staging:
            baseUrl: ${url}/staging/
            variables: { c: staging, d: staging }
            defaults: { headers: { x-b: staging } }
      `,
      'checks/a.flow.yaml': `
        baseUrl: ${url}/flow
        variables: { b: flow, c: flow, d: flow, joined: "{{c}}+{{d}}" }
        steps:
          - post: /users
            headers: { X-Gone: null }
            json: ["{{a}}", "{{b}}", "{{c}}", "{{d}}", "{{joined}}"]
      `,
      'other.flow.yaml': 'broken',
    };
    await run(files);
    await run(files, { args: ['--env', 'staging', '--var', 'd=cli=1'] });
    await run(files, { args: ['--env', 'staging'], baseUrl: `${url}/cli?v=2` });
    expect(requests.map(({ url }) => url)).toEqual(['/flow/users', '/staging/users', '/cli/users?v=2']);
    expect(JSON.parse(requests[0].body)).toEqual(['config', 'flow', 'flow', 'flow', 'flow+flow']);
    expect(JSON.parse(requests[1].body)).toEqual(['config', 'flow', 'staging', 'cli=1', 'staging+cli=1']);
    expect(requests[1].headers).toMatchObject({ 'x-a': 'config', 'x-b': 'staging' });
    expect(requests[1].headers).not.toHaveProperty('x-gone');
  });

  test('are evaluated once for each flow, sub-flows included', async () => {
    const { url, requests } = await serve();
    const flow = 'steps: [{ get: "/{{id}}" }, { use: part.yaml }]';
    const files = {
      'stepgate.yaml': 'variables: { id: "{{uuid()}}" }',
      'a.flow.yaml': flow,
      'b.flow.yaml': flow,
      'part.yaml': 'steps: [get: "/{{id}}"]',
    };
    await run(files, { baseUrl: url });
    expect([requests.length, new Set(requests.map(({ path }) => path)).size]).toEqual([4, 2]);
  });

  test('with a missing secret fail only the first step that uses them', async () => {
    const { url, requests } = await serve();
    const flow = `
      variables:
        key: "{{secrets.API_KEY}}"
        unused: "{{env.NOPE}}"
      steps:
        - get: /open
        - get: /closed?k={{key}}
    `;
    const { code, steps } = await run(flow, { baseUrl: url, env: { API_KEY: '' } });
    expect([code, requests.length]).toEqual([1, 1]);
    expect(steps[1].error).toMatchObject({
      line: 6,
      message: expect.stringMatching(/"key" \(test.flow.yaml:2\).*API_KEY/),
    });
  });

  test('keep what YAML would change', async () => {
    const { url, requests } = await serve();
    const flow = `
      x-shared: &shared { kind: 'pa$$' }
      variables: { userId: 7, password: 'ends-in-$' }
      steps:
        - post: /
          json:
            <<: *shared
            id: {{userId}}
            list: ["090", 00120, NO, on, 12:30, 2026-01-02, 1.10, 4634343214213523454, "{{password}}"]
    `;
    expect((await run(flow, { baseUrl: url })).code).toBe(0);
    expect(requests[0].body).toBe(
      '{"kind":"pa$$","id":7,"list":["090","00120","NO","on","12:30","2026-01-02",1.10,4634343214213523454,"ends-in-$"]}',
    );
  });
});

describe.concurrent('data', () => {
  const flow = (data: string) =>
    `{ data: ${data}, variables: { label: "#{{id}}" }, steps: [{ post: /, json: ["{{id}}", "{{label}}"] }] }`;

  test('runs the flow for each row; CSV cells are text, and no cell is a template', async () => {
    const { url, requests } = await serve();
    const files = {
      'a.flow.yaml': flow('rows.csv'),
      'b.flow.yaml': flow('rows.json'),
      'c.flow.yaml': flow('[{ id: "{{ 2 * 4 }}" }]'),
      'rows.csv': 'id,note\n"008727100",x\n{{1 + 1}},y\n',
      'rows.json': '[{ "id": 1736184243098437392 }, { "id": "{{x}}" }]',
    };
    const { code, report } = await run(files, { baseUrl: url, args: ['--concurrency', '1'] });
    expect([code, report.flows.map(({ row }) => row)]).toEqual([0, [1, 2, 1, 2, 1]]);
    expect(requests.map(({ body }) => body)).toEqual([
      '["008727100","#008727100"]',
      '["{{1 + 1}}","#{{1 + 1}}"]',
      '[1736184243098437392,"#1736184243098437392"]',
      '["{{x}}","#{{x}}"]',
      '[8,"#8"]',
    ]);
  });

  test('without rows is an error', async () => {
    const files = {
      'a.flow.yaml': flow('a.csv'),
      'b.flow.yaml': flow('b.json'),
      'c.flow.yaml': flow('[]'),
      'a.csv': 'id\n',
      'b.json': '[]',
    };
    const { code, report } = await run(files, { baseUrl: 'http://127.0.0.1:1' });
    expect(code).toBe(2);
    const about = report.diagnostics.filter(({ message }) => /no rows|at least one/.test(message));
    expect(about.map(({ file }) => file)).toEqual(['a.flow.yaml', 'b.flow.yaml', 'c.flow.yaml']);
  });
});
