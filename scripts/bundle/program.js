import path from 'node:path';
import ncc from '@vercel/ncc';
import { transform } from 'esbuild';
import { root } from './dist.js';

/** The one bundle behind every door. Each `import()` in the source becomes a chunk that loads on first use. */
export async function bundleProgram() {
  const { code, assets } = await ncc(path.join(root, 'src/bundle.ts'), {
    // CommonJS starts faster than an ES module, and both `import` and `require` can load it.
    esm: false,
    cache: false,
    quiet: true,
    transpileOnly: true,
    target: 'es2022',
    // ncc takes a path that it can work out, such as the working directory, for an asset: it would copy the project.
    filterAssetBase: path.join(root, 'no-assets'),
    license: 'licenses.txt',
  });
  const chunks = Object.entries(assets).filter(([name]) => name !== 'package.json');
  const files = [['index.js', code], ...chunks.map(([name, { source }]) => [name, source])];
  const entries = files.map(async ([name, source]) => [
    `bundle/${name}`,
    name.endsWith('.js') ? await compact(source) : source,
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Shorter code in plain ASCII loads faster. The names stay, so that a stack trace can still be read. */
async function compact(source) {
  const options = { minifyWhitespace: true, legalComments: 'none', lineLimit: 500, target: 'es2022' };
  return (await transform(String(source), options)).code;
}
