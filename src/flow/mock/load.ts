import { diagnosticOf, Fault } from '../../source/fault.js';
import { checkMockNames } from '../analysis/mock-names.js';
import type { Reader } from '../shapes/shape.js';
import type { MockRoute } from './mock-file.js';
import { readRoutes, wasRead } from './read.js';

/** Reports the faults of a mock file, unless a flow that serves it has done so. */
export async function validateMockFile(path: string, reader: Reader): Promise<void> {
  if (!wasRead(path, reader)) await loadMockFile(path, reader);
}

/** A mock file by itself. Without `variables`, a flow is trusted to supply those written as `vars.x` or `{{x}}`. */
export async function loadMockFile(path: string, reader: Reader, variables?: string[]): Promise<MockRoute[]> {
  try {
    const routes = await readRoutes(path, reader);
    // The columns of a data file are known only once it has been read.
    await reader.finish();
    checkMockNames(routes, variables, reader);
    await reader.finish();
    return routes;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    reader.diagnostics.push(diagnosticOf(error));
    return [];
  }
}
