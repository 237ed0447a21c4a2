import { memberOf } from '../../expression/value.js';
import { nearest } from '../../source/suggest.js';
import { entryOf, isNull, type Entry, type MapNode } from '../../data/yaml/node.js';
import { isAddress, mismatch, Reader, type JsonSchema, type Shape } from './shape.js';

/** One key of a map. Its description is what an editor shows. */
export interface Field<T, Required extends boolean = boolean> {
  shape: Shape<T>;
  description: string;
  required: Required;
}

export type Fields = Record<string, Field<unknown>>;

export type Values<F extends Fields> = {
  [K in keyof F as F[K]['required'] extends true ? K : never]: F[K] extends Field<infer T> ? T : never;
} & {
  [K in keyof F as F[K]['required'] extends true ? never : K]?: F[K] extends Field<infer T> ? T : never;
};

export const optional = <T>(shape: Shape<T>, description: string): Field<T, false> => ({
  shape,
  description,
  required: false,
});

export const required = <T>(shape: Shape<T>, description: string): Field<T, true> => ({
  shape,
  description,
  required: true,
});

/** What other tools call our keys. */
const synonyms: Record<string, string> = {
  assertions: 'assert',
  expect: 'assert',
  check: 'assert',
  status: 'assert',
  tests: 'assert',
  capture: 'extract',
  captures: 'extract',
  params: 'query',
  vars: 'variables',
  teardown: 'cleanup',
  finally: 'cleanup',
  condition: 'if',
  sleep: 'wait',
  delay: 'wait',
  retries: 'retry',
  interval: 'every',
  user: 'username',
};

const POLL = 'To poll, put the condition under "assert", and add "retry: { timeout: 2m, every: 2s }".';
const REPEAT =
  'To repeat a step until it passes, use "retry". To run it several times, use "forEach: [1, 2, 3]" or "while".';

/** Keys of other tools that have no counterpart here, with what to write instead. */
const stepAdvice: Record<string, string> = {
  until: POLL,
  poll: POLL,
  waitUntil: POLL,
  repeat: REPEAT,
  times: REPEAT,
  loop: REPEAT,
  data: 'To send a body, write "json", "form" or "body". Rows of data belong at the top of the flow.',
  insecure: 'To accept any certificate, write "tls: { verify: false }".',
  curl: 'Write the method and the URL, as in "get: /pets", with "headers" and "json" beside them.',
};

export function nearestKey(typed: string, keys: string[]): string | undefined {
  const synonym = memberOf(synonyms, typed);
  return synonym && keys.includes(synonym) ? synonym : nearest(typed, keys);
}

/**
 * A map with fixed keys. `what` names it in messages: "a request step". After a fault even a required value may be
 * absent; such a model is looked at for more faults, and never run.
 */
export function object<F extends Fields>(what: string, fields: F): Shape<Values<F>> {
  const requiredKeys = Object.keys(fields).filter((key) => fields[key]?.required);
  return {
    schema: objectSchema(fields, requiredKeys),
    read(node, reader, key) {
      const values: Record<string, unknown> = {};
      if (isNull(node) && requiredKeys.length === 0) return values as Values<F>;
      if (node.kind !== 'map') {
        const isBaseUrl = 'baseUrl' in fields && node.kind === 'scalar' && isAddress(node.text);
        const hint = isBaseUrl ? `Write ${key}: { baseUrl: "${node.text}" }` : undefined;
        throw mismatch(node, key, `a map with keys such as ${isBaseUrl ? 'baseUrl' : Object.keys(fields)[0]}`, hint);
      }
      for (const entry of node.entries) {
        const name = entry.key.text;
        const field = memberOf(fields, name);
        if (field) values[name] = reader.read(field.shape, entry.value, name);
        else if (!name.startsWith('x-')) Object.assign(values, readUnknown(entry, node, what, fields, reader));
      }
      for (const name of requiredKeys) {
        if (!(name in values)) reader.report(node, `"${name}" is missing from ${what}`);
      }
      return values as Values<F>;
    },
  };
}

/** Reports the key. Its value is then read under the key that was likely meant, so that one slip gives one fault. */
function readUnknown({ key, value }: Entry, map: MapNode, what: string, fields: Fields, reader: Reader): object {
  const keys = Object.keys(fields);
  const advice = keys.includes('retry') || keys.includes('stopIf') ? memberOf(stepAdvice, key.text) : undefined;
  const meant = advice ? undefined : nearestKey(key.text, keys);
  const hint = advice ?? (meant ? `Did you mean "${meant}"?` : `Its keys are ${keys.join(', ')}.`);
  reader.report(key, `Unknown key "${key.text}" in ${what}`, hint);
  const field = meant && !entryOf(map, meant) ? fields[meant] : undefined;
  return meant && field ? { [meant]: new Reader(reader.workspace).read(field.shape, value, meant) } : {};
}

function objectSchema(fields: Fields, requiredKeys: string[]): JsonSchema {
  const properties = Object.entries(fields).map(([key, { shape, description }]): [string, JsonSchema] => [
    key,
    // Draft 7 ignores what stands beside a `$ref`.
    { description, ...('$ref' in shape.schema ? { allOf: [shape.schema] } : shape.schema) },
  ]);
  return {
    ...(requiredKeys.length > 0 ? { type: 'object', required: requiredKeys } : { type: ['object', 'null'] }),
    properties: Object.fromEntries(properties),
    patternProperties: { '^x-': {} },
    additionalProperties: false,
  };
}
