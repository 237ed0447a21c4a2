import { DOMParser, onWarningStopParsing, type Element } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import { run } from '../support/command.js';
import { hostileRun, read, sampleRun } from './sample.js';

/** What the schema of Jenkins's xUnit plug-in, the strictest reader, allows of the elements that we write, plus a case's place. */
const allowed: Record<string, { parent: string; attributes: string[] }> = {
  testsuites: { parent: '#document', attributes: ['name', 'time', 'tests', 'failures', 'errors'] },
  testsuite: {
    parent: 'testsuites',
    attributes: ['name', 'time', 'tests', 'failures', 'errors', 'skipped', 'timestamp', 'file'],
  },
  testcase: { parent: 'testsuite', attributes: ['name', 'time', 'classname', 'file', 'line'] },
  failure: { parent: 'testcase', attributes: ['type', 'message'] },
  error: { parent: 'testcase', attributes: ['type', 'message'] },
  skipped: { parent: 'testcase', attributes: ['type', 'message'] },
  'system-out': { parent: 'testcase', attributes: [] },
};

const below = (element: Element, name: string) => Array.from(element.getElementsByTagName(name));

function parseValid(cwd: string) {
  const xml = read(cwd, 'junit.xml');
  expect(xml).not.toMatch(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|&#(?:[0-8]|1[124-9]|2\d|3[01]);/u);
  const top = new DOMParser({ onError: onWarningStopParsing }).parseFromString(xml, 'text/xml')
    .documentElement as Element;
  for (const element of [top, ...below(top, '*')]) {
    const { parent, attributes = [] } = allowed[element.tagName] ?? {};
    expect(element.parentNode?.nodeName).toBe(parent);
    expect(attributes).toEqual(expect.arrayContaining(Array.from(element.attributes, ({ name }) => name)));
    if (attributes.includes('time')) expect(element.getAttribute('time')).toMatch(/^\d+\.\d{3}$/);
    if (!attributes.includes('tests')) continue;
    expect(['tests', 'failures', 'errors'].map((name) => Number(element.getAttribute(name)))).toEqual(
      ['testcase', 'failure', 'error'].map((name) => below(element, name).length),
    );
  }
  return top;
}

const outline = (top: Element) =>
  below(top, 'testcase').map((one) =>
    [one.getAttribute('classname'), one.getAttribute('name'), ...below(one, '*').map(({ tagName }) => tagName)].join(
      ' / ',
    ),
  );

describe('a run with every outcome', async () => {
  const { cwd } = await sampleRun(['--junit', 'junit.xml']);

  test('has a test case for each step, under a name of its own, with a refused connection as an error', () => {
    expect(outline(parseValid(cwd))).toEqual([
      'Checkout / Fill the cart',
      'Checkout / The total adds up / failure',
      'Checkout / Pay / skipped',
      'Down / Knock / error',
      'Health / Ping',
      'Health / Ping (2) / system-out',
      'Later / Later / skipped',
    ]);
  });

  test('gives a failure its values, its line and its curl command', () => {
    const [failure] = below(parseValid(cwd), 'failure');
    expect(failure?.getAttribute('message')).toBe('$.total == subtotal + tax: expected 54.5, got 56');
    expect(failure?.textContent).toMatch(/^checkout\.flow\.yaml:16:9\n[^]*\ncurl /);
  });
});

test("a server's markup stays text, and its control characters are spelled out", async () => {
  const { cwd } = await hostileRun(['--junit', 'junit.xml']);
  const [log] = below(parseValid(cwd), 'system-out');
  expect(log?.textContent).toContain('<!--\n]]></failure>&amp;\n');
  expect(log?.textContent).toContain('\n::error::forged\n##[error]forged\n\\u001b[2J\\u0000\\u0008\\u202e\\uffff');
});

test('an invalid file is an error, not an empty report that would read as a pass', async () => {
  const { cwd } = await run('steps:\n  - gett: /\n', { args: ['--junit', 'junit.xml'] });
  const top = parseValid(cwd);
  expect(outline(top)).toEqual(['stepgate / The checks run / error']);
  expect(top.textContent).toContain('test.flow.yaml:2:5');
});
