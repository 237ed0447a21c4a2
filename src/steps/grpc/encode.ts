import protobuf from 'protobufjs';
import protojson from 'protobufjs/ext/protojson.js';
import { replaceExactNumbers, toJson } from '../../expression/json.js';
import { decimalOf, isInteger } from '../../expression/number.js';
import { Bytes, ExactNumber, isObject, memberOf, type Value } from '../../expression/value.js';
import { Written, type WrittenValue } from '../../flow/written.js';
import { Fault, messageOf } from '../../source/fault.js';
import { locate, type Span } from '../../source/source-file.js';
import { didYouMean } from '../../source/suggest.js';
import { hasOwnJsonForm, isWrapper, nameOf, typeAtUrl } from './types.js';

/** A part of the message: its path, and as much of it as stands in the flow. */
class Place {
  constructor(
    readonly path: string,
    private readonly written?: WrittenValue,
    private readonly at?: Span,
  ) {}

  member(name: string): Place {
    const { written } = this;
    const entries =
      typeof written === 'object' && written && 'entries' in written && !Array.isArray(written) ? written.entries : [];
    const [key, value] = entries.find(([each]) => each.at.text === name) ?? [];
    return new Place(this.path ? `${this.path}.${name}` : name, value, key?.at ?? this.at);
  }

  item(index: number): Place {
    const item = Array.isArray(this.written) ? this.written[index] : undefined;
    return new Place(`${this.path}[${index}]`, item, item instanceof Written ? item.at : this.at);
  }

  fault(message: string, hint?: string): Fault {
    return new Fault(message, { ...(this.at && locate(this.at)), hint });
  }

  mismatch(expected: string, value: Value): Fault {
    const found = isObject(value) ? 'a map' : Array.isArray(value) ? 'a list' : toJson(value);
    return this.fault(`${this.path ? `"${this.path}"` : 'The message'} must be ${expected}, not ${found}`);
  }
}

const EXPECTED: Record<string, string> = {
  string: 'text',
  bool: 'true or false',
  bytes: 'bytes in Base64, as {{base64(…)}} gives',
  float: 'a number that fits float',
  double: 'a number',
  'google.protobuf.Timestamp': 'a time such as "2030-01-31T12:00:00Z"',
  'google.protobuf.Duration': 'a duration in seconds, such as "1.5s"',
  'google.protobuf.FieldMask': 'field names in camel case, joined by commas',
  'google.protobuf.Struct': 'a map',
  'google.protobuf.ListValue': 'a list',
};

/** Encodes proto JSON. Whatever does not fit the type is refused, at its place in `written`. */
export function encodeMessage(type: protobuf.Type, value: Value, written?: WrittenValue): Uint8Array {
  const place = new Place('', written, written instanceof Written ? written.at : undefined);
  try {
    return type.encode(protojson.fromJson(type, messageJson(type, value, place))).finish();
  } catch (error) {
    throw error instanceof Fault ? error : place.fault(`The message is no valid ${nameOf(type)}: ${messageOf(error)}`);
  }
}

/** Checks a value, and gives it as the plain JSON that protobufjs reads without rounding. */
function messageJson(type: protobuf.Type, value: Value, place: Place): unknown {
  const { value: wrapped } = type.fields;
  if (wrapped && isWrapper(type)) return singleJson(wrapped, value, place);
  if (hasOwnJsonForm(type)) {
    const json = replaceExactNumbers(value, Number);
    if (!accepts(type, json)) throw place.mismatch(EXPECTED[nameOf(type)] ?? nameOf(type), value);
    return json;
  }
  if (!isObject(value)) throw place.mismatch(`a map with the fields of ${nameOf(type)}`, value);
  if (nameOf(type) === 'google.protobuf.Any') return anyJson(type, value, place);

  const taken = new Map<unknown, string>();
  const members = Object.entries(value).map(([name, member]) => {
    const at = place.member(name);
    const field = type.fieldsArray.find((each) => [each.name, each.jsonName, each.protoName].includes(name));
    if (!field) {
      const names = type.fieldsArray.map((each) => each.jsonName);
      const listed = names.length > 0 ? `Its fields are ${names.join(', ')}.` : 'It has no fields.';
      throw at.fault(`${nameOf(type)} has no field "${name}"`, didYouMean(name, names) ?? listed);
    }
    if (member === null) return [name, null];
    const other = taken.get(field.partOf ?? field);
    if (other) throw at.fault(`"${name}" cannot stand beside "${other}": ${nameOf(type)} takes only one of them`);
    taken.set(field.partOf ?? field, name);
    return [name, fieldJson(field, member, at)];
  });
  return Object.fromEntries(members);
}

