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

/** Which alternative each value of a schema's discriminator picks. Undefined unless each alternative has a name. */
export function discriminated(schema: DataNode, references: References): Map<string, DataNode> | undefined {
  const discriminator = schema.get('discriminator');
  const alternatives = alternativesOf(schema).map((alternative) => alternative.get('$ref'));
  if (!discriminator.get('propertyName').text || !alternatives[0] || alternatives.some(({ text }) => !text)) return;
  const nameOf = ({ text }: DataNode): string => text.replace(/^.*\/|\.(json|ya?ml)$/g, '');
  const choices = new Map(
    discriminator.get('mapping').members.map((entry) => {
      const named = alternatives.find((reference) => nameOf(reference) === entry.text);
      const sameText = alternatives.find((reference) => reference.text === entry.text);
      return [entry.key, references.target(named ?? sameText ?? entry)];
    }),
  );
  const mapped = new Set(choices.values());
  for (const reference of alternatives) {
    const target = references.target(reference);
    if (mapped.has(target)) continue;
    for (const name of valuesFixedBy(target, discriminator, references) ?? [nameOf(reference)])
      choices.set(name, target);
  }
  return choices;
}

/** Generated descriptions often leave out the mapping, and fix the member's value in each alternative instead. */
function valuesFixedBy(alternative: DataNode, discriminator: DataNode, references: References): string[] | undefined {
  const property = alternative.get('properties', discriminator.get('propertyName').text);
  const values = references.resolve(property).either('const', 'enum').oneOrMany;
  return values.length > 0 ? values.map(({ text }) => text) : undefined;
}
