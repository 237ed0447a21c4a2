import { schemaProblems } from '../expression/operators/schema.js';
import { Document, json } from '../expression/query/document.js';
import type { SchemaProblem } from '../expression/query/schema/validate.js';
import type { Content as Body } from '../expression/scope.js';
import { JSON_MEDIA_TYPE } from '../http/media-type.js';
import { Fault } from '../source/fault.js';
import type { DataNode } from '../data/data-node.js';
import { typesOf } from './composition.js';
import type { References } from './references.js';
import type { Content } from './responses.js';
import type { Schemas } from './schemas.js';

/** One way in which a response breaks its contract. */
export interface Finding {
  /** The rule in the contract that is broken. */
  at: DataNode;
  message: string;
  /** True if the rule could not be checked. That is reported, and does not fail the step. */
  warn?: boolean;
}

const MAX_FINDINGS = 10;

/** How a body of `mediaType` departs from the schema of `content`. */
export async function checkBody(
  body: Body,
  mediaType: string,
  content: Content,
  schemas: Schemas,
  references: References,
): Promise<Finding[]> {
  const { schema, itemSchema } = content;
  if (itemSchema?.filled) return checkItems(body, mediaType, itemSchema, schemas);
  const reading = readingOf(mediaType, content, references);
  if (reading === 'bytes') return [];
  if (reading === 'other') {
    return [{ at: schema, message: `The body is not checked: no schema is applied to ${mediaType}`, warn: true }];
  }
  try {
    const document = new Document(body.text(), body.type);
    const value = reading === 'text' ? document.text : json(document);
    if (!schema.exists) return [];
    const problems = await schemaProblems(value, schemas.standalone(schema), reading === 'text' ? 'body' : '$');
    return findingsOf(problems, (mark) => schemas.nodeMarked(mark) ?? schema);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return [{ at: schema.exists ? schema : content.at, message: error.message }];
  }
}

const JSON_LINES = /(?:ndjson|jsonl|json-?lines|json-seq)$/;

async function checkItems(body: Body, mediaType: string, schema: DataNode, schemas: Schemas): Promise<Finding[]> {
  if (!JSON_LINES.test(mediaType)) {
    return [
      { at: schema, message: `The items are not checked: "itemSchema" is not applied to ${mediaType}`, warn: true },
    ];
  }
  try {
    const texts = body.text().split(mediaType.endsWith('json-seq') ? '\x1e' : '\n');
    const items = texts
      .filter((text) => text.trim() !== '')
      .map((text) => json(new Document(text, 'application/json')));
    const { $ref = null, $defs = null } = schemas.standalone(schema);
    const problems = await schemaProblems(items, { items: { $ref }, $defs });
    return findingsOf(problems, (mark) => schemas.nodeMarked(mark) ?? schema);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return [{ at: schema, message: error.message }];
  }
}

function readingOf(mediaType: string, content: Content, references: References): 'json' | 'text' | 'bytes' | 'other' {
  const schema = references.resolve(content.schema);
  const type = schema.get('type').text;
  if (type === 'file' || schema.get('format').text === 'binary' || schema.has('contentMediaType')) return 'bytes';
  if (/[/+]json$/.test(mediaType)) return 'json';
  if (!schema.filled) return 'bytes';
  if (typesOf(schema, references).includes('string')) return 'text';
  if (JSON_MEDIA_TYPE.test(mediaType) && !JSON_LINES.test(mediaType)) return 'json';
  // Generators write `*/*` for JSON, and an error page must not pass under it.
  return content.mediaType === '*/*' || mediaType === 'text/plain' ? 'json' : 'other';
}

export function findingsOf(
  problems: SchemaProblem[],
  nodeMarked: (mark: SchemaProblem['mark']) => DataNode,
): Finding[] {
  const findings: (Finding & { path: string })[] = [];
  for (const { path, message, keyword, mark } of problems) {
    const node = nodeMarked(mark);
    if (node.kind === 'scalar' && node.key === 'writeOnly') {
      findings.push({ path, at: node, message: `${path} is write-only, so no response may hold it` });
      continue;
    }
    // The validator lists the errors of each alternative before the `anyOf` or `oneOf` itself. They become one finding.
    const start = /^(any|one)Of$/.test(keyword)
      ? findings.findLastIndex((each) => !isWithin(each.path, path)) + 1
      : Infinity;
    const reasons = findings.splice(start).map((each) => each.message);
    const at = node.has(keyword) ? node.get(keyword) : node;
    findings.push({ path, at, message: [message, ...new Set(reasons)].slice(0, MAX_FINDINGS).join('\n') });
  }
  const [next] = findings.slice(MAX_FINDINGS);
  const rest = next ? [{ at: next.at, message: `There are more faults, from ${next.path} on` }] : [];
  return [...findings.slice(0, MAX_FINDINGS), ...rest];
}

function isWithin(path: string, outer: string): boolean {
  return path.startsWith(outer) && /^([.[]|$)/.test(path.slice(outer.length));
}
