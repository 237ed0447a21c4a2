import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { startShop } from '../../examples/shop/api.js';
import { PASSWORD } from '../../examples/shop/shop.js';
import { configFile } from '../../src/flow/config.js';
import { flowFile } from '../../src/flow/flow-file.js';
import { controlFields } from '../../src/flow/steps/control.js';
import { stepKinds } from '../../src/flow/steps/step.js';
import { run, startNode, stepgate } from '../support/command.js';
import { blocksOf, filesOf, pages, readPage, termsUnder } from '../support/docs.js';
import { project, root } from '../support/project.js';
import { schemaProblems } from '../support/schemas.js';

const shop = await startShop();
afterAll(shop.close);

describe.concurrent('the examples', () => {
  test.each(['README.md', 'docs/flows.md'])('of %s pass against the shop', async (page) => {
    const { code, text, report } = await run(filesOf(page), { baseUrl: shop.url, env: { PASSWORD } });
    expect(code, text).toBe(0);
    expect(new Set(report.flows.map(({ file }) => file))).toEqual(
      new Set(Object.keys(filesOf(page)).filter((name) => name.includes('.flow.'))),
    );
  });

  test.each(pages.filter((page) => Object.keys(filesOf(page)).length > 0))('of %s are valid', async (page) => {
    const files = filesOf(page);
    for (const [name, text] of Object.entries(files)) {
      if (/\.(flow|mock)\.|stepgate/.test(name))
        expect([name, schemaProblems(name, parse(text, { merge: true }))]).toEqual([name, []]);
    }
    const { stdout } = await stepgate(['validate', '.'], {
      cwd: project({ ...files, 'any.flow.yaml': 'steps: [wait: 1ms]' }),
    });
    // A page need not show each file that its examples name.
    const faults = stdout.split('\n').filter((line) => line.startsWith('✗') && !/no such file|^✗ \d+ fault/.test(line));
    expect(faults, stdout).toEqual([]);
    expect(stdout).toMatch(/fault/);
  });

  test('of the library runs', async () => {
    const cwd = project({ ...filesOf('README.md'), 'main.mjs': blocksOf('docs/cli.md', 'js')[0] });
    mkdirSync(path.join(cwd, 'node_modules'));
    symlinkSync(root, path.join(cwd, 'node_modules/stepgate'));
    const outcome = await startNode('main.mjs', [], { cwd, env: { BASE_URL: shop.url, PASSWORD } }).done;
    expect(outcome).toMatchObject({ code: 0, text: 'passed Checkout\n' });
  });
});

describe('the reference tables', () => {
  test.each([
    ['Keys of a flow', Object.keys(flowFile.schema.properties)],
    ['stepgate.yaml', Object.keys(configFile.schema.properties)],
    ['Controls', Object.keys(controlFields)],
    ['Kinds of step', stepKinds.flatMap(({ markers }) => markers)],
  ])('"%s" lists what the validator takes', (heading, keys) => {
    expect(termsUnder('docs/flows.md', heading).sort()).toEqual(keys.sort());
  });

  test('the manual has every flag of run, and no other', async () => {
    const flags = [...(await stepgate(['run', '--help'])).stdout.matchAll(/^ {2}(?:-[^h], )?(--[\w-]+)/gm)].map(
      (line) => line[1],
    );
    const listed = termsUnder('docs/cli.md', 'Flags of run').map((term) => term.split(' ')[0]);
    expect(listed.filter((flag) => !flags.includes(flag))).toEqual([]);
    expect(flags.filter((flag) => !listed.includes(flag) && !readPage('docs/action.md').includes(flag))).toEqual([]);
  });
});

test('every link within the repository leads somewhere', () => {
  const anchorsOf = (page: string) =>
    [...readPage(page).matchAll(/^#+ (.+)/gm)].map((heading) =>
      heading[1]
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [
      ...readPage(page)
        .replace(/```[^]*?```|`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      return existsSync(path.join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page} ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
