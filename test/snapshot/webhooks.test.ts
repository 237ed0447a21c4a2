import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compareResponses } from '../../src/snapshot/compare.js';
import { parseSnapshot } from '../../src/snapshot/file.js';
import { formatSnapshot } from '../../src/snapshot/format.js';
import { inferResponse } from '../../src/snapshot/infer.js';
import { mergeResponses } from '../../src/snapshot/merge.js';
import type { JsonShape } from '../../src/snapshot/shape.js';
import { updateResponses } from '../../src/snapshot/update.js';
import { SourceFile } from '../../src/source/source-file.js';
import { root } from '../support/project.js';

type Json = ReturnType<typeof JSON.parse>;

const events: { name: string; examples: Json[] }[] = createRequire(import.meta.url)('@octokit/webhooks-examples');
const byAction = new Map<string, Json[]>();
for (const { name, examples } of events) {
  for (const example of examples) {
    const key = `${name} ${example.action}`;
    byAction.set(key, [...(byAction.get(key) ?? []), example]);
  }
}
const groups = [...byAction].filter(([, payloads]) => payloads.length > 1);

const shapeOf = (...payloads: Json[]) => mergeResponses(payloads.map((json) => inferResponse({ status: 200, json })));
type Shapes = ReturnType<typeof shapeOf>;
const failures = (recorded: Shapes, payload: Json) =>
  compareResponses(recorded, shapeOf(payload)).differences.filter(({ isWarning }) => !isWarning);
const others = (payloads: Json[], index: number) => payloads.filter((_, other) => other !== index);

test('the manual gives the rate of false alarms on GitHub’s example payloads', () => {
  const trials = groups.flatMap(([, payloads]) =>
    payloads.map((payload, i) => ({ payload, rest: others(payloads, i) })),
  );
  const update = (stored: Shapes, payload: Json) => updateResponses(stored, shapeOf(payload));
  const methods = {
    'One other payload': trials.flatMap(({ payload, rest }) => rest.map((one) => failures(shapeOf(one), payload))),
    'All the others, one update each': trials.map(({ payload, rest }) => failures(rest.reduce(update, []), payload)),
    'All the others, as rounds of a loop': trials.map(({ payload, rest }) => failures(shapeOf(...rest), payload)),
  };
  const rows = Object.entries(methods).map(([method, outcomes]) => {
    const failed = outcomes.filter((found) => found.length > 0).length;
    return `| ${method} | ${outcomes.length} | ${failed} (${Math.round((100 * failed) / outcomes.length)}%) |`;
  });
  const manual = readFileSync(path.join(root, 'docs/snapshots.md'), 'utf8').replace(/\s+/g, ' ');
  const stated = [`${trials.length} payloads in ${groups.length} groups`, ...rows];
  expect(stated.filter((text) => !manual.includes(text))).toEqual([]);
});

const isObject = (value: Json) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** The fields that all of these values have, found without the engine. `*` stands for a list's items. */
function constantFields(values: Json[], at: string[] = []): string[][] {
  if (values.length > 0 && values.every(Array.isArray))
    return values.every((list) => list.length > 0) ? constantFields(values.flat(), [...at, '*']) : [];
  if (values.length === 0 || !values.every(isObject)) return [];
  const names = Object.keys(values[0]).filter((name) => values.every((value) => name in value));
  return names.flatMap((name) => [
    [...at, name],
    ...constantFields(
      values.map((value) => value[name]),
      [...at, name],
    ),
  ]);
}

const valuesAt = (value: Json, [name, ...rest]: string[]): Json[] =>
  name === undefined ? [value] : (name === '*' ? value : [value[name]]).flatMap((inner: Json) => valuesAt(inner, rest));

/** A copy in which the field is changed wherever it stands. Changing it to undefined removes it. */
function changed(value: Json, [name, ...rest]: string[], change: (old: Json) => Json): Json {
  if (name === undefined) return change(value);
  if (name === '*') return value.map((item: Json) => changed(item, rest, change));
  const copy = { ...value, [name]: changed(value[name], rest, change) };
  if (copy[name] === undefined) Reflect.deleteProperty(copy, name);
  return copy;
}

function branchTo(value: Json, [name, ...rest]: string[]): Json {
  if (name === undefined) return value;
  if (name === '*') return value.map((item: Json) => branchTo(item, rest));
  // An object with few keys is kept whole, since its other keys may decide whether it is a map.
  const entries = Object.entries(value);
  const kept = entries.filter(([key]) => entries.length < 10 || ['type', 'kind'].includes(key));
  return { ...Object.fromEntries(kept), [name]: branchTo(value[name], rest) };
}

function shapeBranchTo(shape: JsonShape, [name, ...rest]: string[]): JsonShape {
  if (name === undefined) return shape;
  if (name === '*') return { ...shape, items: shape.items && shapeBranchTo(shape.items, rest) };
  const variants = Array.from(shape.variants, ([tag, object]) => {
    const field = object.fields.get(name);
    const fields = new Map(field ? [[name, { ...field, shape: shapeBranchTo(field.shape, rest) }]] : []);
    return [tag, { ...object, fields }] as const;
  });
  return { ...shape, variants: new Map(variants) };
}

test('every field that is always there is caught when it is removed or retyped', () => {
  const missed: string[] = [];
  const tried = { removed: 0, retyped: 0 };
  for (const [group, payloads] of groups) {
    const text = formatSnapshot(new Map([['step', shapeOf(...payloads)]]));
    const stored = parseSnapshot(new SourceFile('', 'hook.snap.yaml', text));
    expect(formatSnapshot(stored)).toBe(text);
    const recorded = stored.get('step') ?? [];
    for (const payload of payloads) expect(failures(recorded, payload)).toEqual([]);

    for (const field of constantFields(payloads)) {
      // Only the branch that leads to the field is sent and looked at, which keeps 40,000 comparisons quick.
      const branch = branchTo(payloads[0], field);
      const expected = recorded.map((response) => ({ ...response, body: shapeBranchTo(response.body, field) }));
      const attempt = (kind: keyof typeof tried, change: (old: Json) => Json) => {
        tried[kind]++;
        const found = failures(expected, changed(branch, field, change));
        if (!found.some(({ path }) => path.includes(String(field.at(-1)))))
          missed.push(`${group}: ${kind} ${field.join('.')}`);
      };
      attempt('removed', () => undefined);
      const types = new Set(
        payloads
          .flatMap((payload) => valuesAt(payload, field))
          .flatMap((value) => (value === null ? [] : typeof value)),
      );
      if (types.size === 1) attempt('retyped', () => (types.has('string') ? 7 : 'text'));
    }
  }
  expect(missed).toEqual([]);
  const manual = readFileSync(path.join(root, 'docs/snapshots.md'), 'utf8').replace(/\s+/g, ' ');
  const stated = `${tried.removed.toLocaleString('en')} removals and ${tried.retyped.toLocaleString('en')} changes of type`;
  expect(manual.includes(stated), stated).toBe(true);
}, 60_000);
