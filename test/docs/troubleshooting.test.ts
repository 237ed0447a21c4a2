import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { readPage } from '../support/docs.js';
import { root } from '../support/project.js';

const sources = globSync('src/**/*.ts', { cwd: root }).map(readPage);
const headings = [...readPage('docs/troubleshooting.md').matchAll(/^### (.+)/gm)].map((heading) => heading[1]);

/** Matches the message as a string of the source spells it, with an interpolation for each `…`. */
function patternOf(message: string) {
  const pieces = message.split('…').map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(pieces.join(String.raw`\$\{.+\}`));
}

test('the page lists messages, each as code', () => {
  expect(headings.length).toBeGreaterThan(20);
  expect(headings.filter((heading) => !/^`[^`]+`$/.test(heading))).toEqual([]);
});

test('the source still has every message', () => {
  const gone = headings.filter((heading) => {
    const pattern = patternOf(heading.slice(1, -1));
    return !sources.some((source) => pattern.test(source));
  });
  expect(gone).toEqual([]);
});
