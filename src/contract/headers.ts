import type { DataNode } from '../data/data-node.js';
import { tryParseJson } from '../expression/json.js';
import { schemaProblems } from '../expression/operators/schema.js';
import { numberFrom, type Value } from '../expression/value.js';
import { Fault } from '../source/fault.js';
import { findingsOf, type Finding } from './body.js';
import { typesOf } from './composition.js';
import type { ApiDocument } from './document.js';
import type { References } from './references.js';
import type { Schemas } from './schemas.js';

/** The headers that a response describes. OpenAPI says to ignore `Content-Type` among them. */
export function headersOf(listed: DataNode, { references }: ApiDocument): DataNode[] {
  return references
    .resolve(listed)
    .get('headers')
    .members.filter(({ key }) => key.toLowerCase() !== 'content-type');
}

/** In Swagger 2.0, a header is its own schema. */
export function schemaOfHeader(header: DataNode, { version, references }: ApiDocument): DataNode {
  const resolved = references.resolve(header);
  const [content = resolved] = resolved.get('content').members;
  return version === '2.0' ? resolved : content.get('schema');
}

/** `values` are those that the response has under the header's name. */
export async function checkHeader(
  header: DataNode,
  values: string[] | undefined,
  document: ApiDocument,
  schemas: Schemas,
): Promise<Finding[]> {
  const { references } = document;
  if (!values) {
    const isRequired = references.resolve(header).get('required').flag;
    return isRequired ? [{ at: header, message: `The required header ${header.key} is missing` }] : [];
  }
  const schema = schemaOfHeader(header, document);
  if (!schema.filled) return [];
  const isList = typesOf(schema, references).includes('array') && header.key.toLowerCase() !== 'set-cookie';
  try {
    for (const text of isList ? [values.join(',')] : values) {
      const results: Finding[][] = [];
      for (const value of readingsOf(text, schema, references)) {
        const problems = await schemaProblems(value, schemas.standalone(schema), `The header ${header.key}`);
        const faults = problems.filter(({ keyword }) => keyword !== 'format' || !isHttpDate(text));
        results.push(findingsOf(faults, (mark) => schemas.nodeMarked(mark) ?? schema));
      }
      if (results.every((findings) => findings.length > 0)) return results[0] ?? [];
    }
    return [];
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return [{ at: schema, message: error.message }];
  }
}

/** Descriptions give `Last-Modified` and its like the format `date-time`, though HTTP has a date format of its own. */
const isHttpDate = (text: string): boolean => text.endsWith(' GMT') && !Number.isNaN(Date.parse(text));

const SEPARATORS: Record<string, string> = { ssv: ' ', tsv: '\t', pipes: '|' };

/** A header is text, so it passes if any value that it can stand for does. The likeliest comes first. */
function readingsOf(text: string, schema: DataNode, references: References): Value[] {
  const types = typesOf(schema, references);
  const json = tryParseJson(text);
  const parsed = json === undefined ? [] : [json];
  if (types.includes('array')) {
    const items = text.split(SEPARATORS[schema.get('collectionFormat').text] ?? ',').map((item) => item.trim());
    const isText = typesOf(references.resolve(schema).get('items'), references).includes('string');
    return [...(isText ? [items] : []), items.map(scalarOf), [text], ...parsed];
  }
  if (types.includes('object')) {
    const pieces = text.split(/\s*[,=]\s*/);
    const pairs = pieces.flatMap((name, index) => (index % 2 ? [] : [[name, pieces[index + 1] ?? ''] as const]));
    const typed = pairs.map(([name, value]) => [name, scalarOf(value)] as const);
    return [...parsed, Object.fromEntries(typed), Object.fromEntries(pairs)];
  }
  return types.join() === 'string' ? [text] : [...new Set([scalarOf(text), text])];
}

function scalarOf(text: string): Value {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text) ? numberFrom(text.replace(/^(-?)0+(?=\d)/, '$1')) : text;
}
