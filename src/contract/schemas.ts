import type { Value } from '../expression/value.js';
import { Fault } from '../source/fault.js';
import {
  alternativesOf,
  besideNull,
  discriminated,
  discriminatorOf,
  writeOnlyMark,
  writeOnlyNames,
} from './composition.js';
import type { DataNode } from '../data/data-node.js';
import type { ApiDocument } from './document.js';
import { isNullable, KEYWORDS, valueKeywords, type SchemaObject } from './keywords.js';

interface Definition {
  schema: Value;
  /** The schemas that it refers to. */
  uses: Set<DataNode>;
}

/** Turns a description's schemas into plain JSON Schema 2020-12, as they hold for a response. */
export class Schemas {
  /** Each schema's `x-mark` is its node's index here, which leads from a failure back to a line. */
  readonly #nodes: DataNode[] = [];
  readonly #marks = new Map<DataNode, number>();
  readonly #definitions = new Map<DataNode, Definition>();
  readonly #standalone = new Map<DataNode, SchemaObject>();
  /** Every schema that has been read so far, nested ones too. */
  readonly converted = new Set<DataNode>();

  constructor(private readonly document: ApiDocument) {}

  /** The schema and all that it refers to. Throws where a reference is broken. */
  reachableFrom(node: DataNode): DataNode[] {
    const reached = new Set([node]);
    for (const each of reached) for (const used of this.#definition(each).uses) reached.add(used);
    return [...reached];
  }

  /** With all that it refers to under `$defs`. It is the same object each time, and so is compiled once. */
  standalone(node: DataNode): SchemaObject {
    const known = this.#standalone.get(node);
    if (known) return known;
    const $defs = Object.fromEntries(
      this.reachableFrom(node).map((each) => [this.#mark(each), this.#definition(each).schema]),
    );
    const schema = { $ref: `#/$defs/${this.#mark(node)}`, $defs };
    this.#standalone.set(node, schema);
    return schema;
  }

  nodeMarked(mark: Value | undefined): DataNode | undefined {
    return typeof mark === 'number' ? this.#nodes[mark] : undefined;
  }

  #mark(node: DataNode): number {
    const mark = this.#marks.get(node) ?? this.#nodes.push(node) - 1;
    this.#marks.set(node, mark);
    return mark;
  }

  #definition(node: DataNode): Definition {
    let definition = this.#definitions.get(node);
    if (!definition) {
      const uses = new Set<DataNode>();
      this.document.references.resolve(node);
      definition = { schema: this.#convert(node, uses), uses };
      this.#definitions.set(node, definition);
    }
    return definition;
  }

  #refer(target: DataNode, uses: Set<DataNode>): SchemaObject {
    uses.add(target);
    return { $ref: `#/$defs/${this.#mark(target)}` };
  }

  /** `owner` is the schema that takes this one in through `allOf`, or else itself. */
  #convert(node: DataNode, uses: Set<DataNode>, owner = node): Value {
    this.converted.add(node);
    if (node.kind !== 'map') return node.flag ?? true;
    const { version, references } = this.document;
    if (node.has('$dynamicRef')) throw new Fault('$dynamicRef is not supported', node.get('$dynamicRef').location);
    const reference = node.get('$ref');
    const schema = {
      ...((!reference.text || version === '3.1') && this.#keywords(node, uses, owner)),
      ...(reference.text && this.#refer(references.target(reference), uses)),
      'x-mark': this.#mark(node),
    };
    return isNullable(node, version) ? { if: { type: 'null' }, else: schema } : schema;
  }

  #keywords(node: DataNode, uses: Set<DataNode>, owner: DataNode): SchemaObject {
    const { references } = this.document;
    const schema = valueKeywords(node);
    for (const member of node.members) {
      if (KEYWORDS.list.has(member.key) && member.kind !== 'list') continue;
      const key = member.key === 'items' && member.kind === 'list' ? 'prefixItems' : member.key;
      if (key === 'allOf') schema.allOf = member.items.map((part) => this.#part(part, uses, owner));
      else if (key === 'additionalItems' && node.get('items').kind === 'list')
        schema.items = this.#convert(member, uses);
      else if (key === 'dependencies') {
        const rule = (each: DataNode): Value => (each.kind === 'list' ? each.value : this.#convert(each, uses));
        schema.dependencies = Object.fromEntries(member.members.map((each) => [each.key, rule(each)]));
      } else if (KEYWORDS.schema.has(key)) schema[key] = this.#convert(member, uses);
      else if (KEYWORDS.list.has(key)) schema[key] = member.items.map((item) => this.#convert(item, uses));
      else if (KEYWORDS.map.has(key)) {
        schema[key] = Object.fromEntries(member.members.map((each) => [each.key, this.#property(each, uses)]));
      }
    }
    const required = node.get('required').items.map(({ text }) => text);
    if (required.length > 0) {
      const absent = writeOnlyNames(owner, references);
      schema.required = [...new Set(required)].filter((name) => !absent.includes(name));
    }
    const picked = this.#picked(node, uses, owner);
    if (!picked) return schema;
    Reflect.deleteProperty(schema, node.either('oneOf', 'anyOf').key);
    const allOf = [...((schema.allOf ?? []) as Value[]), ...picked];
    return allOf.length > 0 ? { ...schema, allOf } : schema;
  }

  /** Stands in for alternatives of which only one can apply, so that a failure names a member and not every branch. */
  #picked(node: DataNode, uses: Set<DataNode>, owner: DataNode): Value[] | undefined {
    const optional = besideNull(node);
    if (optional) return [{ if: { type: 'null' }, else: this.#convert(optional, uses) }];
    const choices = discriminated(node, this.document.references);
    if (!choices) return undefined;
    // A parent that lists its children would lead each of them back to itself.
    return owner !== node && [...choices.values()].includes(owner) ? [] : this.#choose(node, choices, uses);
  }

  #part(part: DataNode, uses: Set<DataNode>, owner: DataNode): Value {
    const { references } = this.document;
    const parent = references.resolve(part);
    const listsOwner = alternativesOf(parent).some((alternative) => references.resolve(alternative) === owner);
    return this.#convert(listsOwner && discriminated(parent, references) ? parent : part, uses, owner);
  }

  #property(property: DataNode, uses: Set<DataNode>): Value {
    const writeOnly = writeOnlyMark(property, this.document.references);
    return writeOnly ? { not: {}, writeOnly: true, 'x-mark': this.#mark(writeOnly) } : this.#convert(property, uses);
  }

  #choose(node: DataNode, choices: Map<string, DataNode>, uses: Set<DataNode>): Value[] {
    const discriminator = discriminatorOf(node, this.document.references) ?? node;
    const name = discriminator.get('propertyName').text;
    const mark = { 'x-mark': this.#mark(discriminator) };
    const having = (value: Value): SchemaObject => ({
      type: 'object',
      required: [name],
      properties: { [name]: value },
    });
    return [
      { ...having({ enum: [...choices.keys()], ...mark }), ...mark },
      ...[...choices].map(([value, target]) => ({ if: having({ const: value }), then: this.#refer(target, uses) })),
    ];
  }
}
