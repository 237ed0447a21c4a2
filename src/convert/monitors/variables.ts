import type { DataNode } from '../../data/data-node.js';
import { jsonField } from '../draft/fields.js';
import type { DraftFlow } from '../draft/flow.js';
import type { Read } from './templates.js';

export function declareVariables(flow: DraftFlow, variables: DataNode, read: Read): void {
  for (const at of variables.members) flow.variables.set(at.key, { at, value: jsonField(at.value, read) });
}
