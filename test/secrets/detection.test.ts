import { exec } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const syntaxes = [
  (name, value) => `{"${name}":"${value}"}`,
  (name, value) => `{"name":"${name}","value":"${value}"}`,
  (name, value) => `<a><x:${name} type="text">${value}</x:${name}></a>`,
  (name, value) => `<input name="${name}" value="${value}">`,
  (name, value) => `a=1&${name}=${value}`,
  (name, value) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n--b--`,
  (name, value) => JSON.stringify({ query: `mutation { login(${name}: "${value}") { id } }` }),
  (name, value) => `user,${name}\nada,${value}\n`,
];

/** Sends each name and value in a body, a header and a URL of their own, and gets the body back with an error. */
async function plant(names: string[], values: string[]) {
  const { url } = await serve(({ body }, response) => void response.writeHead(500).end(body));
  const steps = values.map((value, index) => {
    const name = names[Math.floor(index / 10) % names.length];
    const body = syntaxes[index % 10]?.(name, value);
    const place = index % 10 === 8 ? { headers: { [name]: value } } : { query: { [name]: value } };
    return `  - ${JSON.stringify({ post: '/', ...(body ? { body } : place) })}`;
  });
  return run(`defaults: { continueOnFailure: true }\nsteps:\n${steps.join('\n')}`, { baseUrl: url, args: ['-v'] });
}

const shownOf = ({ text, json }, values: string[]) => values.filter((value) => (text + json).includes(value));

describe.concurrent('the detector', () => {
  test('hides a credential under a secret-like name in every syntax', async () => {
    const values = fc.sample(fc.noBias(fc.stringMatching(/^[a-zA-Z0-9]{10,20}$/)), { seed: 15, numRuns: 50 });
    const outcome = await plant(
      ['password', 'api_key_v2', 'clientSecret', 'password_confirmation', 'DB_PASSWORD'],
      values,
    );
    expect(outcome.steps.map(({ response }) => response?.status)).toEqual(values.map(() => 500));
    expect(shownOf(outcome, values)).toEqual([]);
  });

  test('hides a block of YAML, and a GraphQL variable that is passed as a password', async () => {
    const { url } = await serve((_, response) => void response.writeHead(500).end());
    const query = 'mutation ($u: String, $p: String) {\n  login(user: $u, password: $p) { id } }';
    const steps = [
      { post: '/', body: 'db:\n  secret: |-\n    swordfish\n  host: visible-host\n' },
      { post: '/', graphql: { query, variables: { u: 'visible-user', p: 'marlinspike' } } },
    ];
    const outcome = await run(JSON.stringify({ defaults: { continueOnFailure: true }, steps }, null, 2), {
      baseUrl: url,
    });
    const visible = ['visible-host', 'visible-user'];
    expect(shownOf(outcome, ['swordfish', 'marlinspike', ...visible])).toEqual(visible);
  });

  test('leaves ordinary words under harmless names', async () => {
    const word = fc.constantFrom('checkout', 'pending', 'accepted', 'standard', 'weekly');
    const values = fc.sample(fc.tuple(word, word), { seed: 15, numRuns: 50 }).map((words) => words.join('-'));
    const { steps } = await plant(['next_page_token', 'max_tokens', 'token_cost', 'cookie_banner', 'key'], values);
    expect(steps).toHaveLength(50);
    expect(JSON.stringify(steps)).not.toContain('***');
  });

  test('hides keys in headers, URLs and bodies, and those of an env file that no flow reads', async () => {
    const keys = Array.from({ length: 8 }, () => randomUUID().replaceAll('-', ''));
    const jwt = `eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.${keys[5]}`;
    const body = {
      refresh: jwt,
      tokens: { refresh: keys[6] },
      link: `/a?X-Amz-Signature=${keys[7]}`,
      log: 'was swordfish',
    };
    const { url } = await serve((_, response) => ((response.statusCode = 500), body));
    const flow = `steps:
      - get: /?key={{env.K4}}
        auth: { basic: { username: "{{env.K0}}", password: "" } }
        headers: { x-vercel-protection-bypass: "{{env.K1}}", x-functions-key: "{{env.K2}}", X-Auth: "{{env.K3}}" }`;
    const env = Object.fromEntries(keys.map((key, index) => [`K${index}`, key]));
    const files = { 'a.flow.yaml': flow, '.env': 'DB_PASSWORD=swordfish' };
    const outcome = await run(files, { baseUrl: url, env, args: ['--env-file', '.env'] });
    expect(outcome.steps[0].response?.status).toBe(500);
    expect(shownOf(outcome, [...keys, 'swordfish'])).toEqual([]);
  });

  test("hides OAuth's codes, recovery codes and session ids, but not the code of an error", async () => {
    const keys = Array.from({ length: 6 }, () => randomUUID().replaceAll('-', ''));
    const { url } = await serve((_, response) => {
      response.setHeader('location', `/callback?code=${keys[0]}&state=a`);
      return {
        device_code: keys[1],
        codeVerifier: keys[2],
        recovery_codes: [keys[3]],
        sessionId: keys[4],
        xml: `<session_id>${keys[5]}</session_id>`,
        help: '/errors?code=PAYMENT_METHOD_DECLINED',
        recovery_codes_left: 'seven',
      };
    });
    const outcome = await run('steps: [{ get: /, assert: [status == 201] }]', { baseUrl: url, args: ['-v'] });
    expect(shownOf(outcome, [...keys, 'PAYMENT_METHOD_DECLINED', 'seven'])).toEqual([
      'PAYMENT_METHOD_DECLINED',
      'seven',
    ]);
  });

  test('keeps the semicolon between cookies', async () => {
    const { url } = await serve(
      (_, response) => void response.setHeader('set-cookie', ['sid=a1B2c3D4e5F6g7; Path=/', 'b=c']).end(),
    );
    const { text } = await run('steps: [get: /, get: /]', { baseUrl: url, args: ['-v'] });
    expect(text).toContain('sid=***; Path=/');
    expect(text).toContain('cookie: sid=***; b=***');
  });

  test('a value that is shown still does not follow a redirect to another origin', async () => {
    const other = await serve(() => ({}));
    const first = await serve((_, response) => void response.writeHead(302, { location: other.url }).end());
    const flow =
      'steps: [{ get: /, headers: { x-page-token: page-0123456, design_token: blue-500-x, x-plain: plain } }]';
    await run({ 'a.flow.yaml': flow, 'stepgate.yaml': 'notSecret: [design_token]' }, { baseUrl: first.url });
    const received = JSON.stringify(other.requests[0].headers);
    expect(received).toContain('x-plain');
    expect(received).not.toMatch(/page-0123456|blue-500-x/);
  });

  test('keeps evidence: plain values from a response, exempt names, and names as written', async () => {
    const { url } = await serve((_, response) => {
      response.setHeader('set-cookie', 'returnTo=/checkout');
      return { next: '/?pageToken=undefined', design_token: 'blue-500-x', note: 'undefined' };
    });
    const flow = `{ name: Onboarding, variables: { password: Onboarding }, steps: [{ name: Onboarding, get: / }, { get: /checkout, assert: [$.design_token == 1, $.note == 1] }] }`;
    const { steps, report } = await run(
      { 'a.flow.yaml': flow, 'stepgate.yaml': 'notSecret: [design_token]' },
      { baseUrl: url },
    );
    expect([report.flows[0].name, ...steps.map(({ name }) => name)]).toEqual([
      'Onboarding',
      'Onboarding',
      'GET /checkout',
    ]);
    expect(steps[1].assertions.map(({ actual }) => actual)).toEqual(['"blue-500-x"', '"undefined"']);
  });

  test('does not bring back what a script removed', async () => {
    const { url } = await serve(() => ({ phone: '5550123', state: 'busy' }));
    const after = `response.body = response.body.replace(/[0-9]+/, "")`;
    const outcome = await run(`steps: [{ get: /, after: '${after}', assert: [body contains "ready"] }]`, {
      baseUrl: url,
    });
    expect(outcome.steps[0].error).toBeUndefined();
    expect(outcome.steps[0].assertions[0].actual).toContain('busy');
    expect(shownOf(outcome, ['5550123'])).toEqual([]);
  });

  test('hides credentials in broken lines of YAML and CSV', async () => {
    const lines = [
      'json: {password:S}',
      'auth: {bearer:S}',
      'Authorization:Bearer S',
      'password: |S',
      'password: {S',
      'password: !S a',
      'X-Api-Key: *S',
      "token: 'hunter2'XYZ'",
    ];
    const flows = lines.map((line, index) => [
      `${index}.flow.yaml`,
      `steps:\n  - post: /\n    ${line.replace('S', 'hunter2XYZ')}\n`,
    ]);
    const table = {
      'rows.flow.yaml': 'data: rows.csv\nsteps: [get: /]',
      'rows.csv': 'user,password\na,b\nada,hunter2XYZ,extra\n',
    };
    const { code, text } = await stepgate(['validate'], { cwd: project({ ...Object.fromEntries(flows), ...table }) });
    expect(code).toBe(2);
    expect(text).toContain('This row has 3 cells');
    expect(text).not.toMatch(/unter2|XYZ/);
  });
});

describe.concurrent('on your own machine', () => {
  test('--reveal shows captured values in the terminal only, and is refused in CI', async () => {
    const { url } = await serve(() => ({ token: 'captured-77' }));
    const flow = `steps: [{ get: /, extract: { t: { from: $.token, secret: true } } }, { get: "/{{secrets.S}}", auth: { bearer: "{{t}}" }, assert: [status == 201] }]`;
    const { text, json, cwd } = await run(flow, { baseUrl: url, env: { S: 'given-88' }, args: ['--reveal'] });
    expect(text).toContain('Bearer captured-77');
    expect(text).not.toContain('given-88');
    expect(json).not.toMatch(/captured-77|given-88/);
    const refused = await stepgate(['run', '--reveal'], { cwd, env: { CI: 'true' } });
    expect(refused).toMatchObject({ code: 2, text: expect.stringContaining('refused where CI is set') });
  });

  test('the curl command repeats a GraphQL query that holds a secret with a quote', async () => {
    const { url, requests } = await serve(() => ({ data: {} }));
    const env = { S: 'given"88' };
    const flow = `steps: [{ post: /, graphql: '{ a(b: "{{secrets.S}}") }', assert: [status == 201] }]`;
    const { text } = await run(flow, { baseUrl: url, env, args: ['--reveal'] });
    await promisify(exec)(/^ *curl .*/m.exec(text)[0], { env: { PATH: process.env.PATH, ...env } });
    expect(requests).toHaveLength(2);
    expect(requests[1].body).toEqual(requests[0].body);
  });

  test('curl names a token after its field, though a cookie holds it too', async () => {
    const token = randomUUID();
    const { url } = await serve(
      (_, response) => (response.setHeader('set-cookie', `session=${token}`), { access_token: token }),
    );
    const flow = `steps: [{ get: /, extract: { t: $.access_token } }, { get: /, auth: { bearer: "{{t}}" }, assert: [status == 201] }]`;
    expect((await run(flow, { baseUrl: url })).text).toContain(`Bearer '"$ACCESS_TOKEN"`);
  });

  test('a missing secret points to the .env in the folder', async () => {
    const { text } = await run({ 'a.flow.yaml': 'steps: [assert: [secrets.S == "a"]]', '.env': 'S=a' });
    expect(text).toContain('--env-file .env');
  });
});
