import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { serve } from '../../support/server.js';
import { announced, imported } from './importing.js';

const ORIGIN = 'https://app.example.com';
const request = (Url: string, rest: object = {}) => ({ StepType: 'HttpRequest', Method: 'GET', Url, ...rest });
const assertion = (Source: string, Property: string, Comparison: string, TargetValue = '') => ({
  Source,
  Property,
  Comparison,
  TargetValue,
});

test('assertions give the verdicts that Uptrends gives', async () => {
  const json = (...rest: [string, string, string?]) => assertion('ResponseBodyJson', ...rest);
  const status = (...rest: [string, string?]) => assertion('ResponseStatusCode', '', ...rest);
  const cases: [name: string, path: string, ...assertions: object[]][] = [
    ['yes whatever the case', '200', json('[0].Name', 'Equal', 'ALPHA'), json('[0].Sold', 'Equal', 'True')],
    ['no unequal but for case', '200', json('[0].Name', 'DoesNotEqual', 'alpha')],
    ['yes a number as text', '200', json('[0].Price', 'Equal', '20'), json('[0].Price', 'ContainsText', '2')],
    ['yes text as a number', '200', json('[0].Sizes.[0]', 'GreaterThan', '9')],
    ['no a smaller number', '200', json('[0].Price', 'LessThan', '20')],
    ['no a missing member', '200', json('[0].Gone', 'DoesNotEqual', 'x')],
    ['no an empty text', '200', json('[0].Note', 'IsNotEmpty')],
    [
      'yes a header',
      '200',
      assertion('ResponseHeader', 'X-Mode', 'Equal', '{{mode}}'),
      assertion('Cookie', 'a-b', 'Equal', '1'),
    ],
    [
      'yes text',
      '200',
      assertion('ResponseBodyText', '', 'DoesNotContainText', 'error'),
      assertion('ResponseBodyText', '"Price":(\\d+)', 'Equal', '20'),
    ],
    ['yes XML', 'xml', assertion('ResponseBodyXml', '//item[@mode="{{Mode}}"]/text()', 'Equal', 'Cookie')],
    [
      'yes completed in time',
      '200',
      assertion('ResponseCompleted', '', 'Equal', 'True'),
      assertion('Duration', '', 'LessThan', '60000'),
    ],
    ['no an error status', '500'],
    ['yes an ignored status', '500', status('ShouldBeIgnored')],
    ['yes a tolerated status', '404', status('LessThan', '500')],
    ['yes an expected redirect', '302', status('Equal', '302')],
    ['yes a followed redirect', '302', status('Equal', '200')],
    ['no an unknown source', '200', assertion('Humidity', '', 'LessThan', '60000')],
  ];
  const monitors = cases.map(([Name, path, ...Assertions]) => ({
    Name,
    PredefinedVariables: [{ Key: 'Mode', Value: 'Live' }],
    MsaSteps: [request(`${ORIGIN}/${path}`, { Name, Assertions })],
  }));
  const { url } = await serve(({ path }, response) => {
    if (path === '/xml')
      return response.end('<list><item mode="Test">Cake</item><item mode="Live">cookie</item></list>');
    response.writeHead(Number(path.slice(1)), { location: '/200', 'x-mode': 'LIVE', 'set-cookie': 'a-b=1' });
    return response.end('[{"Name":"Alpha","Price":20,"Sold":true,"Note":"","Sizes":["10"]}]');
  });
  const { verdicts } = await (await imported({ 'monitors.json': monitors })).run(url);
  expect(Object.keys(verdicts)).toHaveLength(cases.length);
  expect(verdicts).toEqual(announced(verdicts));
});

