import type { DataNode } from '../data/data-node.js';
import { slipsIn } from '../expression/query/schema/slips.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { nearest } from '../source/suggest.js';
import type { ApiDocument } from './document.js';
import { KEYWORDS } from './keywords.js';

// A rule that is misspelled or misplaced is ignored, so the response passes unchecked. These functions find such rules.

const warning = (at: DataNode, message: string, hint: string): Diagnostic => ({
  ...at.location,
  message,
  hint,
  warn: true,
});

/** The slips in one schema that any JSON Schema could have. */
export function schemaSlips(schema: DataNode): Diagnostic[] {
  return slipsIn(Object.fromEntries(schema.members.map((member) => [member.key, shallow(member)]))).map(
    ({ path, message, hint }) =>
      warning(
        path.reduce((node, key) => node.get(key), schema),
        message,
        hint,
      ),
  );
}

/** A slip shows within two levels, and a whole copy of each level of a large schema would take too long. */
function shallow(node: DataNode): DataNode['value'] {
  const top = (each: DataNode): DataNode['value'] =>
    each.kind === 'map' ? {} : each.kind === 'list' ? [] : each.value;
  return node.kind === 'map' ? Object.fromEntries(node.members.map((member) => [member.key, top(member)])) : top(node);
}

export function schemaWarnings(schema: DataNode, { version }: ApiDocument): Diagnostic[] {
  if (schema.kind !== 'map') {
    const isIgnored = schema.filled && schema.flag === undefined && /^(schema|items)$/.test(schema.key);
    return isIgnored
      ? [
          warning(
            schema,
            `"${schema.key}" checks nothing, because it is not a map`,
            'Write a schema, such as { type: string }.',
          ),
        ]
      : [];
  }
  const found = schemaSlips(schema);
  for (const member of schema.members) {
    const { key, kind } = member;
    const add = (problem: string, hint: string): number =>
      found.push(warning(member, `"${key}" checks nothing${problem}`, hint));
    if (key === '$ref' && !member.text)
      add(', because it is empty', 'In YAML, a "#" starts a comment. Put the reference in quotes.');
    else if (key === 'required' && kind === 'scalar' && member.filled && member.flag !== false)
      add(', because it is not a list', 'List the names beside "properties", as in required: [id].');
    else if (KEYWORDS.list.has(key) && kind === 'map') add(', because it is not a list', 'Start each item with "- ".');
    else if (KEYWORDS.map.has(key) && member.items.length > 0) add(', because it is a list', 'Leave out the dashes.');
    else if (
      version !== '3.1' &&
      schema.get('$ref').text &&
      /^(required|properties|enum)$/.test(key) &&
      member.filled &&
      kind !== 'scalar'
    )
      add(` beside "$ref" in version ${version}`, 'Put both under "allOf".');
  }
  return found;
}

/** `response` has its reference resolved. */
export function responseWarnings(response: DataNode, { version, references }: ApiDocument): Diagnostic[] {
  if (version === '2.0') {
    const hint = 'Write "schema" directly under the status.';
    const misplaced = response.has('schema') ? [] : response.members.filter(({ key }) => key === 'content');
    return [
      ...misplaced.map((at) => warning(at, 'The body is not checked: Swagger 2.0 has no "content"', hint)),
      ...misspelled(response, ['schema', 'headers']),
    ];
  }
  const hint = 'Put it under "content" and a media type, such as application/json.';
  const misplaced = response.members.filter(
    ({ key }) => /^(schema|type|properties)$|\//.test(key) && !key.startsWith('x-'),
  );
  return [
    ...misplaced.map((at) =>
      warning(at, `The body is not checked against "${at.key}": OpenAPI 3 does not read it here`, hint),
    ),
    ...misspelled(response, ['content', 'headers']),
    ...response.get('content').members.flatMap((media) => mediaWarnings(references.resolve(media))),
    ...response
      .get('headers')
      .members.flatMap((header) => misspelled(references.resolve(header), ['required', 'schema'])),
  ];
}

function mediaWarnings(media: DataNode): Diagnostic[] {
  const misplaced = media.members.filter(({ key }) => /^(type|properties|required|items|(all|any|one)Of)$/.test(key));
  return [
    ...misplaced.map((at) => warning(at, `"${at.key}" checks nothing here`, 'Put it under "schema".')),
    ...misspelled(media, ['schema', 'itemSchema']),
  ];
}

function misspelled(node: DataNode, known: string[]): Diagnostic[] {
  return node.members.flatMap((member) => {
    const near = !known.includes(member.key) && !member.key.startsWith('x-') && nearest(member.key, known);
    return near ? [warning(member, `The unknown key "${member.key}" checks nothing`, `Did you mean "${near}"?`)] : [];
  });
}
