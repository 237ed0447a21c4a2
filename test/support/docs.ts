import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './project.js';

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync(path.join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const readPage = (page: string) => readFileSync(path.join(root, page), 'utf8');

export const blocksOf = (page: string, language: string) =>
  [...readPage(page).matchAll(/^```(\w*)\n([^]*?)^```$/gm)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);

/** The page's YAML blocks whose first line is a comment with a file's name, by that name. */
export function filesOf(page: string): Record<string, string> {
  const named = blocksOf(page, 'yaml').map((block) => [/^# ([\w./-]+\.yaml)\n/.exec(block)?.[1], block]);
  return Object.fromEntries(named.filter(([name]) => name && !name.startsWith('.github')));
}

/** What stands in backticks in the first column of the table below this heading. */
export function termsUnder(page: string, heading: string) {
  const section = readPage(page).split(`# ${heading}\n`)[1].split('\n#')[0];
  const cells = [...section.matchAll(/^\| ([^|]+)/gm)].map((row) => row[1]);
  return cells.flatMap((cell) => [...cell.matchAll(/`([^`]+)`/g)].map((term) => term[1]));
}
