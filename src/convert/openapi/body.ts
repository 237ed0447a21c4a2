import type { DataNode } from '../../data/data-node.js';
import { textOf } from '../../expression/json.js';
import { isObject, type Value } from '../../expression/value.js';
import { FileReference, jsonField, Pairs, type Field } from '../draft/fields.js';
import { isFormType, isJsonType, isMultipartType, isXmlType } from '../draft/media.js';
import { text, type Text } from '../draft/text.js';
import { jsonIn } from '../embedded-json.js';
import { exampleOf } from './examples.js';
import { sample, toldApart, withoutReadOnly } from './sample.js';
import { Schema } from './schema.js';
import { formEntries } from './styles.js';
import type { OperationDraft } from './operation-draft.js';
import { xmlOf } from './xml.js';

/** A member of a form. `rules` say how it is encoded. */
interface Member {
  name: string;
  value: Value;
  schema: Schema;
  rules: DataNode;
}

export function addBody(target: OperationDraft, parameters: DataNode[]): void {
  const { operation, document } = target;
  if (document.version === '2.0') return addSwaggerBody(target, parameters);
  const body = document.references.resolve(operation.node.get('requestBody'));
  if (/^(GET|HEAD)$/.test(operation.method) && !body.get('required').flag) return;
  const content = body.get('content');
  const type = preferred(content.members.map(({ key }) => key));
  if (type) send(target, type, document.references.resolve(content.get(type)));
}

function addSwaggerBody(target: OperationDraft, parameters: DataNode[]): void {
  const { operation, document } = target;
  const consumes = (operation.node.has('consumes') ? operation.node : document.root).get('consumes');
  const types = consumes.oneOrMany.map((type) => type.text);
  const body = parameters.find((parameter) => parameter.get('in').text.toLowerCase() === 'body');
  if (body) return send(target, preferred(types) ?? 'application/json', body);
  const members = parameters
    .filter((parameter) => parameter.get('in').text.toLowerCase() === 'formdata')
    .map((rules): Member => {
      const schema = new Schema([rules], document.references);
      const name = rules.get('name').text;
      return { name, value: toldApart(name, sample(schema), schema), schema, rules };
    });
  const isMultipart =
    members.some(({ schema }) => schema.isBinary) || (types.some(isMultipartType) && !types.some(isFormType));
  if (members.length > 0) sendForm(target, members, isMultipart);
}

function preferred(types: string[]): string | undefined {
  const tests = [(type: string) => type === 'application/json', isJsonType, isFormType, isMultipartType];
  return tests.map((test) => types.find(test)).find(Boolean) ?? types[0];
}

function send(target: OperationDraft, type: string, media: DataNode): void {
  const { request, document } = target;
  const schema = new Schema([media.get('schema')], document.references);
  const example = exampleOf(media, document.references);
  const value = example ? withoutReadOnly(example.value, schema) : schema.parts.size > 0 ? sample(schema) : undefined;
  const isStructured = isObject(value) || Array.isArray(value);
  if ((isFormType(type) || isMultipartType(type)) && typeof value !== 'string') {
    const { properties } = schema;
    const members = Object.entries(isObject(value) ? value : {}).map(([name, member]): Member => {
      return { name, value: member, schema: schema.inner(properties.get(name)), rules: media.get('encoding', name) };
    });
    return sendForm(target, members, isMultipartType(type));
  }
  const isJson = isJsonType(type) || (type.includes('*') && !schema.isBinary && type !== 'image/*');
  if (type !== 'application/json' && !type.includes('*')) request.headers.add('Content-Type', text(type));
  if (isJson) {
    // Examples of JSON are often written as text.
    const parsed = typeof value === 'string' && schema.get('type')?.text !== 'string' ? jsonIn(value) : undefined;
    request.body = { json: jsonField(parsed ?? value ?? {}) };
  } else if (isXmlType(type) && isStructured) request.body = { body: text(xmlOf(value, schema)) };
  else if (value === undefined || (schema.isBinary && !example)) request.body = { bodyFile: standIn(target) };
  else request.body = { body: text(textOf(value)) };
}

function sendForm(target: OperationDraft, members: Member[], isMultipart: boolean): void {
  const form = new Pairs<Text>();
  const multipart = new Pairs();
  for (const member of members) {
    const { name, value, rules } = member;
    if (isMultipart) for (const part of partsOf(member, target)) multipart.add(name, part);
    else for (const [key, item] of formEntries(name, value, rules)) form.add(key, text(item));
  }
  if (members.length > 0) target.request.body = isMultipart ? { multipart } : { form };
}

function partsOf({ name, value, schema, rules }: Member, target: OperationDraft): Field[] {
  const [type] = rules.get('contentType').text.match(/[\w.+-]+\/[\w.+-]+/) ?? [];
  if (schema.isBinary || schema.inner(schema.all('items')).isBinary) {
    return [{ file: standIn(target), type: type && text(type) }];
  }
  if (rules.has('type')) return formEntries(name, value, rules).map(([, item]) => text(item));
  return (Array.isArray(value) ? value : [value]).map((item) =>
    isObject(item) ? { value: text(textOf(item)), type: text(type ?? 'application/json') } : text(textOf(item)),
  );
}

function standIn({ step, operation }: OperationDraft): FileReference {
  step.note(operation.node, 'The file that it sends is a stand-in: name a real one');
  return new FileReference('example.txt', Buffer.from('example\n'));
}
