import { selectAll } from 'css-select';
import { textContent } from 'domutils';
import fc from 'fast-check';
import { marked } from 'marked';
import { parse } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { describe, expect, test } from 'vitest';
import { escapeMarkdown, inlineCode } from '../../src/report/markdown-text.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { hostileRun, read, sampleRun } from './sample.js';

/** The text of each element that a selector finds, once a Markdown parser has drawn the page. */
function drawn(markdown: string) {
  const page = parse(marked.parse(markdown, { async: false }), { treeAdapter: adapter });
  return (selector: string) =>
    selectAll(selector, page.children).map((node) => textContent(node).replaceAll('\u2060', ''));
}

describe('a run with every outcome', async () => {
  const { cwd, report } = await sampleRun(['--markdown', 'report.md']);
  const markdown = read(cwd, 'report.md');

  test('shows failures first, with their values, and then every flow and step', () => {
    const texts = drawn(markdown);
    expect(texts('h2, h3, h4')).toEqual([
      '❌ 2 of 4 flows failed, 1 skipped',
      '❌ Checkout › The total adds up',
      '❌ Down › Knock',
      'Warnings',
      '⚠️ Health › Ping',
    ]);
    expect(texts('pre')[0]).toContain('expected  54.5   (50 + 4.5)\nactual    56');
    expect(texts('details pre')[0]).toMatch(/^curl .*\/carts\/81/s);
    expect(texts('td strong')).toEqual(['Checkout', 'Down', 'Health', 'Later']);
    expect(texts('td:nth-child(2)').filter(Boolean).slice(0, 3)).toEqual([
      '✅ Fill the cart',
      '❌ The total adds up',
      '⏭️ Pay',
    ]);
  });

  test('lists the steps of failed flows only, once hundreds have passed', () => {
    const passes = report.flows.filter(({ status }) => status === 'passed');
    const texts = drawn(
      renderMarkdown({ ...report, flows: [...report.flows, ...Array.from({ length: 100 }, () => passes).flat()] }),
    );
    expect(texts('td:nth-child(2)').filter(Boolean)).toEqual([
      '✅ Fill the cart',
      '❌ The total adds up',
      '⏭️ Pay',
      '❌ Knock',
    ]);
  });

  test('keeps the first failure under a size limit, and says what it left out', () => {
    for (let maxBytes = 900; maxBytes < Buffer.byteLength(markdown); maxBytes += 97) {
      const cut = renderMarkdown(report, { maxBytes });
      expect(Buffer.byteLength(cut)).toBeLessThanOrEqual(maxBytes);
      expect(drawn(cut)('pre')[0]).toContain('actual    56');
      expect(drawn(cut)('em').at(-1)).toMatch(/^Left out to fit the size limit/);
    }
  });
});

test("a server's text becomes no element, link, mention or table cell", async () => {
  const { cwd } = await hostileRun(['--markdown', 'report.md']);
  const markdown = read(cwd, 'report.md');
  const texts = drawn(markdown);
  expect(texts('script, img, a, b, h4 *')).toEqual([]);
  expect(texts('tbody tr:last-child td')).toEqual([
    '',
    expect.stringContaining(']]></failure>&amp; ``` | @octocat #1 [link](http://127.0.0.1:1/) **bold**'),
    '500 <b>Broken</b>',
    expect.stringMatching(/s$/),
  ]);
  expect(markdown.replace(/^(`{3,})\w+\n[^]*?\n\1$/gm, '')).not.toMatch(/@octocat|#1\b/);
  expect(markdown).not.toMatch(/^\s*::|##\[/m);
});

test('any text comes out of a table cell as it went in', () => {
  const unit = fc.constantFrom(...'\\`*_[]()<>&|!~$#@:/-+=. a1;', 'www.', 'http://', '&amp;', 'a@b.co');
  const texts = fc.string({ unit, minLength: 1 }).filter((text) => text.trim() === text && !/^::|##\w*\[/.test(text));
  fc.assert(
    fc.property(texts, (text) => {
      const cells = drawn(`| a | b |\n|---|---|\n| ${escapeMarkdown(text)} | ${inlineCode(text)} |`);
      expect(cells('td')).toEqual([text, text]);
      expect(cells('td :not(code)')).toEqual([]);
    }),
    { seed: 7, numRuns: 300 },
  );
});
