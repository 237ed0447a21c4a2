import { readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import type { RunResult } from '../../src/run/result.js';
import { startNode, stepgate } from '../support/command.js';
import { httpbinMissing, startHttpbin } from '../support/httpbin.js';
import { project } from '../support/project.js';
import { modern, version1 } from './newman-collections.js';
import { environment, json, leaves } from './support.js';

const newman = process.env.STEPGATE_NEWMAN;
if (!newman) console.warn('Skipping the comparison with Newman: set STEPGATE_NEWMAN to the path of newman.js.');

/** Newman's own JSON report repeats a request's first result for each time that it ran. */
const RECORDER = `
const verdicts = [];
require(process.argv[2]).run({ collection: 'collection.json', environment: 'environment.json' })
  .on('assertion', (error, { item, assertion }) => verdicts.push(item.name + ' › ' + assertion + ': ' + (error ? 'failed' : 'passed')))
  .on('done', () => console.log(JSON.stringify(verdicts)));`;

const verdictsIn = (report: RunResult) =>
  leaves(report.flows[0].steps).flatMap(({ name, assertions, error }) => [
    // A warning is our own remark on a test, beside that test's verdict.
    ...assertions
      .filter(({ warn }) => !warn)
      .map(({ text, passed }) => `${name} › ${text}: ${passed ? 'passed' : 'failed'}`),
    ...(error ? [`${name}: ${error.message}`] : []),
  ]);

describe.skipIf(!newman || httpbinMissing)(
  'against httpbin, each named test has the verdict that Newman gives it',
  () => {
    let host: string;
    beforeAll(async () => void (host = await startHttpbin()));

    it.each([
      ['version 2.1', modern, 100],
      ['version 1', version1, 5],
    ])('%s, run as it is and imported', async (_, collection, atLeast) => {
      const cwd = project({
        'collection.json': json(collection),
        'environment.json': json(environment('Local', { host, shadowed: 'environment' })),
        'upload.txt': 'uploaded',
        'record.cjs': RECORDER,
      });
      const files = ['collection.json', 'environment.json'];
      const reportOf = async (args: string[]): Promise<RunResult> => {
        await stepgate(['run', ...args, '--json', 'report.json'], { cwd });
        return JSON.parse(readFileSync(path.join(cwd, 'report.json'), 'utf8'));
      };
      const recorded = await startNode('record.cjs', [path.resolve(newman ?? '', '../..')], { cwd }).done;
      const expected: string[] = JSON.parse(recorded.stdout);
      expect(expected.length).toBeGreaterThanOrEqual(atLeast);
      expect(expected.filter((verdict) => verdict.endsWith('failed')).join('\n')).toMatch(
        /^(.*(wrong|throws|no JSON|round 3).*\n?)+$/,
      );

      expect(verdictsIn(await reportOf(files))).toEqual(expected);

      const { stdout } = await stepgate(['import', ...files], { cwd });
      const values = {
        KEY: 'k-12345',
        TOKEN: 'saved-1',
        CONSUMER_KEY: 'ckey',
        CONSUMER_SECRET: 'csecret',
        PASSWORD: 'pw-1234',
        PASSWORD_2: 'pw-0000',
      };
      const secrets = Object.entries(values).flatMap(([name, value]) => ['--secret', `${name}=${value}`]);
      expect(verdictsIn(await reportOf(['--env', 'local', ...secrets])), stdout).toEqual(expected);
    });
  },
);
