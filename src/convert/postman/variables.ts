import type { DataNode } from '../../data/data-node.js';
import { tryParseJson } from '../../expression/json.js';
import { VARIABLE_TYPES } from '../../flow/scopes.js';
import { jsonField, type Field } from '../draft/fields.js';
import type { Declared } from '../draft/flow.js';
import { readerFor, type Warn } from './placeholders.js';

export const isEnabled = (node: DataNode): boolean =>
  node.get('disabled').flag !== true && node.get('enabled').flag !== false;

export function variablesIn(list: DataNode, warn: Warn): Map<string, Declared> {
  const variables = new Map<string, Declared>();
  for (const variable of list.items.filter(isEnabled)) {
    const name = variable.either('key', 'id').text;
    const at = variable.get('value');
    const credential = variable.get('type').text === 'secret' || variable.get('secret').flag;
    const type = VARIABLE_TYPES.find((each) => each === variable.get('type').text.toLowerCase());
    if (name) variables.set(name, { at, credential, type, value: valueOf(at, type ?? 'any', warn), unfilled: at.text });
  }
  return variables;
}

/** The variables of an environment, each with the name that `pm.environment.name` gives. */
export function environmentIn(list: DataNode, name: string | undefined, warn: Warn): Map<string, Declared> {
  const variables = variablesIn(list, warn);
  for (const declared of variables.values()) declared.environment = name;
  return variables;
}

function valueOf(node: DataNode, type: string, warn: Warn): Field {
  const { value } = node;
  if (node.kind === 'missing') return readerFor(warn)(node);
  if (typeof value !== 'string') return type === 'string' && node.text ? readerFor(warn)(node) : jsonField(value);
  const typed = /^(number|boolean)$/.test(type) ? tryParseJson(value) : undefined;
  return typed === undefined ? readerFor(warn)(node) : jsonField(typed);
}