test('fills in variables, automatic ones and functions as Uptrends does', async () => {
  const form = [{ Key: 'Content-Type', Value: 'application/x-www-form-urlencoded' }];
  const generated = {
    day: '{{@DateTime(dd-MM-yyyy,-86400)}}',
    http: "{{@DateTime(ddd, dd MMM yyyy 'at' HH:mm)}}",
    iso: '{{@DateTime(ISO)}}',
    unix: '{{@DateTime(UNIX, 60)}}',
    guid: '{{@RandomGuid}}',
    once: '{{Amount}} {{Amount}}',
    quoted: '{{@JsonEncode({{Firm}})}} {{@XmlEncode({{Firm}})}}',
    own: '{{digits({{State}})}} {{translate({{State}})}} {{sign({{State}})}}',
  };
  const script = {
    Version: 2,
    PredefinedVariables: [
      { Key: 'BaseUrl', Value: ORIGIN },
      { Key: 'Firm', Value: 'B & "J"' },
      { Key: 'Amount', Value: '{{@RandomInt(1, 1000000)}}' },
    ],
    UserDefinedFunctions: [
      { Name: 'digits', Type: 'Regex', Regex: '-(\\d+)' },
      { Name: 'translate', Type: 'Mapping', Mappings: [{ Key: 'ok-7', Value: 'healthy' }] },
      { Name: 'sign', Type: 'Hash', HashAlgorithm: 'HmacSha256', HashKey: 'kept-out-0123' },
    ],
    MsaSteps: [
      request('{{BaseURL}}/shop/start?firm={{@UrlEncode({{Firm}})}}', {
        Method: 'POST',
        RequestHeaders: form,
        Body: 'firm={{Firm}}',
        Authentication: { AuthenticationType: 'Basic', UserName: 'ada', PasswordSpecified: true },
        Assertions: [assertion('ResponseStatusCode', '', 'Equal', '302')],
        Variables: [{ Source: 'ResponseHeader', Property: 'X-State', Name: 'State' }],
      }),
      { StepType: 'Delay', Delay: 1 },
      request('{{@RedirectUrl}}', {
        Method: 'POST',
        Body: JSON.stringify(generated),
        CalculatedContentType: 'application/json',
        PreRequestScript: 'ut.request.headers.add("X-State", ut.variables.get("State"));',
        PostResponseScript: 'ut.test("Answered", () => ut.expect(ut.response.json().ok).to.equal(true));',
      }),
    ],
  };
  const { url, requests } = await serve(({ path }, response) =>
    path === '/shop/start' ? response.writeHead(302, { location: 'next', 'x-state': 'ok-7' }).end() : { ok: true },
  );
  const { run, flow } = await imported({
    'monitor.json': { Name: 'Shop', MultiStepApiTransactionScript: JSON.stringify(script) },
  });
  expect(flow).not.toContain('kept-out');
  const { code, text } = await run(url, { ADA_PASSWORD: 'pass-1', SIGN_KEY: 'key-1' });
  expect(code, text).toBe(0);
  const [start, next] = requests;
  expect([start?.query.get('firm'), new URLSearchParams(start?.body).get('firm')]).toEqual(['B & "J"', 'B & "J"']);
  expect([start?.headers.authorization, next?.headers['x-state']]).toEqual([`Basic ${btoa('ada:pass-1')}`, 'ok-7']);

  const sent = JSON.parse(next?.body ?? '');
  expect(sent).toMatchObject({
    http: expect.stringMatching(/^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} at \d\d:\d\d$/),
    iso: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{7}Z$/),
    guid: expect.stringMatching(/^[\dA-F-]{36}$/),
    once: expect.stringMatching(/^(\d+) \1$/),
    quoted: 'B & "J" B &amp; &quot;J&quot;',
    own: `7 healthy ${createHmac('sha256', 'key-1').update('ok-7').digest('hex')}`,
  });
  const age = (Date.parse(sent.iso) - Date.parse(sent.day.split('-').reverse().join('-'))) / 86_400_000;
  expect(age).toBeCloseTo(1.5, -0.1);
  expect(sent.unix - Date.parse(sent.iso) / 1000).toBeCloseTo(60, -1);
});

test('a bare list of steps: retries, ignored errors, and a function that is not there', async () => {
  const steps = [
    request(`${ORIGIN}/slow`, {
      Name: 'yes at the third attempt',
      RetryUntilSuccessful: true,
      MaxAttempts: 3,
      RetryWaitMilliseconds: 1,
    }),
    request(`${ORIGIN}/500`, {
      Name: 'yes ignored',
      IgnoreErrors: true,
      Assertions: [assertion('ResponseStatusCode', '', 'Equal', '200')],
    }),
    request(`${ORIGIN}/200`, {
      Name: 'yes in time so far',
      Assertions: [assertion('CumulativeDuration', '', 'LessThan', '60000')],
    }),
    request(`${ORIGIN}/200`, { Name: 'no unknown', Body: '{{@Shuffle(abc)}}', UseFixedClientCertificate: true }),
  ];
  const { url, requests } = await serve(({ path }, response) =>
    response.writeHead(Number(path.slice(1)) || (requests.length < 3 ? 503 : 200)).end(),
  );
  const { run, log, flow } = await imported({ 'steps.json': steps });
  expect(flow).toContain('step1Duration + step2Duration + duration < 60000');
  const { verdicts } = await run(url);
  expect(verdicts).toEqual(announced(verdicts));
  expect(log).toMatch(/\{\{@Shuffle\}\} has no counterpart[^]*"UseFixedClientCertificate" is left out/);
});
