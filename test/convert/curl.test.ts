import { execFile, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { run, startStepgate, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve, type Received } from '../support/server.js';

const hasCurl = spawnSync('bash', ['-c', 'curl --help all | grep -q -e --url-query']).status === 0;

function pasting(input: string | Buffer, args: string[] = [], cwd = project()) {
  const { child, done } = startStepgate(['import', '-', ...args], { cwd });
  child.stdin.end(input);
  return done;
}

/** Without what each client says of itself. */
function seen({ method, url, headers, rawHeaders, bytes }: Received) {
  const boundary = /boundary=(.+)/.exec(headers['content-type'] ?? '')?.[1] ?? '\0\0\0';
  // Node keeps only the first of some repeated headers.
  const kept = rawHeaders
    .flatMap((name, index) => (index % 2 ? [] : [[name.toLowerCase(), rawHeaders[index + 1]] as const]))
    .filter(
      ([name, value]) =>
        !/^(connection|expect|content-length)$/.test(name) && !/^(curl|stepgate)\//.test(String(value)),
    )
    .map(([name, value]) => [name, String(value).replace(boundary, 'B').replace(', zstd', '')]);
  return { method, url, headers: kept.sort(), body: bytes.toString('latin1').replaceAll(boundary, 'B') };
}

const FILES = { 'a.txt': 'one two\nthree&\n', 'b.json': '{ "b": 1 }\n' };
const COMMANDS = String.raw`ID=7
curl 'URL/chrome?a=1&f\[x\]=%20' \
  -H 'accept: application/json' \
  -H 'content-type: application/json' \
  -b 'sid=abcdef123456; theme=dark' \
  -H 'sec-ch-ua: "Chromium";v="130"' \
  --data-raw $'{"note":"it\'s é \u0021 {{x}} \\n","password":"hunter2-long"}' ;
curl URL/firefox --compressed -X POST -H 'Content-Type: text/plain' --data-raw $'a\r\nb\xc3\xa9\t'
curl URL/binary -H 'Content-Type: application/octet-stream' --data-binary $'\x1f\x8b\xff'
curl URL/raw-parts -H 'Content-Type: multipart/form-data; boundary=--x9' --data-raw $'----x9\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n----x9--\r\n'
curl URL/numbers -H 'Content-Type: application/json' -d '{"id":12345678901234567890,"price":1.10,"2":1}'
curl -sSXPUT "URL/items/$ID#top" -d a=1 -d 'b=x y' -d @a.txt --data-urlencode 'c=x y&é!*' --data-urlencode d@a.txt
curl -G URL/get?z=1 -d a=1 --data-urlencode 'q=a b'
curl URL/query --url-query 'q=a&b'
curl --json '{"a": ' --json '1}' URL/json
curl --json @b.json URL/json-file
curl --data-binary @a.txt URL/file
curl -T a.txt URL/upload/
curl -F a=1 -F 'f=@a.txt;type=text/csv;filename=x.csv' -F 'g=<a.txt' --form-string 'h=@no' URL/form
curl -I URL/head -A agent/1 -e http://from.test/ -r 0-9
curl -u 'ada:p:ss word' URL/basic -H 'Accept:' -H 'X-Empty;' -H 'X-Two: 1' -H 'X-Two: 2'
curl --oauth2-bearer tok-123456 URL/a/../b/./c
curl URL/redirect
curl -L URL/redirect
curl -X POST URL/empty
curl -d '' URL/empty-data
curl URL/one URL/two --next -d x=1 URL/three
curl -g 'URL/glob?a[]=1' -o /dev/null -w '%{http_code}' 2>&1
`;

describe('curl commands', () => {
  it.skipIf(!hasCurl)('send what the real curl sends (needs bash, and curl 7.87 or later)', async () => {
    const { url, requests } = await serve(({ path: asked }, response) =>
      asked === '/redirect'
        ? response.writeHead(302, { location: '/there', 'set-cookie': 'a=1; Path=/other' }).end()
        : {},
    );
    const files = { ...FILES, 'all.sh': COMMANDS.replaceAll('URL', url) };
    await promisify(execFile)('bash', ['all.sh'], {
      cwd: project(files),
      env: { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' },
    });
    const real = requests.splice(0).map(seen);
    const { code, text } = await run(files, { args: ['all.sh'] });
    expect(code, text).toBe(0);
    expect(real).toHaveLength(25);
    expect(requests.map(seen)).toEqual(real);
  });

  it('are printed as steps that work when pasted, also from cmd and from UTF-16', async () => {
    const { url, requests } = await serve();
    const chrome = String.raw`curl ^"${url}/a?x=1^&y=^%^20^&f^\[0^\]=1^" ^
  -H ^"authorization: Bearer abc-123456^" ^
  -H ^"content-type: application/json^" ^
  --data-raw ^"^{^

^\^"a^\^":^\^"x^\^\ny ^\^\^\^"q^\^\^\^" ^& 100^%^\^"^}^" &
curl "${url}/b" -H "X-Name: ""Ada"" & co" --data-raw "a=%C3%A9%20"`.replaceAll('\n', '\r\n');
    const cwd = project();
    const { code, stdout, stderr } = await pasting(Buffer.from(`\ufeff${chrome}`, 'utf16le'), [], cwd);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^ {2}- post: /);
    expect(stdout + stderr).not.toContain('abc-123456');
    expect(stderr).toMatch(/TOKEN +stdin:1/);
    writeFileSync(path.join(cwd, 'a.flow.yaml'), `steps:\n${stdout}`);
    expect((await stepgate(['run', '--secret', 'TOKEN=abc-123456'], { cwd })).code).toBe(0);
    expect(requests).toMatchObject([
      {
        url: '/a?x=1&y=%20&f[0]=1',
        headers: { authorization: 'Bearer abc-123456' },
        body: '{\n"a":"x\\ny \\"q\\" & 100%"}',
      },
      { url: '/b', headers: { 'x-name': '"Ada" & co' }, body: 'a=%C3%A9%20' },
    ]);
  });

  it("are read for cmd in Firefox's older quoting, which has no carets", async () => {
    const { stdout } = await pasting(
      'curl "http://a.test/" -H "Content-Type: application/json" --data-raw "{""a"":""b""}"',
    );
    expect(stdout).toContain('json:\n      a: b\n');
  });

  it('warn of each option that is left out, and write a flow with --out', async () => {
    const { code, stdout, stderr } = await pasting(
      'curl http://a.test/x \\\n --resolve a.test:80:127.0.0.1 --ntlm -s',
      ['--out', 'out'],
    );
    expect(code).toBe(0);
    expect(stdout).toContain('Wrote out/stdin.flow.yaml (1 request)');
    expect(stderr).toContain("curl's --resolve is left out");
    expect(stderr).toContain("curl's --ntlm is left out");
    expect(stderr).toContain('stdin:2:');
    expect(stderr).not.toContain('silent');
  });

  it('fail on the line of an error status, and where a check is piped', async () => {
    const { url } = await serve(({ path: asked }, response) =>
      asked === '/gone' ? response.writeHead(404).end() : {},
    );
    const files = { 'a.sh': `curl ${url}/a\n\ncurl ${url}/gone\n`, 'b.sh': `curl ${url}/a | grep -q ready\n` };
    const { report } = await run(files, { args: Object.keys(files) });
    expect(report.flows[0]?.steps).toMatchObject([{ status: 'passed' }, { status: 'failed', file: 'a.sh', line: 3 }]);
    expect(report.flows[1]?.status).toBe('failed');
  });

  it.each([
    ["curl http://a.test -b 'sid=abc-123456", "The quote ' is never closed"],
    ['curl http://a.test -H "A: $(date)"', 'Only a shell can work out'],
    ['curl -s -H', '--header needs a value'],
    ['curl ftp://a.test/x', 'A step sends HTTP, not ftp'],
  ])('refuse %s', async (input, message) => {
    const { code, stdout, stderr } = await pasting(input);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
    expect(stderr).toContain('stdin:1:');
    expect(stderr).not.toContain('abc-123456');
  });
});

it('takes {{name}} for a variable only in a command whose host is one', async () => {
  const { url, requests } = await serve();
  const commands = `curl --globoff '{{host}}/a/{{id}}' -H 'X-Id: {{id}}'\ncurl --globoff '${url}/b/{{id}}'\n`;
  const { report } = await run({ 'a.sh': commands }, { args: ['a.sh', '--var', `host=${url}`, '--var', 'id=7'] });
  expect(requests.map(({ url, headers }) => [decodeURI(url), headers['x-id']])).toEqual([
    ['/a/7', '7'],
    ['/b/{{id}}', undefined],
  ]);
  expect(report.diagnostics).toMatchObject([{ line: 2, message: expect.stringContaining('sent as text') }]);
});
