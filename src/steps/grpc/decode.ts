import protobuf from 'protobufjs';
import protojson from 'protobufjs/ext/protojson.js';
import { numberFrom, type Value, type ValueObject } from '../../expression/value.js';
import { Fault, messageOf } from '../../source/fault.js';
import type { Status } from './status.js';
import { hasOwnJsonForm, isWrapper, nameOf, typeAtUrl } from './types.js';

type Decoded = Record<string, unknown>;

/** A message as proto JSON, but with its zero values filled in and its 64-bit fields as exact numbers. */
export function decodeMessage(type: protobuf.Type, bytes: Uint8Array): Value {
  try {
    return messageValue(type, type.decode(bytes));
  } catch (error) {
    throw new Fault(`The answer is no valid ${nameOf(type)}: ${messageOf(error)}`, {
      hint: 'Was the server built from another version of the .proto file?',
    });
  }
}

function messageValue(type: protobuf.Type, message: Decoded): Value {
  const { value: wrapped } = type.fields;
  if (wrapped && isWrapper(type)) return singleValue(wrapped, message.value);
  if (hasOwnJsonForm(type)) return protojson.toJson(type, message) as Value;
  if (nameOf(type) === 'google.protobuf.Any')
    return anyValue(type, (message.typeUrl ?? message.type_url) as string, message.value as Uint8Array);
  const members = type.fieldsArray.flatMap((field): [string, Value][] => {
    const value = message[field.name];
    if (field.map) return [[field.jsonName, mapValue(field, value as Decoded)]];
    if (field.repeated) return [[field.jsonName, (value as unknown[]).map((item) => singleValue(field, item))]];
    if (Object.hasOwn(message, field.name)) return [[field.jsonName, singleValue(field, value)]];
    // Where the type tells "not set" from zero, so does the answer.
    const hasPresence = field.hasPresence || field.resolvedType instanceof protobuf.Type;
    return hasPresence ? [] : [[field.jsonName, singleValue(field, field.typeDefault)]];
  });
  return Object.fromEntries(members);
}

function mapValue(field: protobuf.Field, map: Decoded): ValueObject {
  const { keyType } = field as unknown as protobuf.MapField;
  const keyOf = (key: string): string =>
    keyType.endsWith('64') ? digitsOf(protobuf.util.longFromKey(key, /^(u|fixed)/.test(keyType))) : key;
  return Object.fromEntries(Object.entries(map).map(([key, value]) => [keyOf(key), singleValue(field, value)]));
}

const digitsOf = (long: unknown): string => (long as { toString(): string }).toString();

function singleValue({ type, resolvedType }: protobuf.Field, value: unknown): Value {
  if (resolvedType instanceof protobuf.Type)
    return messageValue(resolvedType, (value as Decoded | null) ?? resolvedType.create());
  if (resolvedType) {
    if (nameOf(resolvedType) === 'google.protobuf.NullValue') return null;
    return resolvedType.valuesById[value as number] ?? (value as number);
  }
  if (type.endsWith('64')) return numberFrom(digitsOf(value));
  if (type === 'bytes') return Buffer.from(value as Uint8Array).toString('base64');
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  return type === 'float' ? shortestFloat(value as number) : (value as Value);
}

/** A float that was sent as 0.1 arrives as 0.10000000149011612. */
function shortestFloat(float: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return float;
}

/** A value of a type that is not known stays encoded, in Base64. */
function anyValue(neighbour: protobuf.Type, url: string, bytes: Uint8Array): Value {
  if (!url) return {};
  const type = typeAtUrl(neighbour, url);
  if (!type) return { '@type': url, value: Buffer.from(bytes).toString('base64') };
  const value = messageValue(type, type.decode(Buffer.from(bytes)));
  if (hasOwnJsonForm(type)) return { '@type': url, value };
  const members = value as ValueObject;
  return { '@type': url, ...members };
}

const statusDetails = protobuf
  .parse(
    'syntax = "proto3"; message Status { repeated Any details = 3; } message Any { string url = 1; bytes value = 2; }',
  )
  .root.lookupType('Status');

/** What stands in place of the answer of a call that failed. */
export function errorValue({ code, message, details }: Status, neighbour: protobuf.Type): Value {
  try {
    const decoded = statusDetails.decode(details ?? Buffer.of()) as Decoded;
    const list = decoded.details as { url: string; value: Uint8Array }[];
    return { code, message, details: list.map(({ url, value }) => anyValue(neighbour, url, value)) };
  } catch {
    // Details that cannot be read must not hide the status. They stay among the trailers.
    return { code, message };
  }
}
