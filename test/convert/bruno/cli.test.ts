import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseBru } from '../../../src/convert/bruno/bru-syntax.js';
import { SourceFile } from '../../../src/source/source-file.js';
import { startNode, stepgate } from '../../support/command.js';
import { project } from '../../support/project.js';
import { serve, type Received } from '../../support/server.js';
import { leaves } from '../support.js';
import { bruCollection, shop, yamlCollection } from './collections.js';

const bruno = process.env.STEPGATE_BRUNO ?? '';
if (!bruno) console.warn("Skipping the comparison with Bruno's CLI: set STEPGATE_BRUNO to the path of bru.js.");

const env = { SHOP_PASSWORD: 'correct-horse' };

const CLIENTS_OWN = /^(host|user-agent|accept|accept-encoding|connection|content-length|request-start-time)$/;

/** A request without what differs between any two clients. */
function essence({ method, url, headers, body }: Received) {
  const own = Object.entries(headers).filter(([name]) => !CLIENTS_OWN.test(name));
  const type = String(headers['content-type']);
  const content = type.includes('json') ? JSON.stringify(JSON.parse(String(body))) : String(body);
  const text = `${method} ${url}\n${own.sort().join('\n')}\n${type.includes('urlencoded') ? new URLSearchParams(content) : content}`;
  return text.replaceAll(/boundary=(.*)/.exec(type)?.[1] ?? '\0', 'BOUNDARY');
}

describe.skipIf(!bruno)("beside Bruno's CLI", () => {
  it.each([
    ['.bru', bruCollection, 50],
    ['OpenCollection', yamlCollection, 4],
  ])(
    'a %s collection sends the same requests and gets the same verdicts, as it is and imported',
    async (_, files, atLeast) => {
      const server = await serve(shop);
      const outcomeOf = async (running: Promise<{ code: number | null }>, verdicts: () => string[]) => {
        const { code } = await running;
        return { code, requests: server.requests.splice(0).map(essence), verdicts: verdicts().sort() };
      };
      // Bruno writes variables back to the files, so it gets a copy of its own.
      const [theirs, cwd] = [project(files(server.url)), project(files(server.url))];
      const reportIn = (folder: string) => JSON.parse(readFileSync(path.join(folder, 'report.json'), 'utf8'));
      const args = ['run', '--env', 'Local dev', '--reporter-json', 'report.json'];
      const expected = await outcomeOf(startNode(bruno, args, { cwd: theirs, env }).done, () =>
        reportIn(theirs)[0].results.flatMap((result) =>
          ['preRequestTestResults', 'postResponseTestResults', 'assertionResults', 'testResults']
            .flatMap((kind) => result[kind] ?? [])
            .map(
              ({ description, lhsExpr, rhsExpr, status }) =>
                `${result.name} › ${description ?? `${lhsExpr}: ${rhsExpr}`}: ${status}`,
            ),
        ),
      );
      expect(expected.verdicts.length).toBeGreaterThanOrEqual(atLeast);

      const ours = (...named: string[]) =>
        outcomeOf(stepgate(['run', ...named, '--json', 'report.json'], { cwd, env }), () =>
          leaves(reportIn(cwd).flows[0].steps).flatMap(({ name, assertions, error }) => [
            ...assertions
              .filter(({ warn }) => !warn)
              .map(({ text, passed }) => `${name} › ${text}: ${passed ? 'pass' : 'fail'}`),
            ...(error ? [`${name}: ${error.message}`] : []),
          ]),
        );
      expect(await ours('.', '--env', 'Local dev')).toEqual(expected);
      expect(expected.verdicts.filter((each) => each.endsWith('fail') !== each.includes('wrong'))).toEqual([]);

      expect(await stepgate(['import', '.', '--out', 'flows'], { cwd })).toMatchObject({ code: 0 });
      const imported = await ours('flows', '--config', 'flows/stepgate.yaml', '--env', 'local-dev');
      expect(imported).toEqual(expected);
    },
    120_000,
  );

  it('the reader finds in a .bru file what @usebruno/lang does', () => {
    const { bruToJsonV2 } = createRequire(bruno)('@usebruno/lang');
    const odd = `meta {\n  name: Odd: one\n  tags: [\n    a\n    b-c\n  ]\n}\nget{\n  url: http://a/{b}\n}\nheaders {\n\n\t"a:\\"b": c \n  @description('x')\n  ~"d e":\n  @at: 1\n}\nassert {\n}\ntests {\n\n\n   if (a) {\n  }\n\n\tb\n}`;
    const requests = Object.entries(bruCollection('http://a')).filter(([, text]) => text.includes('type: http'));
    expect(requests.length).toBeGreaterThan(10);
    for (const text of [odd, odd.replaceAll('\n', '\r\n'), ...requests.map(([, each]) => each)]) {
      const theirs = bruToJsonV2(text);
      const ours = parseBru(new SourceFile('/a.bru', 'a.bru', text));
      const block = (name: string) => ours.find((each) => each.name === name);
      const plain = (pairs: { name: string; value: unknown; enabled: boolean }[] = []) =>
        pairs.map(({ name, value, enabled }) => ({ name, value, enabled }));
      const lists = {
        headers: theirs.headers,
        assert: theirs.assertions,
        'vars:pre-request': theirs.vars?.req,
        'vars:post-response': theirs.vars?.res,
        'body:form-urlencoded': theirs.body?.formUrlEncoded,
        'params:path': theirs.params?.filter(({ type }) => type === 'path'),
      };
      for (const [name, pairs] of Object.entries(lists)) expect(plain(block(name)?.pairs)).toEqual(plain(pairs));
      const texts = {
        tests: theirs.tests,
        'script:pre-request': theirs.script?.req,
        'script:post-response': theirs.script?.res,
        'body:json': theirs.body?.json,
        'body:graphql': theirs.body?.graphql?.query,
      };
      for (const [name, content] of Object.entries(texts)) expect(block(name)?.text).toBe(content);
      expect(theirs.meta).toMatchObject(
        Object.fromEntries(block('meta').pairs.map(({ name, value }) => [name, value])),
      );
      expect(ours[1].pairs.find(({ name }) => name === 'url')?.value).toBe(theirs.http.url);
    }
  }, 60_000);
});
