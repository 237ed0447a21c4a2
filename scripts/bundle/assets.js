import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { root } from './dist.js';

/** Code that runs outside Node (in the sandbox, in a report's page): `NAME.asset.ts` becomes `assets/NAME.js`. */
export async function bundleAssets() {
  const entries = globSync('src/**/*.asset.{ts,css}', { cwd: root }).sort();
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: entries.map((file) => ({ in: file, out: path.basename(file).split('.')[0] })),
    outdir: 'assets',
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  return {
    ...Object.fromEntries(outputFiles.map((file) => [`assets/${path.basename(file.path)}`, textOf(file)])),
    'assets/quickjs.wasm': readFileSync(new URL(import.meta.resolve('@jitl/quickjs-wasmfile-release-sync/wasm'))),
    'assets/licenses.txt': licencesOf(Object.keys(metafile.inputs)),
  };
}

/** Chai 1 reads `arguments.callee`, which strict mode forbids. */
const textOf = (file) =>
  path.basename(file.path) === 'chai-1.js' ? file.text.replace(/^"use strict";/, '') : file.text;

function licencesOf(inputs) {
  const folders = inputs.map((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0]).filter(Boolean);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const read = (file) => readFileSync(path.join(root, folder, file), 'utf8');
      const { name, license } = JSON.parse(read('package.json'));
      const texts = readdirSync(path.join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
      return [name, license, ...texts.sort().map(read)].join('\n');
    })
    .join('\n\n');
}
