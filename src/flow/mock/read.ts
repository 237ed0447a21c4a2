import type { Reader } from '../shapes/shape.js';
import { isNull } from '../../data/yaml/node.js';
import { parseYaml } from '../../data/yaml/parse.js';
import { mockFile, type MockRoute } from './mock-file.js';

const read = new WeakMap<Reader, Map<string, MockRoute[]>>();

export const wasRead = (path: string, reader: Reader): boolean => read.get(reader)?.has(path) ?? false;

/** Reads each file once. Faults within it go to the reader, which the caller must still `finish`. */
export async function readRoutes(path: string, reader: Reader): Promise<MockRoute[]> {
  const file = await reader.workspace.readText(path);
  const known = read.get(reader) ?? new Map<string, MockRoute[]>();
  read.set(reader, known);
  let routes = known.get(path);
  if (routes) return routes;
  const root = parseYaml(file, reader.diagnostics);
  if (root?.kind === 'map') {
    const values = reader.read(mockFile, root, 'a mock file');
    routes = values?.routes?.map((route) => ({ ...route, data: values.data }));
  } else if (root) {
    const message = isNull(root) ? 'The file is empty' : 'A mock file must be a map with the key "routes"';
    reader.report(root, message, 'It starts with "routes:", followed by a list such as "- get: /health".');
  }
  known.set(path, (routes ??= []));
  return routes;
}
