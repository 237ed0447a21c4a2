import type { DataNode } from '../data/data-node.js';
import { parseJson } from '../expression/json.js';
import { schemaProblems } from '../expression/operators/schema.js';
import { isObject, memberOf, type Value } from '../expression/value.js';
import type { StreamItem } from '../http/exchange.js';
import { Fault } from '../source/fault.js';
import { findingsOf, type Finding } from './body.js';
import { typesOf } from './composition.js';
import type { References } from './references.js';
import type { Content } from './responses.js';
import type { Schemas } from './schemas.js';

/** How the messages of a stream depart from `content`. Before `itemSchema`, descriptions put a record's schema in `schema`. */
export async function checkStream(
  items: StreamItem[],
  content: Content,
  schemas: Schemas,
  references: References,
): Promise<Finding[]> {
  const rule = content.itemSchema?.filled ? content.itemSchema : itemRuleIn(content.schema, references);
  if (!rule || items.length === 0) return [];
  const areEvents = items.some(({ data }) => data !== undefined);
  if (areEvents && rule === content.schema)
    return [{ at: rule, message: 'The events are not checked: describe one with "itemSchema"', warn: true }];
  const check = async (values: Value[], node: DataNode): Promise<Finding[]> => {
    const { $ref = null, $defs = null } = schemas.standalone(node);
    const problems = await schemaProblems(values, { items: { $ref }, $defs });
    return findingsOf(problems, (mark) => schemas.nodeMarked(mark) ?? node);
  };
  try {
    const parsed = items.map(({ text }) => parseJson(text));
    const dataRules = areEvents ? dataRulesIn(rule, references, new Set()) : [];
    // OpenAPI describes an event's data as text, and the JSON in it by `contentSchema`. Others describe the JSON directly.
    const isText = (node: DataNode): boolean =>
      node.has('contentSchema') || typesOf(node, references).includes('string');
    const textRules = dataRules.filter(({ data }) => isText(data));
    const events = parsed.map((message) => (isObject(message) ? message : {}));
    const seen = parsed.map((message, index) => {
      const applying = dataRules.filter((each) => appliesTo(each, events[index]));
      const isAsSent =
        applying.some(({ data }) => isText(data)) &&
        !(isParsed(message, items[index]) && applying.some(({ data }) => wantsJson(data, references)));
      return isAsSent ? { ...events[index], data: items[index]?.data ?? '' } : message;
    });
    const findings = await check(seen, rule);
    for (const [index, event] of events.entries()) {
      if (findings.length > 0) break;
      const inner = textRules.filter((each) => each.data.has('contentSchema') && appliesTo(each, event));
      const results: { isAlternative: boolean; found: Finding[] }[] = [];
      for (const { data, isAlternative } of inner) {
        const node = data.get('contentSchema');
        const problems = await schemaProblems(
          memberOf(event, 'data') ?? null,
          schemas.standalone(node),
          `$[${index}].data`,
        );
        results.push({ isAlternative, found: findingsOf(problems, (mark) => schemas.nodeMarked(mark) ?? node) });
      }
      const hasFit =
        results.some(({ isAlternative, found }) => isAlternative && found.length === 0) ||
        textRules.some(
          (each) => each.isAlternative && appliesTo(each, event) && listsText(each.data, items[index]?.data),
        );
      findings.push(...results.flatMap(({ isAlternative, found }) => (isAlternative && hasFit ? [] : found)));
    }
    return findings;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return [{ at: rule, message: error.message }];
  }
}

function itemRuleIn(schema: DataNode, references: References): DataNode | undefined {
  if (!schema.filled) return undefined;
  const resolved = references.resolve(schema);
  const types = typesOf(resolved, references);
  if (types.includes('array')) return resolved.get('items').filled ? resolved.get('items') : undefined;
  return types.includes('string') || types.includes('file') ? undefined : schema;
}

/** The schema of `data` in one part of an event's schema, with the names of the events that the part is for. */
interface DataRule {
  data: DataNode;
  events: string[];
  isAlternative: boolean;
}

function dataRulesIn(
  schema: DataNode,
  references: References,
  seen: Set<DataNode>,
  outer: Omit<DataRule, 'data'> = { events: [], isAlternative: false },
): DataRule[] {
  const node = references.resolve(schema);
  if (seen.has(node)) return [];
  const within = new Set(seen).add(node);
  const properties = node.get('properties');
  const named = textsIn(references.resolve(properties.get('event')));
  const scope = { ...outer, events: named.length > 0 ? named : outer.events };
  const alternatives = [...node.get('oneOf').items, ...node.get('anyOf').items];
  return [
    ...(properties.has('data') ? [{ ...scope, data: references.resolve(properties.get('data')) }] : []),
    ...node.get('allOf').items.flatMap((part) => dataRulesIn(part, references, within, scope)),
    ...alternatives.flatMap((part) => dataRulesIn(part, references, within, { ...scope, isAlternative: true })),
  ];
}

const isParsed = (message: Value, item?: StreamItem): boolean =>
  isObject(message) && memberOf(message, 'data') !== item?.data;

const textsIn = (node: DataNode): string[] =>
  (node.has('const') ? [node.get('const')] : node.get('enum').items).map(({ text }) => text);

const listsText = (node: DataNode, text = ''): boolean => textsIn(node).includes(text);

const wantsJson = (node: DataNode, references: References): boolean => {
  const types = typesOf(node, references);
  return types.length > 0 ? !types.includes('string') : node.has('properties') || node.has('required');
};

function appliesTo({ events }: DataRule, event: Record<string, Value> = {}): boolean {
  return events.length === 0 || events.some((name) => name === memberOf(event, 'event'));
}
