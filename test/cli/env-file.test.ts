import { expect, test } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const cases: [line: string, value: string][] = [
  ['N=plain', 'plain'],
  ['export N=exported', 'exported'],
  ['  N = spaced out  ', 'spaced out'],
  ['N: colon', 'colon'],
  ['N=a#b # a comment', 'a#b'],
  ['N=a=b==', 'a=b=='],
  ["N=it's", "it's"],
  ['N=C:\\new\\table', 'C:\\new\\table'],
  ['N="a # b" # a "comment"', 'a # b'],
  ['N="one\\ntwo \\"three\\" \\\\ \\d \\$"', 'one\ntwo "three" \\ \\d $'],
  ["N='\\n ${HOME} \"'", '\\n ${HOME} "'],
  ['N=`\'both\' "kinds"`', '\'both\' "kinds"'],
  ['N="first\n# second\nM=third"', 'first\n# second\nM=third'],
  ['N={"a": [1]}', '{"a": [1]}'],
  ['N=café €', 'café €'],
  ['N=old\nN=new', 'new'],
];

const dotenv = (prefix: string) =>
  `# Settings\n\nEMPTY=\n${cases.map(([line], n) => line.replaceAll(/\bN\b/g, `${prefix}${n}`)).join('\n')}`;

const savedAs: Record<string, (text: string) => Buffer> = {
  PLAIN: (text) => Buffer.from(text),
  NOTEPAD: (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n`),
  POWERSHELL: (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ANSI: (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

test('values reach the server as they were meant, however the file was saved', async () => {
  const api = await serve();
  const kinds = Object.keys(savedAs);
  const steps = kinds.map((kind) => ({ post: '/', json: cases.map((_, n) => `{{env.${kind}${n}}}`) }));
  const files = Object.fromEntries(Object.entries(savedAs).map(([kind, save]) => [`${kind}.env`, save(dotenv(kind))]));
  const args = kinds.flatMap((kind) => ['--env-file', `${kind}.env`]);
  const { report } = await run({ ...files, 'a.flow.json': JSON.stringify({ steps }) }, { baseUrl: api.url, args });
  expect(api.requests.map(({ body }) => JSON.parse(body))).toEqual(kinds.map(() => cases.map(([, value]) => value)));
  expect(report.diagnostics).toMatchObject([
    { warn: true, file: 'ANSI.env', message: expect.stringContaining('Windows-1252') },
  ]);
  expect(report.diagnostics[0]).not.toHaveProperty('source');
});

test('the later file wins, a secret from it is hidden, and a reference is pointed out', async () => {
  const api = await serve(({ body }) => ({ body }));
  const files = {
    'a.env': 'CODE=first-7d1e\n',
    'b.env': 'CODE=second-9b4f\nPLACE=${HOST}/api\n',
    'a.flow.yaml': 'steps:\n  - post: /\n    body: "{{secrets.CODE}} {{env.PLACE}}"\n',
  };
  const { text, json } = await run(files, {
    baseUrl: api.url,
    args: ['--env-file', 'a.env', '--env-file', 'b.env', '--verbose'],
  });
  expect(api.requests[0]?.body).toBe('second-9b4f ${HOST}/api');
  expect(text + json).not.toContain('second-9b4f');
  expect(text).toMatch(/The value of PLACE is taken as written.*\n {2}b\.env:2:1/);
});

test.each([
  ['A=1\n\nhunter2 pasted\n', 'Expected NAME=value\n  .env:3:1'],
  ['A=1\nB="hunter2\nC=3\n', 'The quoted value of B does not end properly\n  .env:2:3'],
  ['B="hunter2\nC="3"\n', 'The quoted value of B does not end properly\n  .env:1:3'],
])('the bad line of %j is named and not shown', async (contents, message) => {
  const api = await serve();
  const cwd = project({ '.env': contents, 'a.flow.yaml': 'steps:\n  - get: /\n' });
  const { code, text } = await stepgate(['run', '--base-url', api.url, '--env-file', '.env'], { cwd });
  expect(text).toContain(message);
  expect(text).not.toContain('hunter2');
  expect([code, api.requests.length]).toEqual([2, 0]);
});
