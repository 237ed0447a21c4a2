import type { DataNode } from '../../data/data-node.js';
import { readPlaceholders, type ReadAt } from '../draft/placeholders.js';
import { code, secret, Variable } from '../draft/text.js';
import { constantCase } from '../names.js';
import { dynamicVariable } from './dynamic.js';

export type Warn = (at: DataNode, message: string) => void;

/** Postman leaves what is no variable as it is, so `{{#each}}` and `{{ spaced }}` are sent as text. */
const NAME = /^[\p{L}\d_$@]([^\n"{}]*[^\s"{}])?$/u;

export function readerFor(warn: Warn): ReadAt {
  return (node, source = node.text) =>
    readPlaceholders(source, (inner) => {
      const name = inner.constant;
      if (name === undefined) {
        const shape = inner.pieces.map((piece) => (typeof piece === 'string' ? piece : 'x')).join('');
        return NAME.test(shape) ? code`vars[${inner}]` : undefined;
      }
      if (name.startsWith('vault:')) return secret(constantCase(name.slice('vault:'.length)));
      const dynamic = dynamicVariable(name);
      if (dynamic?.isStandIn) warn(node, `{{${name}}} is replaced by a random word`);
      return dynamic?.value ?? (NAME.test(name) ? new Variable(name) : undefined);
    });
}
