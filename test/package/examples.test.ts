import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { root } from '../support/project.js';
import { schemaProblems } from '../support/schemas.js';

test('every example passes its published schema', () => {
  const files = globSync('examples/**/*.yaml', {
    cwd: root,
    ignore: ['examples/workflows', '**/*.snap.yaml', '**/openapi.yaml'],
  });
  expect(files.length).toBeGreaterThan(5);
  for (const file of files) {
    expect([file, schemaProblems(file, parse(readFileSync(path.join(root, file), 'utf8')))]).toEqual([file, []]);
  }
});

test.each([
  { steps: [] },
  { steps: [{ get: '/', asert: [] }] },
  { steps: [{ steps: [{ wait: 5 }] }] },
  { steps: [{ name: 'Nothing' }] },
  { steps: [{ get: '/', auth: { basic: { username: 'a' } } }] },
])('the flow schema refuses %j', (flow) => {
  expect(schemaProblems('a.flow.yaml', flow)).not.toEqual([]);
});
