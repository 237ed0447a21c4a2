import { readFileSync } from 'node:fs';
import path from 'node:path';
import { run } from '../support/command.js';
import type { Files } from '../support/project.js';
import { closedUrl, serve } from '../support/server.js';

export const read = (cwd: string, file: string) => readFileSync(path.join(cwd, file), 'utf8');

/** Text that would be markup, a terminal's command or a runner's command if it were let through. */
export const HOSTILE = [
  '</script><script>window.ran = true</script><img src=x onerror="window.ran = true"><!--',
  ']]></failure>&amp;',
  '```',
  '| @octocat #1 [link](http://127.0.0.1:1/) **bold**',
  '::error::forged',
  '##[error]forged',
  '\x1b[2J\x00\x08\u202e\uffff',
].join('\n');

const files = (down: string): Files => ({
  'checkout.flow.yaml': `
    name: Checkout
    tags: [smoke]
    steps:
      - name: Fill the cart
        post: /carts
        auth: { bearer: "{{secrets.TOKEN}}" }
        json: { sku: A-1 }
        extract:
          subtotal: $.subtotal
          tax: $.tax
      - name: The total adds up
        get: /carts/81
        auth: { bearer: "{{secrets.TOKEN}}" }
        assert:
          - status == 200
          - $.total == subtotal + tax
      - name: Pay
        post: /pay
  `,
  'down.flow.yaml': `
    name: Down
    steps:
      - name: Knock
        get: ${down}/
  `,
  'health.flow.yaml': `
    name: Health
    steps:
      - name: Ping
        get: /ping
      - name: Ping
        get: /ping
        assert:
          - that: $.total < 10
            warn: true
            message: Larger than usual
  `,
  'later.flow.yaml': `
    name: Later
    skip: Not built yet
    steps:
      - get: /later
  `,
});

/** One run with a failed assertion, a refused connection, a warning and a skipped flow. */
export async function sampleRun(args: string[] = [], env: Record<string, string> = {}) {
  const api = await serve(() => ({ subtotal: 50, tax: 4.5, total: 56 }));
  const outcome = await run(files(await closedUrl()), {
    baseUrl: api.url,
    args,
    env: { TOKEN: 'tok-3f9a71c2e8', ...env },
  });
  return { ...outcome, api };
}

/** One run in which a server's text reaches a body, a header, a value, a log and the name of a step. */
export async function hostileRun(args: string[]) {
  const api = await serve(({ path }, response) => {
    response.setHeader('x-note', '<img src=x onerror="window.ran = true">');
    if (path === '/text') return { text: HOSTILE };
    return response.writeHead(500, '<b>Broken</b>').end(HOSTILE);
  });
  const flow = `
    name: Hostile
    steps:
      - get: /text
        extract:
          text: $.text
      - name: "{{text}}"
        get: /broken
        after: |
          log(response.body);
          test(response.body, () => { throw new Error(response.body); });
        assert:
          - body == "fine"
  `;
  return run(flow, { baseUrl: api.url, args });
}
