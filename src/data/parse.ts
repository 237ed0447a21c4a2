import type { SourceFile } from '../source/source-file.js';
import { parseJsonData } from './json.js';
import type { DataNode } from './data-node.js';
import { parseYamlData } from './data-yaml.js';

/** Reads JSON or YAML, whatever the file is called. Throws a `Fault` with the place of a syntax error. */
export function parseData(file: SourceFile): DataNode {
  return /^\s*(\{\s*["}/]|\[|\/[/*])/.test(file.text) ? parseJsonData(file) : parseYamlData(file);
}
