import { createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { runSteps } from './support.js';

const logOf = (...expressions: string[]) => ({ script: expressions.map((each) => `console.log(${each});`).join('\n') });

describe('scriptApi: dynatrace', async () => {
  const checkLogin = `
    if (response.getStatusCode() != 200) api.fail('Login answered ' + response.getStatusCode());
    api.setValue('ticket', JSON.parse(response.getResponseBody()).ticket);`;
  const { verdict, sent, step, server, json } = await runSteps(
    { scriptApi: 'dynatrace' },
    {
      login: {
        post: '/login?body={"ticket":"t-1"}',
        after: `${checkLogin} api.info(response.getHeaders().get('X-Tag')); api.skipSyntheticRequests([5, 6])`,
      },
      account: {
        post: '/replaced',
        headers: { 'X-Early': '{{early}}' },
        before: `
          request.addHeader('X-Ticket', 'Ticket ' + api.getValue('ticket')); request.setUrl(api.getValue('baseUrl') + '/account');
          request.setBody(api.getCredential('VAULT-0A', 'username') + '1'); api.setValue('early', 'yes');`,
        after: 'api.skipNextSyntheticRequest()',
      },
      third: { get: '/third' },
      refused: { get: '/login?status=201', after: `try { ${checkLogin} } catch {} api.setValue('ticket', 'late')` },
      fifth: { get: '/fifth' },
      sixth: { get: '/sixth' },
      'finished early': { get: '/unsent', before: `api.finish(); api.fail('not reached')` },
      'finished late': { get: '/late', after: `api.skipNextRequests(2); api.finish(); api.fail('not reached')` },
      ninth: { get: '/ninth' },
      tenth: { get: '/tenth' },
      'out of range': { get: '/last', after: 'api.skipRequest(40)' },
      values: logOf('api.getValues().ticket', 'api.getContext().location.name'),
      levels: { script: `api.info('a'); api.warn('b'); api.error('c')` },
      encoding: logOf(
        `api.urlEncode('a b/é~')`,
        `api.base64UrlEncode('??>é')`,
        `api.base64UrlDecode('Pz8-w6k')`,
        `api.btoa('é')`,
        `api.atob('w6k=')`,
        `api.base64decode('/w==').charCodeAt(0)`,
        `api.HMACSHA256('text', 'key')`,
      ),
      dates: logOf(
        `api.dateToFormat('1700000000123', 'dd/MM/yy')`,
        `api.dateToFormat(1700000000123, "EEE, d MMMM yyyy 'at' hh:mm:ss.SSS a Z")`,
        `api.dateToFormat(api.date(), 'yyyy')`,
      ),
      random: logOf(
        'api.randomNextInt()',
        'api.randomNextIntWithBound(3)',
        'api.randomNextFloat() < 1',
        `'' + api.randomNextLong()`,
        `api.randomString(5, 'xy')`,
        'api.UUID()',
      ),
      lacking: { script: `api.saveToken('VAULT-0A', 'a')` },
    },
    { args: ['--secret', 'VAULT_0A_USERNAME=robot-user'] },
  );

  test('hands a value from one request to the next, and builds the request after its script', () => {
    expect(sent('account')).toMatchObject({
      url: '/account',
      body: 'robot-user1',
      headers: { 'x-ticket': 'Ticket t-1', 'x-early': 'yes' },
    });
    expect(step('login').logs).toEqual(['a, b']);
    expect(json).not.toContain('robot-user');
  });

  test('api.fail fails the step and ends the script, caught or not', () => {
    expect(verdict('refused')).toBe('Login answered 201');
    expect(step('values').logs).toEqual(['t-1', 'Stepgate']);
  });

  test('skips requests, and says so', () => {
    expect(server.requests.map(({ path }) => path)).toEqual(['/login', '/account', '/login', '/late', '/last']);
    for (const name of ['third', 'fifth', 'sixth', 'finished early', 'ninth', 'tenth']) {
      expect(step(name)).toMatchObject({ status: 'skipped', skipReason: expect.stringContaining('script') });
    }
    expect(verdict('finished late')).toBe('passed');
    expect(verdict('out of range')).toMatch(/no request 40/);
  });

  test('logs, encodes and formats', () => {
    expect(step('levels').logs).toEqual(['a', 'warning: b', 'error: c']);
    const hmac = createHmac('sha256', 'key').update('text').digest('base64');
    expect(step('encoding').logs).toEqual(['a+b%2F%C3%A9%7E', 'Pz8-w6k', '??>é', 'w6k=', 'é', '255', hmac]);
    expect(step('dates').logs).toEqual([
      '14/11/23',
      'Tue, 14 November 2023 at 10:13:20.123 PM +0000',
      `${new Date().getUTCFullYear()}`,
    ]);
    expect(step('random').logs?.join(' ')).toMatch(
      /^-?\d+ [012] true -?\d+ [xy]{5} [\da-f]{8}-[\da-f]{4}-4[\da-f-]{21}$/,
    );
  });

  test('a call that it lacks fails by name', () => expect(verdict('lacking')).toBe('api.saveToken is not supported'));
});

describe('scriptApi: uptrends', async () => {
  const { verdict, sent, step } = await runSteps(
    { scriptApi: 'uptrends', variables: { who: 'ada' } },
    {
      prepared: {
        post: '/users/{{who}}/{{page}}',
        body: 'for {{who}}',
        before: `
          ut.variables.set('page', 'a b'); ut.log(ut.request.url); ut.log(ut.request.method + ' ' + ut.request.body);
          ut.log([ut.request.headers.has('x-step'), ut.request.headers.get('x-step'), ut.request.headers.get('none')]);
          ut.request.headers.add('X-Who', '{{who}}'); ut.request.method = 'PUT';`,
      },
      replaced: {
        post: '/old',
        body: 'old',
        before: `ut.request.url = ut.request.url.replace('old', 'new'); ut.request.body = 'new'`,
      },
      response: {
        get: '/order',
        extract: { id: '$.id' },
        assert: ['vars.late not exists'],
        after: `
          const { response, variables, customMetrics } = ut;
          variables.set('late', 1); customMetrics.set('items', response.json().items.length);
          ut.log([response.code, response.status, response.responseSize === response.text().length]);
          ut.log([response.headers.has('X-Tag'), response.headers.get('x-tag'), response.headers.get('none')]);
          ut.log([variables.has('id'), variables.get('id'), variables.has('none'), variables.get('none')]);
          ut.log([customMetrics.get('items'), customMetrics.get('none')]);`,
      },
      tests: {
        script: `ut.test('first', () => ut.expect(1).to.equal(2)); ut.test('second', () => { ut.should(1).equal(1); ut.should().exist(1) })`,
      },
      halts: { script: `ut.expect(1).to.equal(2); ut.test('not reached', () => {})` },
    },
  );

  test('runs its pre-request script before the request is built', () => {
    expect(sent('prepared')).toMatchObject({
      method: 'PUT',
      url: '/users/ada/a%20b',
      body: 'for ada',
      headers: { 'x-who': 'ada' },
    });
    expect(step('prepared').logs).toEqual([
      expect.stringMatching(/^http:.*\/users\/ada\/a( |%20)b$/),
      'POST for ada',
      '[true,"prepared",""]',
    ]);
    expect(sent('replaced')).toMatchObject({ url: '/new', body: 'new' });
  });

  test('runs its post-response script after the assertions', () => {
    expect(verdict('response')).toBe('passed');
    expect(step('response').logs).toEqual(['[200,"OK",true]', '[true,"a, b",""]', '[true,7,false,""]', '[2,""]']);
    expect(step('response').metrics).toEqual({ items: 2 });
  });

  test('goes on after a failed test, and halts at a failure outside one', () => {
    expect(step('tests').assertions).toMatchObject([
      { text: 'first', passed: false },
      { text: 'second', passed: true },
    ]);
    expect(verdict('halts')).toMatch(/expected 1 to equal 2/);
    expect(step('halts').assertions.map(({ text }) => text)).not.toContain('not reached');
  });
});
