import type { DataNode } from '../../data/data-node.js';
import type { ReadAt } from '../draft/placeholders.js';
import { Text, Variable } from '../draft/text.js';
import { dynamicVariable } from '../postman/dynamic.js';

/** Bruno leaves what is no variable as it is, so `{{#each}}` and `{{ spaced }}` are sent as text. */
const PLACEHOLDER = /\{\{([\p{L}\d_$@](?:[^\n"{}]*[^\s"{}])?)\}\}/u;

/** Bruno's dynamic variables have Postman's names. */
export function readerFor(warn: (at: DataNode, message: string) => void): ReadAt {
  return (node, source = node.text) =>
    new Text(
      source.split(PLACEHOLDER).map((part, index) => {
        if (index % 2 === 0) return part;
        const dynamic = dynamicVariable(part);
        if (dynamic?.isStandIn) warn(node, `{{${part}}} is replaced by a random word`);
        return dynamic?.value ?? new Variable(part);
      }),
    );
}
