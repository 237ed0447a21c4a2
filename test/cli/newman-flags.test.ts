import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import type { TLSSocket } from 'node:tls';
import { describe, expect, it, onTestFinished } from 'vitest';
import { collection, environment, item, json, pairs } from '../convert/support.js';
import { createAuthority } from '../support/certificates.js';
import { startNode, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const newman = process.env.STEPGATE_NEWMAN;
if (!newman) console.warn("Newman's flags are not compared with Newman: set STEPGATE_NEWMAN to the path of newman.js.");

const COUNT = `pm.environment.set('n', Number(pm.environment.get('n') || 0) + 1);
pm.variables.set('seen', [pm.info.iteration, pm.info.iterationCount, typeof pm.iterationData.get('who'), pm.globals.get('who')].join('-'));`;

const CHECK = `pm.test('answers', () => pm.response.to.have.status(200));
pm.test('is not 7', () => pm.expect(pm.variables.get('who')).to.not.equal(7));`;

const files = (url: string) => ({
  'c.json': json(
    collection(
      [
        {
          name: 'First',
          item: [item('Count', `${url}/count/{{n}}/{{who}}/{{seen}}`, { before: COUNT, after: CHECK })],
        },
        { name: 'Second', id: 'id-2', item: [item('Plain', `${url}/plain/{{who}}`), item('Last', `${url}/last`)] },
      ],
      { variable: pairs({ who: 'own' }) },
    ),
  ),
  'e.json': json(environment('Local', { who: 'env', n: '10' })),
  'g.json': json({ values: pairs({ who: 'global' }) }),
  'd.csv': '\ufeffwho, other\r\n"007",x\r\n007,y\r\na/b\r\n',
  'd.json': json([{ who: 'ada' }, { other: 1 }]),
});

describe.concurrent('a Newman command line', () => {
  it.for<[string, number, string]>([
    ['-e e.json -g g.json --folder Count', 0, '/count/11/env/0-1-undefined-global'],
    ['-e e.json --env-var who=a=b --global-var who=g --folder First', 0, '/count/11/a=b/0-1-undefined-g'],
    ['--folder Last --folder Plain', 0, '/plain/own /last+'],
    ['--folder id-2 -n 2 --delay-request 1', 0, '/plain/own /last+ /plain/own+ /last+'],
    ['-d d.csv --folder First', 1, '/count/1/007/0-3-string- /count/2/7/1-3-number-+ /count/3/a/b/2-3-string-+'],
    ['-d d.csv --bail --folder First --folder Last', 1, '/count/1/007/0-3-string- /last+ /count/2/7/1-3-number-+'],
    [
      '-d d.json -n 3 -e e.json --folder First --bail failure',
      0,
      '/count/11/ada/0-3-string- /count/12/env/1-3-undefined-+ /count/13/env/2-3-undefined-+',
    ],
  ])('%s', async ([flags, code, sent], { expect }) => {
    // A plus stands for the cookie that the first response set.
    const { url, requests } = await serve((_, response) => void response.setHeader('Set-Cookie', 'a=1; Path=/').end());
    const received = () =>
      requests
        .splice(0)
        .map(({ url, headers }) => url + (headers.cookie ? '+' : ''))
        .join(' ');
    const args = ['run', 'c.json', ...flags.split(' ')];
    const cwd = project(files(url));
    const ours = await stepgate(args, { cwd });
    expect([ours.code, received()], ours.stdout + ours.stderr).toEqual([code, sent]);
    if (newman) expect([(await startNode(newman, args, { cwd }).done).code, received()]).toEqual([code, sent]);
  });
});

it("keeps a script's globals from one iteration to the next", async () => {
  const { url } = await serve();
  const after = `seen = typeof seen === 'undefined' ? [] : seen;
pm.test('is new', () => pm.expect(seen).to.not.include(data.id));
seen.push(data.id);`;
  const cwd = project({ 'c.json': json(collection([item('a', url, { after })])), 'd.csv': 'id\n1\n2\n1\n' });
  const { code } = await stepgate('run c.json -d d.csv --json r.json'.split(' '), { cwd });
  const { flows } = JSON.parse(readFileSync(path.join(cwd, 'r.json'), 'utf8'));
  expect([code, ...flows.map(({ status }: { status: string }) => status)]).toEqual([1, 'passed', 'passed', 'failed']);
});

it('finds an upload from the working directory', async () => {
  const { url, requests } = await serve();
  const request = { method: 'POST', url, body: { mode: 'file', file: { src: 'data/note.txt' } } };
  const cwd = project({ 'api/c.json': json(collection([{ name: 'a', request }])), 'data/note.txt': 'hello' });
  const { code } = await stepgate(['run', 'api/c.json'], { cwd });
  expect([code, ...requests.map(({ body }) => String(body))]).toEqual([0, 'hello']);
});

it('writes a JUnit case for each named test, and our JSON report', async () => {
  const cwd = project(files((await serve()).url));
  await stepgate('run c.json -d d.csv -n 2 -r cli,junit,json --reporter-junit-export out/r.xml'.split(' '), { cwd });
  const cases = readFileSync(path.join(cwd, 'out/r.xml'), 'utf8').matchAll(/<testcase name="(.*?)".*(\n<failure)?/g);
  const round = (mark: string) => [
    'First › Count › answers',
    `First › Count › is not 7${mark}`,
    'Second › Plain',
    'Second › Last',
  ];
  expect(Array.from(cases, ([, name, failure]) => name + (failure ? '!' : ''))).toEqual([...round(''), ...round('!')]);
  const [report] = readdirSync(path.join(cwd, 'newman'));
  expect(JSON.parse(readFileSync(path.join(cwd, 'newman', report), 'utf8')).flows).toHaveLength(2);
});

it('takes certificates, -k and a timeout', async () => {
  const authority = createAuthority('Test');
  const [one, other] = [authority.issue('one'), authority.issue('other')];
  const clients: unknown[] = [];
  const options = { ...authority.issue('localhost'), ca: authority.ca, requestCert: true, rejectUnauthorized: false };
  const server = createServer(options, ({ socket, url }, response) => {
    clients.push((socket as TLSSocket).getPeerCertificate().subject?.CN ?? 'none');
    if (url !== '/slow') response.end();
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `https://localhost:${(server.address() as AddressInfo).port}`;
  const cwd = project({
    'c.json': json(collection(['a', 'b', 'slow'].map((name) => item(name, `${url}/${name}`)))),
    'list.json': json([{ matches: [`${url}/b*`], cert: { src: 'other.pem' }, key: { src: 'other.key' } }]),
    ...{
      'ca.pem': authority.ca,
      'one.pem': one.cert,
      'one.key': one.key,
      'other.pem': other.cert,
      'other.key': other.key,
    },
  });
  const outcome = async (flags: string) => [
    (await stepgate(['run', 'c.json', ...flags.split(' ')], { cwd })).code,
    ...clients.splice(0),
  ];
  expect(await outcome('--folder a')).toEqual([1]);
  expect(await outcome('--folder a -k')).toEqual([0, 'none']);
  const certificates = '--ssl-client-cert one.pem --ssl-client-key one.key --ssl-client-cert-list list.json';
  expect(await outcome(`--folder a --folder b --ssl-extra-ca-certs ca.pem ${certificates}`)).toEqual([
    0,
    'one',
    'other',
  ]);
  const { stdout } = await stepgate('run c.json --folder slow -k --timeout-request 200'.split(' '), { cwd });
  expect(stdout).toMatch(/200 ?ms/);
});

it.concurrent.for([
  ['c.json --export-environment out.json', 'Pass values on with --env-var'],
  ['c.json -x', '|| true'],
  ['c.json -r cli,htmlextra', '--html FILE'],
  ['c.json --folder Frist', 'has no folder or request "Frist"'],
  ['c.json -e absent.json', '--environment names absent.json, which does not exist'],
  ['c.json -e c.json', 'c.json is no Postman environment file'],
  ['c.json -n 0', 'a number from 1'],
  ['a.flow.yaml -k', '--insecure is for a Postman collection'],
])('refuses %s', async ([flags, message], { expect }) => {
  const cwd = project({ ...files('http://127.0.0.1:1'), 'a.flow.yaml': 'steps:\n  - get: http://127.0.0.1:1\n' });
  const { code, stdout, stderr } = await stepgate(['run', ...flags.split(' ')], { cwd });
  expect([code, stdout + stderr]).toEqual([2, expect.stringContaining(message)]);
});
