import type { DataNode } from '../data/data-node.js';
import type { References } from './references.js';

/** The schema and all that it takes in through `$ref` and `allOf`. */
function partsOf(schema: DataNode, references: References): DataNode[] {
  const parts = new Set([schema]);
  for (const part of parts) {
    if (part.get('$ref').text) parts.add(references.target(part.get('$ref')));
    for (const member of part.get('allOf').items) parts.add(member);
  }
  return [...parts];
}

/** The `writeOnly` keyword that holds for a property, if one does. */
export function writeOnlyMark(property: DataNode, references: References): DataNode | undefined {
  return partsOf(property, references)
    .map((part) => part.get('writeOnly'))
    .find(({ flag }) => flag);
}

/** The members of an object that only requests carry. */
export function writeOnlyNames(schema: DataNode, references: References): string[] {
  const properties = partsOf(schema, references).flatMap((part) => part.get('properties').members);
  return properties.filter((property) => writeOnlyMark(property, references)).map(({ key }) => key);
}

export function alternativesOf(schema: DataNode): readonly DataNode[] {
  return schema.either('oneOf', 'anyOf').items;
}

/** The other alternative, where there are two and one is `null`. */
export function besideNull(schema: DataNode): DataNode | undefined {
  const alternatives = alternativesOf(schema);
  const others = alternatives.filter(
    (each) => each.get('type').kind !== 'scalar' || !/^(null|)$/.test(each.get('type').text),
  );
  return alternatives.length === 2 && others.length === 1 ? others[0] : undefined;
}

/** The types that a schema states, itself or through `$ref` and `allOf`. */
export function typesOf(schema: DataNode, references: References): string[] {
  return [
    ...new Set(partsOf(schema, references).flatMap((part) => part.get('type').oneOrMany.map(({ text }) => text))),
  ];
}

/** The schema's own discriminator, or else the one that all its alternatives inherit through `allOf`. */
export function discriminatorOf(schema: DataNode, references: References): DataNode | undefined {
  const own = (node: DataNode): DataNode[] => {
    const discriminator = node.get('discriminator');
    return discriminator.get('propertyName').text ? [discriminator] : [];
  };
  const [first = [], ...others] = alternativesOf(schema).map((each) => partsOf(each, references).flatMap(own));
  return own(schema)[0] ?? first.find((each) => others.length > 0 && others.every((other) => other.includes(each)));
}

/** Which alternative each value of a schema's discriminator picks. Undefined unless each alternative has a name. */
export function discriminated(schema: DataNode, references: References): Map<string, DataNode> | undefined {
  const alternatives = alternativesOf(schema).map((alternative) => alternative.get('$ref'));
  if (!alternatives[0] || alternatives.some(({ text }) => !text)) return undefined;
  const discriminator = discriminatorOf(schema, references);
  if (!discriminator) return undefined;
  const isInherited = discriminator !== schema.get('discriminator');
  const targets = alternatives.map((reference) => references.target(reference));
  const nameOf = ({ text }: DataNode): string => text.replace(/^.*\/|\.(json|ya?ml)$/g, '');
  const choices = new Map<string, DataNode>();
  for (const entry of discriminator.get('mapping').members) {
    const reference = alternatives.find((each) => nameOf(each) === entry.text || each.text === entry.text);
    // A parent's mapping also names children that are not among these alternatives.
    if (isInherited && !reference && !/[#/.]/.test(entry.text)) continue;
    const target = references.target(reference ?? entry);
    if (!isInherited || targets.includes(target)) choices.set(entry.key, target);
  }
  const mapped = new Set(choices.values());
  const fixed = targets.map((target) => valuesFixedBy(target, discriminator, references));
  for (const [index, reference] of alternatives.entries()) {
    const target = references.target(reference);
    if (mapped.has(target)) continue;
    // A value that several alternatives allow, such as one of their parent's `enum`, tells none of them apart.
    const own = (fixed[index] ?? []).filter((value) => fixed.filter((values) => values.includes(value)).length === 1);
    const name = nameOf(reference);
    const spelled = fixed[index]?.find((value) => value.toLowerCase() === name.toLowerCase());
    if (own.length === 0 && spelled === undefined && fixed[index]?.length) return undefined;
    for (const value of own.length > 0 ? own : [spelled ?? name]) choices.set(value, target);
  }
  return choices;
}

/** Generated descriptions often leave out the mapping, and fix the member's value in each alternative instead. */
function valuesFixedBy(alternative: DataNode, discriminator: DataNode, references: References): string[] {
  const stated = alternative.either('x-discriminator-value', 'x-ms-discriminator-value');
  if (stated.text) return [stated.text];
  const lists = partsOf(alternative, references)
    .map((part) => references.resolve(part.get('properties', discriminator.get('propertyName').text)))
    .map((property) => property.either('const', 'enum').oneOrMany.map(({ text }) => text))
    .filter((values) => values.length > 0);
  return (lists[0] ?? []).filter((value) => lists.every((values) => values.includes(value)));
}
