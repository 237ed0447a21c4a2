import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { browserPath, launchBrowser } from '../../support/browser.js';
import { run } from '../../support/command.js';
import { serve } from '../../support/server.js';

const HTML = { 'content-type': 'text/html' };
const production = await serve((_, response) => response.writeHead(200, HTML).end('<h1>Live</h1>'));
const preview = await serve(({ path }, response) =>
  path === '/moved'
    ? response.writeHead(302, { location: `${production.url}/moved` }).end()
    : response.writeHead(200, HTML).end(`<a href="${production.url}/pricing">Pricing</a>`),
);

test.skipIf(!browserPath)('a page from production fails its step, and the HTML report says who answered', async () => {
  const click = 'steps:\n- browser: /\n  do: [click: a, waitFor: h1]';
  const files = {
    'stepgate.yaml': `baseUrl: ${production.url}`,
    'redirect.flow.yaml': 'steps:\n- browser: /moved',
    'click.flow.yaml': click,
    'meant.flow.yaml': `${click}\n  assert: ['url startsWith "${production.url}/"']`,
  };
  const { report, cwd } = await run(files, { baseUrl: preview.url, args: ['--html', 'report.html'] });
  const wrongServer = expect.stringContaining(`answered by ${production.url}, not by the target ${preview.url}`);
  const outcomes = report.flows.map(({ name, status, steps }) => [name, steps[0].error?.message ?? status]);
  expect(Object.fromEntries(outcomes)).toEqual({ redirect: wrongServer, click: wrongServer, meant: 'passed' });

  const page = await (await launchBrowser()).newPage();
  await page.goto(pathToFileURL(path.join(cwd, 'report.html')).href);
  const header = await page.$eval('header', (element) => element.textContent);
  expect(header).toContain(`${preview.url} (target): 2`);
  expect(header).toContain(`${production.url}: 3`);
});
