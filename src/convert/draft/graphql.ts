import type { DataNode } from '../../data/data-node.js';
import { tryParseJson } from '../../expression/json.js';
import { jsonField, type Field } from './fields.js';
import type { ReadAt } from './placeholders.js';
import type { Request } from './step.js';
import { code, text, unescaped, type Text } from './text.js';

/** Sends `{ query, variables }` as plain JSON, since a flow's `graphql` would fail on errors that other tools let pass. */
export function setGraphqlBody(request: Request, graphql: DataNode, read: ReadAt): void {
  const [query, variables, operation] = [graphql.get('query'), graphql.get('variables'), graphql.get('operationName')];
  const source = query.text.replaceAll('\r\n', '\n').trim();
  const values =
    variables.kind === 'scalar' && variables.filled ? tryParseJson(variables.text.trim() || 'null') : variables.value;
  if (values !== undefined) {
    // Alone, a template would keep its value's type.
    const quoted = (part: string): Text => {
      const { operand } = read(variables, part);
      return 'pieces' in operand ? operand : text(code`string(${operand})`);
    };
    const json: Field = {
      query: read(query, source),
      operationName: operation.filled ? read(operation) : undefined,
      variables: values === null || values === '' ? undefined : jsonField(values, quoted),
    };
    request.body = { json };
    return;
  }
  // With a placeholder outside quotes, the variables are JSON only once they are filled in.
  const head = JSON.stringify({ query: source, operationName: operation.text || undefined }, undefined, 2).slice(0, -2);
  if (!request.headers.get('content-type')) request.headers.add('Content-Type', text('application/json'));
  request.body = { body: text(read(query, head), ',\n  "variables": ', unescaped(read(variables)), '\n}') };
}
