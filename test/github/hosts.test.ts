import { describe, expect, test } from 'vitest';
import { account } from '../support/github/repository.js';
import { deployed, RUN_ID, runAction, success } from '../support/github/runner.js';
import { startGitHub, type GitHub } from '../support/github/stand-in.js';
import { serve } from '../support/server.js';

const vercel = { environment: 'Preview', creator: account('vercel[bot]') };
const VERCEL_LOG = 'https://vercel.com/acme/shop/9xQ';
const jobLink = (github: GitHub, run = RUN_ID) => ({
  log_url: `${github.serverUrl}/acme/shop/actions/runs/${run}/job/1`,
});

/** Each puts a finished build on the commit. `other` is an app that must not be tested. */
const hosts: Record<string, (github: GitHub, url: string, other: string) => void> = {
  'Vercel, seen twice, beside production': (github, url, other) => {
    github.addStatus({ context: 'Vercel', state: 'success', target_url: VERCEL_LOG });
    github.addCheckRun({ name: 'Vercel Preview Comments', conclusion: 'success', details_url: other });
    github.deploy(vercel, { state: 'success', target_url: url });
    github.deploy({ ...vercel, environment: 'Production' }, success(other));
  },
  Netlify: (github, url, other) => {
    github.addStatus({
      context: 'netlify/shop/deploy-preview',
      state: 'pending',
      target_url: 'https://app.netlify.com/x',
    });
    github.addStatus({ context: 'netlify/shop/deploy-preview', state: 'success', target_url: url });
    github.addCheckRun({ name: 'Header rules - shop', conclusion: 'neutral', details_url: other });
  },
  'Heroku, with the URL in a payload of JSON text': (github, url) => {
    const fields = { environment: 'shop-pr-7-x1y2z3', payload: JSON.stringify({ web_url: url }) };
    github.deploy(fields, { state: 'success', target_url: 'https://dashboard.heroku.com/apps/shop-pr-7' });
  },
  Render: (github, url) => {
    github.deploy(
      { environment: 'prod-fix - shop PR #7' },
      { ...success(url), target_url: 'https://dashboard.render.com/web/1' },
    );
  },
  "Cloudflare Pages, by the commit's URL and not the branch's": (github, url, other) => {
    const row = (label: string, link: string) => `<tr><td>${label}:</td><td><a href='${link}'>${link}</a></td></tr>`;
    const summary = `<table>${row('Preview URL', url)}${row('Branch Preview URL', other)}</table>`;
    github.addCheckRun({
      name: 'Cloudflare Pages',
      conclusion: 'success',
      details_url: 'https://dash.cloudflare.com/1',
      output: { summary },
    });
  },
  Amplify: (github, url) => {
    github.addCheckRun({ name: 'AWS Amplify Console Web Preview', conclusion: 'success', details_url: url });
  },
  "a deploy job, past the waiting job's own records and a job that only reads secrets": (github, url) => {
    github.deploy({}, { ...success(url), ...jobLink(github) });
    github.deploy({}, { state: 'failure', ...jobLink(github, '4100') });
    github.deploy({}, { state: 'in_progress', ...jobLink(github) });
    github.deploy({ environment: 'secrets' }, { state: 'in_progress', ...jobLink(github, '4200') });
  },
  'one project of three, the others being skipped': (github, url, other) => {
    github.deploy({ ...vercel, environment: 'Preview – docs' }, { state: 'inactive', environment_url: other });
    github.addStatus({ context: 'Vercel – blog', state: 'success', description: 'Canceled by Ignored Build Step' });
    github.addStatus({ context: 'Vercel – shop', state: 'success', target_url: VERCEL_LOG });
    github.deploy({ ...vercel, environment: 'Preview – shop' }, success(url));
  },
  'the second page of a busy commit': (github, url) => {
    github.addStatus({ context: 'deploy/netlify', state: 'success', target_url: url });
    for (let index = 0; index < 120; index++) github.addStatus({ context: `ci/${index}`, state: 'failure' });
  },
};

const deadEnds: Record<string, [arrange: (github: GitHub, other: string) => void, description: string]> = {
  'a quota that only the commit status tells of': [
    (github) => github.addStatus({ context: 'Vercel', state: 'failure', description: 'Deployment rate limited' }),
    'The commit status "Vercel" failed: Deployment rate limited',
  ],
  'a failed check run': [
    (github) => github.addCheckRun({ name: 'Cloudflare Pages', conclusion: 'failure' }),
    'The check run "Cloudflare Pages" failed',
  ],
  'a preview that now serves a later commit, though named as Vercel would': [
    (github, other) => github.deploy({ environment: 'Preview' }, success(other), { state: 'inactive' }),
    'The deployment "Preview" is no longer active',
  ],
  'several previews, of which one is still building': [
    (github, other) => {
      github.deploy({ environment: 'api' }, success(other));
      github.addCheckRun({ name: 'Cloudflare Pages' });
    },
    'Set preview to one of 2 previews: "api", "Cloudflare Pages"',
  ],
};

