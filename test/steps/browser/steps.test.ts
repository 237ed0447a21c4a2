import { readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { browserPath } from '../../support/browser.js';
import { run } from '../../support/command.js';
import { filesOf } from '../../support/docs.js';
import { serve } from '../../support/server.js';
import { serveSite } from './site.js';

const elsewhere = await serve();
const site = await serveSite(elsewhere.url);
const proxy = await serve();
const tunnels: string[] = [];
proxy.server.on('connect', (request, socket) => tunnels.push(request.url) && socket.destroy());

const files = {
  'plan.flow.yaml': filesOf('docs/browser.md')['plan.flow.yaml'],
  'form.flow.yaml': `
    variables: { odd: 'a"] , b', label: "Ada's (hidden)" }
    steps:
      - browser: /form
        do:
          - { fill: "#email", value: "ada@example.com" }
          - { fill: "#password", value: typed-in-plain }
          - { fill: "[name=day]", value: 2030-01-31 }
          - { fill: textarea, value: "two\\nlines é" }
          - { select: select, value: Professional }
          - check: "[name=terms]"
          - uncheck: "[name=news]"
          - { text: "#email", as: typed }
          - click: button
        extract: { heading: css("h1") }
        assert: [status == 200, 'url endsWith "/welcome"', 'css(".plan") == "pro"', pageErrors is empty]
      - browser: /app
        viewport: 400x800
        do:
          - { waitFor: .spinner, hidden: true }
          - { press: Enter, on: "#search" }
          - { text: .result, as: result }
          - { attribute: 'a[data-id="{{odd}}"]', name: href, as: link }
          - { click: button, frame: "#pay" }
          - { waitFor: button, frame: "#pay", contains: Framed }
          - hover: nav
          - waitFor: "::-p-text({{label}})"
          - { text: nav b, contains: "{{label}}", as: item }
          - screenshot: The app
      - do: [{ text: .result, as: again }]
        assert: ['again == "fresh"', 'body contains "fresh"']
  `,
  'cookies.flow.yaml': `
    steps:
      - get: /session
      - browser: /cookies
        assert: ['cookies.theme == "dark"']
      - get: /api/after
      - { browser: /storage, assert: ['title == "1"'] }
    serial: storage
  `,
  'failures.flow.yaml': `
    serial: storage
    defaults: { continueOnFailure: true }
    steps:
      - do: [click: a]
      - { browser: /storage, assert: ['title == "fresh"', cookies is empty] }
      - browser: /broken
        do:
          - waitFor: "#buy"
          - { click: "#buy", timeout: 500ms }
      - do: [{ text: .nothing, as: x, timeout: 1ms }]
      - do: [click: "a[["]
      - do: [press: Entr]
      - do: [click: "#dead"]
      - browser: /broken
        assert: [pageErrors is empty]
      - browser: /missing
      - { browser: /missing, assert: [status == 404] }
      - { browser: /missing, do: [click: a] }
      - browser: /bare
      - set: { target: "file:///etc/hostname" }
      - browser: "{{target}}"
      - { browser: /hang, timeout: 3s }
      - browser: /frame
      - { browser: /leaves, do: [click: button, { waitFor: '::-p-text(Wait)', hidden: true }] }
      - { browser: /frame, do: [{ click: a, frame: "b[[" }] }
  `,
  'secrets.flow.yaml': `
    steps:
      - forEach: ["{{secrets.ONE}}", "{{secrets.TWO}}", plain-value-1, plain-value-2]
        as: typed
        name: Type
        browser: /echo
        do: [{ fill: input, value: "{{typed}}" }, screenshot: Typed]
      - do:
          - { fill: input, value: "{{secrets.ONE}}" }
          - { text: "#out", as: echoed }
          - { waitFor: "#out", contains: other, timeout: 1ms }
  `,
  'drawn.flow.yaml': `
    steps:
      - forEach: &values ["{{secrets.ONE}}", "{{secrets.TWO}}", plain-value-1, plain-value-2]
        name: Option
        browser: /drawn?option={{item}}
        do: [screenshot: Option]
      - forEach: *values
        name: Placeholder
        browser: /drawn?placeholder={{item}}
        do: [screenshot: Placeholder]
  `,
  'headers.flow.yaml': `
    steps:
      - { browser: /embeds, headers: { X-Gate: open } }
      - do: [goto: /away]
  `,
};

describe.skipIf(!browserPath)('browser steps', () => {
  let outcome: Awaited<ReturnType<typeof run>>;
  const stepsOf = (name: string) => outcome.report.flows.find((flow) => flow.name === name).steps;
  const sent = (server: typeof site, to: string) => server.requests.filter(({ path }) => path === to);

  beforeAll(async () => {
    const env = {
      CHROME_BIN: browserPath,
      PASSWORD: 'a-third-s3cret',
      ONE: 'first-s3cret-<&>',
      TWO: 'other-s3cret-XYZ',
      all_proxy: proxy.url,
      no_proxy: '127.0.0.1',
    };
    // More pages at once would starve the tests that run beside this one.
    const args = ['--html', 'report.html', '--verbose', '--concurrency', '2'];
    outcome = await run(files, { baseUrl: site.url, env, args });
  }, 120_000);

  test('fill in a form, and wait for the button and for the page that it leads to', () => {
    expect(stepsOf('form')[0]).toMatchObject({
      status: 'passed',
      extracted: { typed: '"ada@example.com"', heading: '"Welcome"' },
      logs: ['Accepted the confirm dialog: Sure?'],
    });
    expect(Object.fromEntries(new URLSearchParams(sent(site, '/welcome')[0].body))).toEqual({
      email: 'ada@example.com',
      password: 'typed-in-plain',
      day: '2030-01-31',
      note: 'two\r\nlines é',
      plan: 'pro',
      terms: 'on',
    });
  });

  test('read what a script draws, with values as data in selectors, and stay on the page', () => {
    const [, app, stay] = stepsOf('form');
    expect(app).toMatchObject({
      status: 'passed',
      extracted: { result: '"fresh"', link: '"/next?x=1"', item: `"Ada's (hidden) item"` },
    });
    expect(Buffer.from(app.screenshots[0].png, 'base64').readUInt32BE(16)).toBe(400);
    expect(stay.status).toBe('passed');
  });

  test('share cookies with the flow both ways, and nothing with another flow', () => {
    expect(stepsOf('cookies').map(({ status }) => status)).toEqual(Array(4).fill('passed'));
    expect(sent(site, '/cookies')[0].headers.cookie).toMatch(/(?=.*sid=from-the-api)(?=.*stale=1)/);
    expect(sent(site, '/api/after')[0].headers.cookie).toBe('sid=from-the-api; theme=dark');
    expect(stepsOf('failures')[1].status).toBe('passed');
  });

  test("fail on the action's line, and say what stood in the way", () => {
    expect(stepsOf('failures').map(({ status, error }) => (error ? `${error.line} ${error.message}` : status))).toEqual(
      [
        '4 No page is open yet',
        'passed',
        '9 Gave up after 500 ms: "#buy" is covered by div#banner',
        '10 Gave up after 1 ms: ".nothing" matches nothing',
        '11 "a[[" is not a valid selector',
        '12 Unknown key: "Entr"',
        expect.stringMatching(/^13 http:\S+\/dead did not load: net::ERR_/),
        'failed',
        '16 The server answered 404 Not Found',
        'passed',
        `18 On the way, ${site.url}/missing answered 404`,
        '19 The server answered 500 Internal Server Error',
        'passed',
        '21 Only http and https pages open, and "file:///etc/hostname" is neither',
        `22 Gave up after 3 s: ${site.url}/hang has not finished loading`,
        'passed',
        expect.stringMatching(/^24 http:\S+\/dead did not load/),
        '25 The frame of "a" is not a valid selector',
      ],
    );
    expect(stepsOf('failures')[7].assertions[0].actual).toContain("Cannot read properties of null (reading 'price')");
  });

  test('put a screenshot of a failure in the HTML report', () => {
    const [{ name, png }] = stepsOf('failures')[2].screenshots;
    expect([name, Buffer.from(png, 'base64').toString('latin1', 1, 4)]).toEqual(['At the failure', 'PNG']);
    expect(readFileSync(path.join(outcome.cwd, 'report.html'), 'utf8')).toContain(png);
    expect(stepsOf('failures')[1].screenshots).toBeUndefined();
    const unloaded = stepsOf('failures')[6];
    expect([unloaded.screenshots.length, unloaded.response]).toEqual([1, undefined]);
  });

  test('keep typed secrets out of every text, and out of screenshots', () => {
    const [loop, failed] = stepsOf('secrets');
    expect(failed.error?.message).toContain('"#out" reads "***"');
    expect(outcome.json + outcome.text).not.toMatch(/s3cret/);
    const [one, two, plainOne, plainTwo] = loop.steps.map(({ screenshots }) => screenshots[0].png);
    expect([one === two, plainOne === plainTwo]).toEqual([true, false]);
  });

  test('keep secrets in a select and in a placeholder out of screenshots', () => {
    const alike = stepsOf('drawn').map(({ steps }) => {
      const [one, two, plainOne, plainTwo] = steps.map(({ screenshots }) => screenshots[0].png);
      return [one === two, plainOne === plainTwo];
    });
    expect(alike).toEqual([
      [true, false],
      [true, false],
    ]);
  });

  test("send a step's headers to the page's origin only, through redirects too", () => {
    const gates = (server: typeof site, to: string) => sent(server, to).map(({ headers }) => headers['x-gate']);
    expect([gates(site, '/embeds'), gates(site, '/own.png'), gates(site, '/away')]).toEqual([
      ['open'],
      ['open'],
      ['open', 'open'],
    ]);
    expect([gates(elsewhere, '/other.png'), gates(elsewhere, '/landed')]).toEqual([
      [undefined],
      [undefined, undefined],
    ]);
  });

  test("pass the manual's example", () => {
    expect(stepsOf('plan')).toMatchObject([{ status: 'passed' }]);
  });

  test('call nobody else', () => {
    expect([...tunnels, ...proxy.requests.map(({ url }) => url)]).toEqual([]);
  });
});
