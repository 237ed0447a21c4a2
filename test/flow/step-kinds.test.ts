import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../support/project.js';

const read = (file: string) => readFileSync(path.join(root, file), 'utf8');

const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, root);
const inSource = (file: string) => path.join(root, 'src', file);
const registry = ts.createDocumentRegistry();

/** What the compiler says about one file of src/, when the files in `changed` have these contents. */
function errorsIn(file: string, changed: Record<string, string> = {}) {
  const overlay = new Map(Object.entries(changed).map(([name, text]) => [inSource(name), text]));
  const readFile = (name: string) => overlay.get(path.resolve(name)) ?? ts.sys.readFile(name);
  const host: ts.LanguageServiceHost = {
    getScriptFileNames: () => [inSource(file)],
    getScriptVersion: (name) => overlay.get(path.resolve(name)) ?? '',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ''),
    getCompilationSettings: () => options,
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => overlay.has(path.resolve(name)) || ts.sys.fileExists(name),
    readFile,
  };
  const errors = ts.createLanguageService(host, registry).getSemanticDiagnostics(inSource(file));
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

function edited(file: string, from: string, to: string) {
  const text = read(`src/${file}`);
  expect(text).toContain(from);
  return { [file]: text.replace(from, to) };
}

const withPing = () => edited('flow/steps/kind-names.ts', "'request'", "'request' | 'ping'");

const traits = {
  urls: '({ ping }) => [ping]',
  sets: '() => []',
  scripts: '() => []',
  isRetried: 'true',
  isCheck: 'true',
  takesDefaults: 'false',
  reads: 'READS_NOTHING',
};

const stubKind = (without = '') => `
  import { required } from '../shapes/object.js';
  import { template } from '../shapes/templates.js';
  import { READS_NOTHING, stepKind } from './kind.js';
  export const ping = stepKind({
    kind: 'ping',
    markers: ['ping'],
    fields: { ping: required(template, 'The host.') },
    complete: () => ({ label: 'Ping' }),
    traits: { ${Object.entries(traits).flatMap(([name, value]) => (name === without ? [] : `${name}: ${value}`))} },
  });`;

test('a kind of step compiles only with every one of its declarations', () => {
  const errorsWithout = (name = '') =>
    errorsIn('flow/steps/ping.ts', { ...withPing(), 'flow/steps/ping.ts': stubKind(name) });
  expect(errorsWithout()).toEqual([]);
  for (const name of Object.keys(traits)) {
    expect(errorsWithout(name)).toEqual([expect.stringContaining(`Property '${name}' is missing`)]);
  }
});

test('a kind of step has to be in the table of kinds, and to have a runner', () => {
  expect(errorsIn('flow/steps/step.ts', withPing()).join()).toContain("Property 'ping' is missing");
  const listed = edited(
    'flow/steps/step.ts',
    'const leafKinds = {',
    "import { ping } from './ping.js';\nconst leafKinds = { ping,",
  );
  const added = { ...withPing(), ...listed, 'flow/steps/ping.ts': stubKind() };
  expect(errorsIn('flow/steps/step.ts', added)).toEqual([]);
  expect(errorsIn('engine/step-kinds.ts', added)).toEqual([expect.stringContaining("Property 'ping' is missing")]);
});

test.each([
  'FlowResult',
  'StepResult',
  'AssertionResult',
  'StepError',
  'RequestRecord',
  'ResponseRecord',
  'Screenshot',
])('a new member of %s does not compile until redaction lists it', (type) => {
  const result = `${read('src/run/result.ts')}\nexport interface ${type} { transcript?: string }`;
  expect(errorsIn('run/redact.ts', { 'run/result.ts': result })).toEqual([
    expect.stringContaining("Property 'transcript' is missing"),
  ]);
});
