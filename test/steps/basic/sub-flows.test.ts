import { describe, expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { serve } from '../../support/server.js';

async function api() {
  let logins = 0;
  const server = await serve(({ path, query }, response) => {
    if (path.startsWith('/broken')) response.statusCode = 500;
    if (path !== '/login') return {};
    response.setHeader('set-cookie', `session=${query.get('user')}-${++logins}`);
    return { id: logins };
  });
  return { ...server, urls: () => server.requests.map(({ url }) => url) };
}

const login = `
  variables: { user: guest, scratch: x }
  steps:
    - { post: "/login?user={{user}}", extract: { id: $.id } }
  cleanup:
    - delete: /sessions/{{id}}
`;

describe.concurrent('a sub-flow', () => {
  test("sees the caller's variables, and hands back its cookies and what it extracts", async () => {
    const { url, urls, requests } = await api();
    const flow = `
      variables: { who: ada, user: mine }
      steps:
        - use: ./parts/login.yaml
          with: { user: "{{who}}" }
          extract: { scratched: $.variables.scratch }
          assert: [$.result == "pass"]
        - get: /me/{{id}}/{{user}}/{{scratched}}
    `;
    const { code, steps } = await run({ 'a.flow.yaml': flow, 'parts/login.yaml': login }, { baseUrl: url });
    expect([code, urls()]).toEqual([0, ['/login?user=ada', '/sessions/1', '/me/1/mine/x']]);
    expect(requests[2].headers.cookie).toBe('session=ada-1');
    expect(steps[0].steps?.[0]).toMatchObject({ file: 'parts/login.yaml', line: 3 });
  });

  test('that fails fails its step, unless an assertion expects that', async () => {
    const { url } = await api();
    const flow = `
      defaults: { continueOnFailure: true }
      steps:
        - { use: broken.yaml, assert: [$.result == "fail"] }
        - { use: broken.yaml, assert: ['$.result in ["pass", "fail"]'] }
        - { use: broken.yaml, assert: [$.result == "fail" or $.result == "pass"] }
        - { use: broken.yaml }
        - { use: broken.yaml, assert: [$.result exists] }
        - { use: broken.yaml, assert: [{ that: $.result == "fail", warn: true }] }
        - { use: sound.yaml, assert: [$.result == "fail"] }
    `;
    const files = { 'a.flow.yaml': flow, 'broken.yaml': 'steps: [get: /broken]', 'sound.yaml': 'steps: [get: /]' };
    const { steps } = await run(files, { baseUrl: url });
    expect(steps.map(({ status }) => status)).toEqual([...Array(3).fill('passed'), ...Array(4).fill('failed')]);
  });

  test('with once runs once for each "with", and cleans up when the run ends', async () => {
    const { url, urls, requests } = await api();
    const caller = (user: string) =>
      `steps: [{ use: login.yaml, once: true, with: { user: ${user} } }, { get: "/${user}/{{id}}" }]`;
    const files = {
      'a.flow.yaml': caller('ada'),
      'b.flow.yaml': caller('ada'),
      'c.flow.yaml': caller('bob'),
      'login.yaml': login,
    };
    const { code } = await run(files, { baseUrl: url });
    expect(code).toBe(0);
    expect(
      urls()
        .filter((each) => each.startsWith('/login'))
        .sort(),
    ).toEqual(['/login?user=ada', '/login?user=bob']);
    expect(urls().slice(-2).sort()).toEqual(['/sessions/1', '/sessions/2']);
    const visits = requests.filter(({ path }) => /^\/(ada|bob)/.test(path));
    expect(visits).toHaveLength(3);
    for (const { path, headers } of visits) expect(headers.cookie).toBe(`session=${path.slice(1).replace('/', '-')}`);
  });

  test('with once fails every caller, and runs again only for a rerun', async () => {
    const { url, urls } = await api();
    const caller = 'steps: [{ use: broken.yaml, once: true }, { get: /never }]';
    const files = { 'a.flow.yaml': caller, 'b.flow.yaml': caller, 'broken.yaml': 'steps: [get: /broken]' };
    const { report } = await run(files, { baseUrl: url });
    expect([report.flows.map(({ status }) => status), urls()]).toEqual([['failed', 'failed'], ['/broken']]);
    await run(files, { baseUrl: url, args: ['a.flow.yaml', '--retries', '1'] });
    expect(urls()).toHaveLength(3);
  });

  test("with once fails the run when its cleanup fails, and the flow's line says so", async () => {
    const { url } = await api();
    const files = {
      'a.flow.yaml': 'steps: [{ use: b.yaml, once: true }]',
      'b.yaml': '{ steps: [get: /], cleanup: [get: /broken] }',
    };
    const { code, text } = await run(files, { baseUrl: url });
    expect(code).toBe(1);
    expect(text).not.toContain('✓');
  });

  test("with once hands one caller's own variables to no other", async () => {
    const { url, urls } = await api();
    const caller = (name: string) =>
      `{ variables: { own: ${name} }, steps: [{ use: b.yaml, once: true }, { get: "/{{own}}" }] }`;
    await run(
      { 'a.flow.yaml': caller('a'), 'c.flow.yaml': caller('c'), 'b.yaml': 'steps: [set: { x: 1 }]' },
      { baseUrl: url },
    );
    expect(urls().sort()).toEqual(['/a', '/c']);
  });

  test('is refused in a cycle, which is named, and past 20 levels', async () => {
    const cycle = await run({ 'a.flow.yaml': 'steps: [use: b.yaml]', 'b.yaml': 'steps: [use: a.flow.yaml]' });
    expect([cycle.code, cycle.text]).toEqual([2, expect.stringContaining('a.flow.yaml → b.yaml → a.flow.yaml')]);
    const chain = (length: number) => ({
      'a.flow.yaml': 'steps: [use: 1.yaml]',
      ...Object.fromEntries(
        Array.from({ length }, (_, i) => [
          `${i + 1}.yaml`,
          i + 1 < length ? `steps: [use: ${i + 2}.yaml]` : 'steps: [{ set: { a: 1 }, assert: [a == 1] }]',
        ]),
      ),
    });
    expect((await run(chain(20))).code).toBe(0);
    expect(await run(chain(21))).toMatchObject({ code: 2, text: expect.stringContaining('limit of 20') });
  });
});