function anyJson(any: protobuf.Type, { '@type': url, ...rest }: Record<string, Value>, place: Place): unknown {
  const type = typeof url === 'string' ? typeAtUrl(any, url) : undefined;
  if (!type)
    throw place.member('@type').mismatch('a known type, as in "type.googleapis.com/package.Message"', url ?? null);
  if (!hasOwnJsonForm(type)) return { '@type': url, ...(messageJson(type, rest, place) as object) };
  return { '@type': url, value: messageJson(type, memberOf(rest, 'value') ?? null, place.member('value')) };
}

function fieldJson(field: protobuf.Field, value: Value, place: Place): unknown {
  if (field.map) {
    if (!isObject(value)) throw place.mismatch('a map', value);
    const { keyType } = field as unknown as protobuf.MapField;
    const entries = Object.entries(value).map(([key, member]) => {
      const fits = keyType === 'bool' ? /^(true|false)$/.test(key) : accepts(holderOf(keyType), { value: key });
      if (!fits) throw place.member(key).fault(`The keys of "${place.path}" must be ${keyType}, not "${key}"`);
      return [key, singleJson(field, member, place.member(key))];
    });
    return Object.fromEntries(entries);
  }
  if (!field.repeated) return singleJson(field, value, place);
  if (!Array.isArray(value)) throw place.mismatch('a list', value);
  return value.map((item, index) => singleJson(field, item, place.item(index)));
}

function singleJson({ type, resolvedType }: protobuf.Field, value: Value, place: Place): unknown {
  if (resolvedType instanceof protobuf.Type) return messageJson(resolvedType, value, place);
  if (resolvedType) {
    const names = Object.keys(resolvedType.values);
    if (typeof value === 'string' ? names.includes(value) : Number.isInteger(value)) return value;
    throw place.mismatch(`one of ${names.join(', ')}`, value);
  }
  const json = scalarJson(type, value);
  if (json !== null && accepts(holderOf(type), { value: json })) return json;
  throw place.mismatch(EXPECTED[type] ?? `a whole number that fits ${type}`, value);
}

function scalarJson(type: string, value: Value): unknown {
  if (value instanceof Bytes) return type === 'bytes' ? value.buffer.toString('base64') : null;
  if (!(value instanceof ExactNumber)) return value;
  if (!/int|fixed/.test(type)) return Number(value.text);
  const { sign, digits, magnitude } = decimalOf(value);
  // No 64-bit number has more than 20 digits.
  if (!isInteger(value) || magnitude > 20) return null;
  return sign === 0 ? 0 : (sign < 0 ? '-' : '') + digits.padEnd(magnitude, '0');
}

const holders = new protobuf.Root();

/** A message with one scalar field, through which protobufjs checks a lone value. */
function holderOf(scalar: string): protobuf.Type {
  const name = `Of_${scalar}`;
  if (!holders.get(name)) holders.add(new protobuf.Type(name).add(new protobuf.Field('value', 1, scalar)));
  return holders.lookupType(name);
}

function accepts(type: protobuf.Type, json: unknown): boolean {
  try {
    protojson.fromJson(type, json);
    return true;
  } catch {
    return false;
  }
}
