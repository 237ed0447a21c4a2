import { numberFrom, type Value, type ValueObject } from '../../value.js';

const NUMERIC_KEYWORD = /^(?:(?:exclusiveM|m)(?:in|ax)imum|multipleOf|m(?:in|ax)(?:Length|Items|Contains|Properties))$/;
const REFERENCE_TARGETS = /^(?:\$(?:id|schema|anchor|defs)|definitions)$/;

/** Rewrites, in place, what people write in a schema and the validator would refuse. */
export function respell(schema: ValueObject): void {
  for (const [keyword, operand] of Object.entries(schema)) {
    if (NUMERIC_KEYWORD.test(keyword)) schema[keyword] = asNumber(operand);
  }
  const types = [schema.type].flat();
  if (
    Array.isArray(schema.enum) &&
    !types.includes('string') &&
    (types.includes('number') || types.includes('integer'))
  )
    schema.enum = schema.enum.map(asNumber);
  if (typeof schema.nullable !== 'boolean' || 'type' in schema) return;
  const { nullable, ...rest } = schema;
  delete schema.nullable;
  if (!nullable) return;
  const moved = Object.entries(rest).filter(([keyword]) => !REFERENCE_TARGETS.test(keyword));
  for (const [keyword] of moved) Reflect.deleteProperty(schema, keyword);
  Object.assign(schema, { if: { type: 'null' }, else: Object.fromEntries(moved) });
}

/** YAML has numbers that JSON lacks, such as `.01`, `+1` and `0xFF`. Our reader leaves them as text. */
function asNumber(value: Value): Value {
  if (typeof value !== 'string') return value;
  const text = value.replace(/(?<=\d)_(?=\d)/g, '');
  if (/^0(?:x[\da-fA-F]+|o[0-7]+)$/.test(text)) return numberFrom(String(BigInt(text)));
  if (/^[-+]?\.inf$/i.test(text)) return numberFrom(text.startsWith('-') ? '-1e9999' : '1e9999');
  const [, sign, whole, fraction, exponent = ''] =
    /^([-+]?)(?=\.?\d)(0|[1-9]\d*)?(?:\.(\d*))?(e[-+]?\d+)?$/i.exec(text) ?? [];
  if (sign === undefined) return value;
  return numberFrom(`${sign === '-' ? '-' : ''}${whole ?? '0'}${fraction ? `.${fraction}` : ''}${exponent}`);
}
