import type { Ajv } from 'ajv';
import type { TV4 } from 'tv4';
import { HOOKS } from '../../calls.js';
import type { noteUnused } from '../core/idle-checks.js';
import { shielded } from '../core/own-json.js';
import { hasRule } from './schema-rules.js';
import { sibling } from './sibling.js';

/** tv4 knows draft 4 only, and would pass anything where a schema uses one of these. */
const AFTER_DRAFT_4 =
  /"(const|contains|propertyNames|if|format)":|"exclusiveM(in|ax)imum":[-\d]|"(?!additional|unique|required|exclusive|nullable|readOnly|writeOnly|deprecated|default)\w+":false/;
const AFTER_DRAFT_7 =
  /"(prefixItems|dependentRequired|dependentSchemas|unevaluatedItems|unevaluatedProperties|m(?:in|ax)Contains)":/;

function problemWith(value: unknown, schema: object, options?: object): string | undefined {
  if (typeof schema !== 'object' || schema === null) throw new TypeError('jsonSchema needs a schema');
  const text = JSON.stringify(shielded(schema));
  const [, tooNew] = AFTER_DRAFT_7.exec(text) ?? [];
  if (tooNew) throw new Error(`jsonSchema does not support ${tooNew}; an assertion with the schema operator does`);
  // A library is a bundle of its own, so it reaches the guest's state through the global.
  if (!hasRule(schema)) (Reflect.get(globalThis, HOOKS.unused) as typeof noteUnused)('schema', schema);
  if (AFTER_DRAFT_4.test(text)) {
    const ajv = new (sibling<typeof Ajv>('ajv'))({ allErrors: true, ...options });
    return ajv.validate(schema, value) ? undefined : ajv.errorsText();
  }
  const { errors, missing } = sibling<TV4>('tv4').validateMultiple(value, schema);
  if (missing.length > 0) throw new Error(`The schema refers to ${missing.join(', ')}, which is not known`);
  return errors.map(({ dataPath, message }) => `data${dataPath ?? ''}: ${message}`).join(', ') || undefined;
}

/** The assertions of the chai-json-schema plug-in. */
export const jsonSchema: Chai.ChaiPlugin = (chai) => {
  function check(this: Chai.AssertionStatic, schema: object, options?: unknown): void {
    const problem = problemWith(this._obj, schema, typeof options === 'object' ? { ...options } : {});
    this.assert(
      problem === undefined,
      `expected the value to match the schema: ${problem}`,
      'expected the value not to match the schema',
      undefined,
    );
  }
  const checkOn = (assertion: Chai.Assertion, schema: object): void =>
    check.call(assertion as unknown as Chai.AssertionStatic, schema);
  chai.Assertion.addMethod('jsonSchema', check);
  Object.assign(chai.assert, {
    jsonSchema: (value: unknown, schema: object, message?: string) =>
      checkOn(new chai.Assertion(value, message), schema),
    notJsonSchema: (value: unknown, schema: object, message?: string) =>
      checkOn(new chai.Assertion(value, message).not, schema),
  });
  Object.defineProperty(chai, 'tv4', { get: () => sibling<TV4>('tv4') });
};
