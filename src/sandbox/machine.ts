import { QuickJSFFI } from '@jitl/quickjs-wasmfile-release-sync/ffi';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSSyncVariant,
} from 'quickjs-emscripten-core';
import { assetPath } from '../source/bundled.js';
import { KB, MB } from '../source/size.js';
import { MEMORY_LIMIT } from './limits.js';

type Loader = Awaited<ReturnType<QuickJSSyncVariant['importModuleLoader']>>;

// The package's own variant takes its loader as an ES module, which does not survive bundling.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const loader = require('@jitl/quickjs-wasmfile-release-sync/emscripten-module') as Loader;
const variant: QuickJSSyncVariant = {
  type: 'sync',
  importFFI: () => Promise.resolve(QuickJSFFI),
  importModuleLoader: () => Promise.resolve(loader),
};

const PAGE = 64 * KB;
const INITIAL_MEMORY = 16 * MB;
const STACK_LIMIT = 1 * MB;

export interface Machine {
  context: QuickJSContext;
  memory: WebAssembly.Memory;
  hasGrown(): boolean;
  isOutOfMemory(): boolean;
}

/**
 * QuickJS in a WebAssembly instance of its own. The limit is on that instance's memory,
 * because in this build QuickJS's own limit counts allocations and not their sizes.
 */
export async function startMachine(): Promise<Machine> {
  const memory = new WebAssembly.Memory({ initial: INITIAL_MEMORY / PAGE, maximum: MEMORY_LIMIT / PAGE });
  const grow = memory.grow.bind(memory);
  let refused = false;
  // A script can catch a failed allocation, so detect it here. A refused allocation may be retried with a smaller size.
  memory.grow = (pages) => {
    refused = true;
    const previous = grow(pages);
    refused = false;
    return previous;
  };
  const quickjs = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, { wasmMemory: memory, wasmLocation: assetPath('quickjs.wasm') }),
  );
  if (quickjs.getWasmMemory() !== memory) throw new Error('QuickJS did not take the memory that limits it');
  const context = quickjs.newContext();
  context.runtime.setMaxStackSize(STACK_LIMIT);
  return { context, memory, hasGrown: () => memory.buffer.byteLength > INITIAL_MEMORY, isOutOfMemory: () => refused };
}
