import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

const FIRST = Buffer.from('8950ff41', 'hex');
const SECOND = Buffer.from('8950fe41', 'hex');

async function runWithFiles(flow: string) {
  const server = await serve(({ path }, response) => {
    response.end({ '/first': FIRST, '/second': SECOND }[path] ?? '{"next":"../b?page=2","mark":"\uFFFD"}');
  });
  return { ...(await run(flow, { baseUrl: server.url })), received: server.requests };
}

it('hashes, compares and extracts the bytes that came', async () => {
  const { code, text } = await runWithFiles(`
steps:
  - get: /first
    extract: { file: bytes, hash: sha256(body) }
    assert:
      - hash == "${createHash('sha256').update(FIRST).digest('hex')}"
      - sha256(bytes) == hash
      - base64(body) == "iVD/QQ==" and base64Url(bytes) == "iVD_QQ" and hex(body) == "8950ff41"
      - bytes == hexDecode("8950FF41") and length(bytes) == 4
      - bytes startsWith hexDecode("8950") and bytes endsWith "A" and bytes not endsWith "P" and bytes contains "P"
      - body contains "P" and body != ""
  - get: /second
    extract: { bytes: bytes }
    assert: [sha256(body) != hash, bytes != file]
  - get: /first
    assert: [bytes == file, bytes != vars.bytes]
`);
  expect(code, text).toBe(0);
});

it('sends bytes on whole, as a body and as a part', async () => {
  const { code, text, received } = await runWithFiles(`
steps:
  - { get: /first, extract: { file: bytes } }
  - { put: /whole, body: "{{file}}" }
  - { post: /part, multipart: { upload: { value: "{{file}}", filename: a.png } } }
  - { post: /json, json: { data: "{{file}}" } }
`);
  expect(code, text).toBe(0);
  expect(received[1]).toMatchObject({ headers: { 'content-type': 'application/octet-stream' }, bytes: FIRST });
  expect(received[2].bytes.includes(FIRST)).toBe(true);
  expect(received[3].bytes.toString()).toBe('{"data":"iVD/QQ=="}');
});

it('neither compares nor sends text that has lost bytes', async () => {
  const refused = [
    'get: /second, assert: [body == text]',
    'get: /second, assert: ["trim(body) in [text]"]',
    'get: /second, assert: [sha256(text) exists]',
    'put: /sent, body: "{{text}}"',
    'put: /sent, json: { a: "{{text}}" }',
    'put: /sent, form: { a: "{{text}}" }',
    'put: "/sent/{{text}}"',
    'put: /sent, body: "a {{file}}"',
  ];
  const { steps, received } = await runWithFiles(`
steps:
  - { get: /first, extract: { text: body, file: bytes } }
${refused.map((step) => `  - { ${step}, continueOnFailure: true }`).join('\n')}
  - { get: /valid, extract: { mark: $.mark }, assert: [$.mark != "a"] }
  - { put: /mark, body: "{{mark}}" }
`);
  expect(steps.map(({ status }) => status)).toEqual(['passed', ...refused.map(() => 'failed'), 'passed', 'passed']);
  for (const step of steps.slice(1, -2)) expect(JSON.stringify(step)).toMatch(/bytes (that )?are not (UTF-8 )?text/);
  expect(received.filter(({ path }) => path.startsWith('/sent'))).toEqual([]);
});

it("makes PKCE's challenge without a script, and resolves a link", async () => {
  const { code, text, received } = await runWithFiles(`
variables:
  verifier: "{{randomString(64)}}"
  challenge: "{{base64Url(hexDecode(sha256(verifier)))}}"
steps:
  - get: /auth/v1/start?verifier={{verifier}}&challenge={{challenge}}
    extract: { next: resolveUrl($.next) }
  - get: "{{next}}"
`);
  expect(code, text).toBe(0);
  const { verifier, challenge } = Object.fromEntries(new URL(received[0].url, 'http://localhost').searchParams);
  expect(challenge).toBe(createHash('sha256').update(verifier).digest('base64url'));
  expect(received[1].url).toBe('/auth/b?page=2');
});
