import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'puppeteer-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pastRun } from '../monitor/monitor.js';
import { browserPath, launchBrowser } from '../support/browser.js';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';
import { hostileRun, sampleRun } from './sample.js';

const HTML = ['--html', 'report.html'];

/** Opens a folder's report. The test fails if the page throws, breaks its own policy, or loads anything. */
async function open(cwd: string, prepare?: (page: Page) => Promise<unknown>) {
  const page = await (await launchBrowser()).newPage();
  const url = pathToFileURL(path.join(cwd, 'report.html')).href;
  const problems: unknown[] = [];
  page.on('pageerror', (error) => problems.push(error));
  page.on('console', (message) => problems.push(message.text()));
  page.on(
    'request',
    (request) => request.url() === url || request.url().startsWith('data:') || problems.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await prepare?.(page);
  await page.goto(url);
  const texts = (selector: string) =>
    page.$$eval(selector, (all) => all.filter((one) => one.checkVisibility()).map((one) => one.textContent));
  async function openAll() {
    while (await page.$('details:not([open])')) {
      await page.$$eval('details', (all) => all.forEach((one) => (one.open = true)));
      await page.waitForFunction(() => !document.querySelector('details[open]:not(:has(> .content))'));
    }
  }
  return { page, texts, openAll };
}

/** The report of a result that would be slow or roundabout to bring about by running flows. */
async function drawn(result: object) {
  const cwd = project();
  writeFileSync(path.join(cwd, 'result.json'), JSON.stringify(result));
  await stepgate(['merge', 'result.json', ...HTML], { cwd });
  return open(cwd);
}

describe.skipIf(!browserPath)('the HTML report', async () => {
  const { cwd, report } = await sampleRun(HTML);

  test('marks the fields that failed, also beyond the kept body, and shows a failed attempt', async () => {
    let calls = 0;
    const items = Array.from({ length: 5000 }, (_, id) => ({ id, price: id === 4900 ? -1 : 5 }));
    const api = await serve(({ path }) => (path === '/items' ? { items } : { id: 1, user: { id: calls++ } }));
    const files = {
      'a.flow.yaml': 'steps:\n  - { get: /items, assert: ["$.items[4900].price > 0"] }',
      'b.flow.yaml': 'steps:\n  - { get: /user, assert: [$.user.id == 1] }',
    };
    const outcome = await run(files, { baseUrl: api.url, args: [...HTML, '--retries', '1'] });
    const { texts, openAll } = await open(outcome.cwd);
    await openAll();
    expect(await texts('mark.field')).toEqual(['"price": -1', '"id": 0']);
    expect(await texts('.attempt > summary .name')).toEqual(['Attempt 1 failed']);
  });

  test('opens on the failures, with their values, exchange, curl command and timings', async () => {
    const { page, texts } = await open(cwd);
    expect(await page.title()).toBe('2 of 4 flows failed, 1 skipped · Stepgate');
    expect(await texts('.flow h3')).toEqual(['Checkout', 'Down', 'Health', 'Later']);
    expect(await texts('.step[open] > summary .name')).toEqual(['The total adds up', 'Knock']);
    expect(await texts('.flow:first-child :is(.place, mark, .expected, .actual)')).toEqual([
      'checkout.flow.yaml:16:9',
      '$.total == subtotal + tax',
      '54.5   (50 + 4.5)',
      '56',
      '"total": 56',
    ]);
    expect(await texts('.flow:first-child pre')).toEqual([
      expect.stringContaining('\n  "total": 56\n'),
      expect.stringMatching(/^curl /),
    ]);
    const [first = 0, second = 0] = await page.$$eval('.step .bar', (bars) =>
      bars.map((bar) => bar.getBoundingClientRect().left),
    );
    expect(second).toBeGreaterThan(first);
    expect(await page.content()).not.toContain('tok-3f9a71c2e8');
  });

  test('is filtered, walked and opened by keyboard alone', async () => {
    const { page, texts } = await open(cwd);
    await page.keyboard.type('/post A-1');
    expect(await texts('.name')).toEqual(['Checkout', 'Fill the cart']);
    await page.keyboard.type('\nj\n');
    await expect.poll(() => texts('h4')).toEqual(['Request', 'Response', 'Extracted', 'Repeat with curl']);
    await page.keyboard.type('/nothing has this');
    expect(await texts('.flows')).toEqual(['No flow or step matches.']);
    await page.keyboard.press('Escape');
    await page.keyboard.down('Shift');
    await page.keyboard.press('Tab');
    await page.keyboard.up('Shift');
    await page.keyboard.press('Space');
    expect(await texts('.flow h3')).toEqual(['Later']);
  });

  test("follows the system's theme, and the switch overrides it", async () => {
    const { page } = await open(cwd, (page) =>
      page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]),
    );
    const red = () => page.$eval('body', (body) => Number(/\d+/.exec(getComputedStyle(body).backgroundColor)));
    expect(await red()).toBeLessThan(50);
    await page.click('.masthead button');
    expect(await red()).toBeGreaterThan(200);
  });

  test("names the services' URLs in its header", async () => {
    const billing = await serve();
    const folder = project({
      'stepgate.yaml': `services: { billing: { baseUrl: "${billing.url}" } }`,
      'a.flow.yaml': 'service: billing\nsteps: [get: /a]',
    });
    await stepgate(['run', ...HTML], { cwd: folder });
    expect(await (await open(folder)).texts('.masthead .aside')).toEqual([`billing at ${billing.url}`]);
  });

  test("keeps a server's text as text, and within a phone's width", async () => {
    const hostile = await hostileRun(HTML);
    // Without its content policy, so that the policy is not all that holds.
    const prepare = (page: Page) =>
      Promise.all([page.setBypassCSP(true), page.setViewport({ width: 360, height: 700 })]);
    const { page, texts, openAll } = await open(hostile.cwd, prepare);
    await openAll();
    expect(
      await page.evaluate(() => [
        'ran' in window,
        document.querySelectorAll('img, b, a').length,
        document.scripts.length,
      ]),
    ).toEqual([false, 0, 2]);
    for (const selector of ['.name', 'pre', 'dd', '.sentence']) {
      expect(await texts(selector)).toContainEqual(
        expect.stringContaining('</script><script>window.ran = true</script>'),
      );
    }
    expect(
      await page.$$eval('main *', (all) => Math.max(...all.map((one) => one.getBoundingClientRect().right))),
    ).toBeLessThanOrEqual(360);
  });

  test('shows logs, metrics, trends, screenshots and contract coverage', async () => {
    const api = await serve(({ path }, response) =>
      path === '/pets' ? [] : response.setHeader('content-type', 'text/html').end('<h1>Hi</h1>'),
    );
    const answers = { get: { responses: { 200: { description: 'Fine' } } } };
    const past = (hours: number, passed: boolean) =>
      pastRun(hours, { 'a.flow.yaml': { passed, metrics: { pets: hours } } });
    const files = {
      'openapi.json': JSON.stringify({
        openapi: '3.1.0',
        info: { title: 'Pets', version: '1' },
        paths: { '/pets': answers, '/toys': answers },
      }),
      'history.jsonl': past(3, true) + past(2, false) + past(1, true),
      'a.flow.yaml': `
        contract: ./openapi.json
        steps:
          - get: /pets
            after: log('counted'); metrics.set('pets', 7)
          - browser: /
            do:
              - screenshot: home
      `,
    };
    const { cwd } = await run(files, {
      baseUrl: api.url,
      args: [...HTML, '--history', 'history.jsonl'],
      env: { CHROME_PATH: browserPath },
    });
    const { page, texts, openAll } = await open(cwd);
    await openAll();
    expect(await texts('pre')).toContain('counted');
    expect(await texts('.panel .pairs')).toContain('pets7');
    expect(await page.$eval('img', (image) => image.decode().then(() => image.naturalWidth))).toBeGreaterThan(100);
    expect((await texts('.card .facts dd'))[0]).toBe('75%');
    expect(await texts('.chart .name')).toEqual(['Duration', 'pets: 7']);
    expect(
      await page.$$eval('.chart', (charts) =>
        charts.map((chart) => ['.run', '.down'].map((part) => chart.querySelectorAll(part).length)),
      ),
    ).toEqual([
      [4, 1],
      [4, 0],
    ]);
    expect(await texts('.operations li')).toEqual(['GET /toysnot reached', 'GET /pets']);
  });

  test('opens on the failure at the end of 5,000 steps, and finds any other', async () => {
    const [flow] = report.flows;
    const [passed, failed] = flow?.steps ?? [];
    const steps = [...Array.from({ length: 4999 }, (_, n) => ({ ...passed, name: `Step ${n}.` })), failed];
    const { page, texts } = await drawn({ ...report, flows: [{ ...flow, steps }] });
    expect(await texts('.step .name')).toEqual(['Step 4997.', 'Step 4998.', 'The total adds up']);
    expect(await texts('.actual')).toEqual(['56']);
    await page.click('.more');
    expect(await texts('.step')).toHaveLength(503);
    await page.type('input', '4321.');
    expect(await texts('.step .name')).toEqual(['Step 4321.']);
  });

  test('says why a run could not start', async () => {
    const { texts } = await open((await run('steps:\n  - gett: /\n', { args: HTML })).cwd);
    expect(await texts('.diagnostics :is(.place, mark)')).toEqual(['test.flow.yaml:2:5', 'gett']);
  });
});
