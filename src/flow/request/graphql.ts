import { Fault } from '../../source/fault.js';
import { object, optional } from '../shapes/object.js';
import { scalar } from '../shapes/scalars.js';
import { either, refine } from '../shapes/shape.js';
import { template, value } from '../shapes/templates.js';
import type { WrittenTemplate, WrittenValue } from '../written.js';

export type GraphqlRequest = {
  query: WrittenTemplate;
  variables?: WrittenValue;
  operationName?: WrittenTemplate;
};

const fields = object('"graphql"', {
  query: optional(template, 'The query or mutation. Pass values through "variables".'),
  file: optional(scalar, 'A file that holds the query, in place of "query".'),
  variables: optional(value, "The operation's variables."),
  operationName: optional(template, 'Which operation to run, where the query has several.'),
});

const map = refine(fields, (values, _, reader): GraphqlRequest => {
  if ('query' in values === 'file' in values) throw new Fault('"graphql" takes either "query" or "file"');
  const { file, ...rest } = values;
  const request = rest as GraphqlRequest;
  if (file) {
    // The file is read once, with the flow, so that a missing one is reported before any request is sent.
    reader.later(file, async () => {
      const source = await reader.workspace.readText(reader.workspace.resolve(file.text, file.file));
      const { text } = source;
      const node = { kind: 'scalar', style: 'text', text, file: source, offset: 0, length: text.length } as const;
      request.query = template.read(node, reader, 'file');
    });
  }
  return request;
});
map.schema = { ...map.schema, type: 'object', oneOf: [{ required: ['query'] }, { required: ['file'] }] };

/** A query alone, or a map with the query or its file. */
export const graphql = either<GraphqlRequest>({
  scalar: { ...refine(template, (query) => ({ query })), schema: { type: 'string' } },
  map,
});