describe.concurrent('with no set-up', () => {
  test.each(Object.entries(hosts))('finds %s', async (_, arrange) => {
    const [github, app, other] = await Promise.all([startGitHub(), serve(), serve()]);
    arrange(github, app.url, other.url);
    const run = await runAction(github, { inputs: { 'wait-timeout': '3s' } });
    expect(run.status.description).toBe('1 flow passed (1 check)');
    expect(run.outputs.url).toBe(app.url);
    expect(other.requests).toEqual([]);
  });

  test.each(Object.entries(deadEnds))('stops at once on %s', async (_, [arrange, description]) => {
    const [github, other] = await Promise.all([startGitHub(), serve()]);
    arrange(github, other.url);
    const run = await runAction(github, { inputs: { 'wait-timeout': '1h' } });
    expect(run.status).toMatchObject({ state: 'error', description });
    expect(other.requests).toEqual([]);
  });

  test('takes no dashboard, no production and no record of its own job for the preview, nor that for a skip', async () => {
    const [github, production] = await Promise.all([startGitHub(), serve()]);
    github.deploy({ environment: 'review' }, { state: 'success', target_url: 'https://dashboard.heroku.com/apps/1' });
    github.deploy({ environment: 'live', production_environment: true }, success(production.url));
    github.addStatus({ context: 'Vercel', state: 'success', description: 'Skipped - Not affected' });
    github.deploy({ environment: 'ci' }, { state: 'in_progress', ...jobLink(github) });
    const { summary, status } = await runAction(github, { inputs: { 'wait-timeout': '100ms' } });
    expect(status).toMatchObject({ state: 'error', description: expect.stringMatching(/^Set base-url.*gave no URL/) });
    expect(summary).toContain('"review" succeeded but gave no URL of an app');
    expect(summary).toMatch(/"live" .*not used: production is no preview/);
    expect(summary).toMatch(/"ci" .*not used: it belongs to this workflow run/);
    expect(production.requests).toEqual([]);
  });

  test("does not trust one project's skip before the next project has been announced", async () => {
    const [github, app] = await Promise.all([startGitHub(), serve(() => ({ ok: false }))]);
    github.deploy({ ...vercel, environment: 'Preview – docs' }, { state: 'inactive' });
    const announce = () => github.deploy({ ...vercel, environment: 'Preview – shop' }, success(app.url));
    github.on(/^GET \/deployments$/, announce, { from: 3, times: 1 });
    expect((await runAction(github)).status.state).toBe('failure');
  });
});

describe.concurrent('wait-for', () => {
  test('names one source, and preview names a status of any host', async () => {
    const [{ github, app: other }, app] = await Promise.all([deployed(), serve()]);
    github.addStatus({ context: 'coolify/shop [eu]', state: 'success', target_url: app.url });
    const run = await runAction(github, { inputs: { 'wait-for': 'status', preview: 'Coolify* [eu]' } });
    expect(run.outputs).toMatchObject({ result: 'passed', url: app.url });
    expect(github.callsTo(/^GET .*(deployments|check-runs)/)).toEqual([]);
    expect(other.requests).toEqual([]);
  });

  test.each([
    ['base-url waits for readiness only', (url: string) => ({ 'base-url': url }), '/a', ['/', '/a']],
    ['none does not wait at all', (url: string) => ({ 'base-url': url, 'wait-for': 'none' }), '/a', ['/a']],
    [
      'url takes the base URL from the files',
      () => ({ 'wait-for': 'url', 'ready-path': 'up?x=1' }),
      '/a',
      ['/up?x=1', '/a'],
    ],
    ['flows with absolute URLs need no wait', () => ({}), 'URL/a', ['/a']],
  ])('%s', async (_, inputs, target, requests) => {
    const [github, app] = await Promise.all([startGitHub(), serve()]);
    const files = { 'a.flow.yaml': `baseUrl: ${app.url}\nsteps:\n  - get: ${target.replace('URL', app.url)}` };
    expect((await runAction(github, { files, inputs: inputs(app.url) })).status.state).toBe('success');
    expect(app.requests.map(({ url }) => url)).toEqual(requests);
    expect(github.callsTo(/^GET/)).toEqual([]);
  });
});
