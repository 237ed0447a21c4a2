import { expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { serve } from '../../support/server.js';

const KEY = 'gi-key-0123456789';
const polls = new Map<string, number>();
const failedSteps = [
  { command: 'open', passing: true },
  { command: 'click', target: '#buy', passing: false, error: 'Element not found' },
];

/** A stand-in for the API. A test's id says how its results turn out. */
const api = await serve(({ path, query, body }, response) => {
  const [, , collection, id] = path.split('/');
  if ((query.get('apiKey') ?? new URLSearchParams(body).get('apiKey')) !== KEY)
    return { code: 'ERROR', message: 'API key is invalid' };
  if (id === 'down') return response.writeHead(503).end('<html>');
  if (id === 'empty') return { code: 'SUCCESS', data: [] };
  const pending = (_id: string) => ({ _id, passing: null });
  if (collection === 'tests')
    return { code: 'SUCCESS', data: id === 'rows' ? ['good-row', 'bad-row'].map(pending) : pending(id) };
  polls.set(id, (polls.get(id) ?? 0) + 1);
  if (polls.get(id) === 1 || id === 'endless') return { code: 'SUCCESS', data: pending(id) };
  if (polls.get(id) === 2) return response.writeHead(502).end();
  const passing = id.startsWith('good');
  return {
    code: 'SUCCESS',
    data: { _id: id, name: 'Buy', passing, endUrl: '/thanks', steps: passing ? [] : failedSteps },
  };
});

const step = (id: string, more = '', key = '{{secrets.KEY}}') =>
  `  - { ghostInspector: { test: ${id}, apiKey: "${key}", apiUrl: "${api.url}", every: 1ms }, continueOnFailure: true, ${more} }`;

const { steps, json, text } = await run(
  [
    'steps:',
    `  - ghostInspector: { test: good, apiKey: "{{secrets.KEY}}", apiUrl: "${api.url}/v1/", every: 1ms, startUrl: /cart, parameters: { browser: firefox } }`,
    '    extract: { end: $.data.endUrl }',
    `    assert: ['$.code == "SUCCESS"', $.data.passing == true, $.passing == true]`,
    `    after: log(JSON.parse(request.body).name, response.json().data.name)`,
    step('bad'),
    step('rows', 'assert: [$.data.length == 2]'),
    step('good', '', 'a-wrong-key'),
    step('down'),
    step('empty'),
    step('endless', 'timeout: 50ms'),
  ].join('\n'),
  { baseUrl: 'http://127.0.0.1:9/app', env: { KEY } },
);

test('starts the test, polls past a bad answer, and reads the result', () => {
  expect(steps[0]).toMatchObject({ status: 'passed', extracted: { end: '"/thanks"' }, logs: ['Buy Buy'] });
  const [start, poll] = api.requests;
  expect([start.method, start.url, poll.method, poll.path]).toEqual([
    'POST',
    '/v1/tests/good/execute/',
    'GET',
    '/v1/results/good/',
  ]);
  expect(Object.fromEntries(new URLSearchParams(start.body))).toEqual({
    apiKey: KEY,
    browser: 'firefox',
    immediate: '1',
    startUrl: 'http://127.0.0.1:9/app/cart',
  });
});

test('anything but a passed test fails the step, on its line', () => {
  const failure = 'The Ghost Inspector test "Buy" failed at its step 2, click #buy: Element not found';
  expect(steps.slice(1).map(({ status, error }) => [status, error?.line, error?.message])).toEqual([
    ['failed', 6, failure],
    ['failed', 7, failure],
    ['failed', 8, 'Ghost Inspector refused: API key is invalid'],
    ['failed', 9, 'Ghost Inspector answered 503 Service Unavailable, and no result'],
    ['failed', 10, "Ghost Inspector's answer holds no result"],
    ['failed', 11, 'The test has not finished after 50 ms; its result is endless'],
  ]);
  expect(steps[2].assertions).toMatchObject([{ passed: true }]);
});

test('the key is in no output', () => {
  expect(json + text).not.toMatch(/gi-key|a-wrong-key/);
});
