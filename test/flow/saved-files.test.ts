import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

const clean = {
  'stepgate.yaml': 'variables:\n  shop: Café €\n',
  'a.flow.yaml':
    'data: rows.csv\nsteps:\n  - post: /\n    body: |\n      {{shop}} “{{name}}”\n      {{price}} {{env.PLACE}}\n',
  'rows.csv': 'name,price\nCrème,007\n"Thé, vert",2\n',
  '.env': 'PLACE=Besançon\n',
};
const bodies = ['Café € “Crème”\n007 Besançon\n', 'Café € “Thé, vert”\n2 Besançon\n'];

async function runSaved(files) {
  const { url, requests } = await serve();
  const outcome = await run(files, { baseUrl: url, args: ['--concurrency', '1', '--env-file', '.env'] });
  return { ...outcome, sent: requests.map(({ body }) => body) };
}

const saveAll = (save: (text: string) => string | Buffer) =>
  Object.fromEntries(Object.entries(clean).map(([name, text]) => [name, save(text)]));

describe.concurrent('files saved another way give the same run', () => {
  test.each<[string, (text: string) => string | Buffer]>([
    ['clean', (text) => text],
    ['a byte order mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['UTF-16 LE', (text) => iconv.encode(text, 'utf16le', { addBOM: true })],
    ['UTF-16 BE without a mark', (text) => iconv.encode(text, 'utf16be')],
    ['tabs as indentation', (text) => text.replace(/^ {2}(?=shop)/m, '\t')],
  ])('%s', async (_, save) => {
    expect(await runSaved(saveAll(save))).toMatchObject({ code: 0, sent: bodies, report: { diagnostics: [] } });
  });

  test('Windows-1252, with a warning for each file', async () => {
    const { code, sent, report } = await runSaved(saveAll((text) => iconv.encode(text, 'windows-1252')));
    expect([code, sent]).toEqual([0, bodies]);
    expect(report.diagnostics).toMatchObject(
      Array(4).fill({ warn: true, message: expect.stringContaining('Windows-1252') }),
    );
  });

  const tables = [
    ['semicolons', 'name;price\nCrème;007\nThé, vert;2\n'],
    ['a space after each comma', 'name, price\nCrème, 007\n"Thé, vert" , "2"\n'],
    ['tabs', 'name\tprice\nCrème\t007\nThé, vert\t2\n'],
    ["Excel's sep line", 'sep=;\nname;price\nCrème;007\nThé, vert;2'],
    ['empty rows and columns', '\nname,price,,\n,,,\nCrème,007,,\n\n"Thé, vert",2,,\n,,,\n'],
    ['a title above the header', 'Price list,\n\nname,price\nCrème,007\n"Thé, vert",2\n'],
    ['a bare title, and spaces in the header', 'Price list\nname ; price\nCrème;007\nThé, vert;2\n'],
  ];

  /** A flow for each table, all in one run. */
  const runTables = (csvs: string[]) =>
    runSaved({
      'stepgate.yaml': clean['stepgate.yaml'],
      '.env': clean['.env'],
      ...Object.fromEntries(
        csvs.flatMap((csv, index) => [
          [`${index}/a.flow.yaml`, clean['a.flow.yaml']],
          [`${index}/rows.csv`, Buffer.from(csv)],
        ]),
      ),
    });

  test(`CSV files with: ${tables.map(([form]) => form).join('; ')}`, async () => {
    expect(await runTables(tables.map(([, csv]) => csv))).toMatchObject({
      code: 0,
      sent: tables.flatMap(() => bodies),
    });
  });

  test('a CSV file that cannot be read for sure is refused on its line', async () => {
    const { code, sent, report } = await runTables([
      'name,price\nCrème,1\nThé,2,5\n',
      'name,name\nCrème,1\n',
      'name,price\n"Crème,1\n',
    ]);
    const places = report.diagnostics.map(({ file, line }) => `${file}:${line}`);
    expect([code, sent, places]).toEqual([2, [], ['0/rows.csv:3', '1/rows.csv:1', '2/rows.csv:2']]);
  });

  test('a JSON flow with comments, and a JSON answer, with byte order marks', async () => {
    const { url } = await serve((_, response) => response.end('\uFEFF{"first":1}'));
    const flow = '\uFEFF{\r\n\t// a\r\n\t"steps": [{ "get": "/?a= //", /* b */ "assert": ["$.first == 1"] }]\r\n}';
    expect((await run({ 'a.flow.json': flow }, { baseUrl: url })).code).toBe(0);
  });
});
