import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import type { RunResult } from '../../../src/run/result.js';
import { browserPath, launchBrowser } from '../../support/browser.js';
import { stepgate } from '../../support/command.js';
import { project } from '../../support/project.js';
import { serve } from '../../support/server.js';

let colour = 'green';
let visits = 0;
const site = await serve((_, response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end(`
    <style>@keyframes spin { to { rotate: 1turn } }</style>
    <h1>Cart</h1><p id="time">Visit ${visits++}</p><input autofocus>
    <div style="width: 20px; height: 20px; background: blue; animation: spin 1s infinite"></div>
    <div style="width: 40px; height: 25px; background: ${colour}"></div>`),
);

const flow = `
  steps:
    - browser: /
      viewport: 400x250
      do:
        - { screenshot: ../The cart, snapshot: true, mask: ["#time"] }
        - { screenshot: Lenient, snapshot: true, mask: ["#time", .gone], threshold: 2% }
`;

test.skipIf(!browserPath)(
  'a picture is recorded, ignores what is masked or moves, and fails on a change that the report shows',
  async () => {
    const cwd = project({ 'cart.flow.yaml': flow });
    async function run(...args: string[]) {
      const outcome = await stepgate(['run', '--base-url', site.url, '--json', 'report.json', ...args], { cwd });
      const report: RunResult = JSON.parse(readFileSync(path.join(cwd, 'report.json'), 'utf8'));
      return { ...outcome, step: report.flows[0].steps[0] };
    }

    expect((await run()).step.error).toMatchObject({
      line: 5,
      message: 'There is no snapshot: cart.snap/the-cart.png is missing',
    });
    expect(existsSync(path.join(cwd, 'cart.snap'))).toBe(false);
    expect((await run('--update-snapshots')).code).toBe(0);
    expect(readdirSync(path.join(cwd, 'cart.snap')).sort()).toEqual(['lenient.png', 'the-cart.png']);

    // Exactly the box differs, so the masked text, the caret and the animation count for nothing.
    colour = 'red';
    const { code, step } = await run('--html', 'report.html');
    expect(code).toBe(1);
    expect(step.assertions).toMatchObject([
      { line: 5, passed: false, message: expect.stringContaining('in 1000 of 100000 pixels (1%)') },
      { line: 6, warn: true, message: 'The mask .gone matches nothing' },
      { line: 6, passed: true },
    ]);
    const [expected, , difference] = (step.screenshots ?? []).map(({ png }) => Buffer.from(png, 'base64'));
    expect(expected.equals(readFileSync(path.join(cwd, 'cart.snap/the-cart.png')))).toBe(true);
    expect(PNG.sync.read(difference).data.includes(Buffer.from([255, 0, 0, 255]))).toBe(true);

    const page = await (await launchBrowser()).newPage();
    await page.setViewport({ width: 1280, height: 1100 });
    await page.goto(pathToFileURL(path.join(cwd, 'report.html')).href);
    await page.waitForSelector('.screenshots');
    const figures = await page.$$eval('.screenshots figure', (all) =>
      all.slice(0, 3).map((figure) => [figure.textContent, figure.getBoundingClientRect().top]),
    );
    const top = figures[0][1];
    expect(figures).toEqual(['expected', 'actual', 'difference'].map((role) => [`../The cart (${role})`, top]));
  },
  120_000,
);

test('a threshold that could not fail, or has nothing to compare, is refused', async () => {
  const cwd = project({
    'a.flow.yaml': `
      steps:
        - browser: /
          do:
            - { screenshot: a, snapshot: true, threshold: 5 }
            - { screenshot: b, threshold: 0.1 }
    `,
  });
  const { code, text } = await stepgate(['validate'], { cwd });
  expect(code).toBe(2);
  expect(text).toContain('must be a share of the pixels below 1');
  expect(text).toContain('compares nothing without "snapshot: true"');
});

test('a mask may be a list on a line of its own, and an unquoted attribute selector is refused', async () => {
  const validate = (mask: string) => {
    const flow = `steps:\n- browser: /\n  do:\n  - screenshot: A\n    snapshot: true\n    mask: ${mask}\n`;
    return stepgate(['validate'], { cwd: project({ 'a.flow.yaml': flow }) });
  };
  expect(await validate('[.delivery-date, "#advert", "form #id", h1]')).toMatchObject({ code: 0 });
  expect((await validate('[data-id=time]')).text).toContain("mask: '[data-id=time]'");
});
