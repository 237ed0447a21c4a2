import type { Declared } from '../../convert/draft/flow.js';
import { mapNode } from '../../convert/draft/map-node.js';
import { environmentIn, variablesIn } from '../../convert/postman/variables.js';
import { DataNode } from '../../data/data-node.js';
import { parseData } from '../../data/parse.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { Fault } from '../../source/fault.js';
import { SourceFile } from '../../source/source-file.js';

/** The variables of an environment or of the globals: the file's, and over them those that were given one by one. */
export function scopeFrom(
  kind: 'environment' | 'globals',
  file: SourceFile | undefined,
  pairs: Record<string, string> = {},
  diagnostics: Diagnostic[],
): Map<string, Declared> {
  const warn = ({ location: { file, line, column } }: DataNode, message: string): void =>
    void diagnostics.push({ file, line, column, message, warn: true });
  const root = file && parseData(file);
  const environment = root && ((root.has(kind) ? root.get(kind) : root).get('name').text || undefined);
  const variables = root ? environmentIn(valuesIn(root, kind), environment, warn) : new Map<string, Declared>();
  const flag = kind === 'environment' ? '--env-var' : '--global-var';
  const at = new DataNode(new SourceFile(flag, flag, ''), 0, '', 'missing');
  const given = Object.entries(pairs).map(([key, value]) => mapNode(at, { key, value }));
  for (const [name, declared] of variablesIn(mapNode(at, { given }).get('given'), warn))
    variables.set(name, { ...declared, environment, credential: variables.get(name)?.credential });
  return variables;
}

function valuesIn(root: DataNode, kind: string): DataNode {
  if (root.kind === 'list') return root;
  const scope = root.has(kind) ? root.get(kind) : root;
  if (scope.kind === 'list') return scope;
  const isEmpty = scope.kind === 'map' && (!scope.filled || scope.has('name') || scope.has('values'));
  if (scope.get('values').kind === 'list' || (isEmpty && !scope.get('values').filled)) return scope.get('values');
  throw new Fault(`${root.file.name} is no Postman ${kind} file: it has no list of "values"`);
}
