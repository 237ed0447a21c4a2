import type { TV4 } from 'tv4';
import { HOOKS } from '../../calls.js';
import type { noteUnused } from '../core/idle-checks.js';
import { sibling } from './sibling.js';

const RULE =
  /^(?:\$ref|type|enum|format|pattern|required|not|dependencies|multipleOf|(?:all|any|one)Of|\w*(?:[pP]roperties|[iI]tems|imum)|m(?:in|ax)Length)$/;

/** A script sets these two on `chai.tv4`, as the plug-in's manual tells it to. */
type Validator = TV4 & { cyclicCheck: boolean; banUnknown: boolean };

function problemWith(value: unknown, schema: object): string | undefined {
  if (typeof schema !== 'object' || schema === null) throw new TypeError('jsonSchema needs a schema');
  if (!Object.keys(schema).some((keyword) => RULE.test(keyword)))
    (Reflect.get(globalThis, HOOKS.unused) as typeof noteUnused)('schema', schema);
  const tv4 = sibling<Validator>('tv4');
  const { error, missing } = tv4.validateResult(value, schema, tv4.cyclicCheck, tv4.banUnknown);
  if (error) return `data${error.dataPath ?? ''}: ${error.message}`;
  return missing.length > 0 ? `it refers to ${missing.join(', ')}, which is not known` : undefined;
}

/** The verdicts of chai-json-schema 1.1.0, which knows draft 4 only. Its own messages cut values, and so could cut a secret. */
export const draft4Schema: Chai.ChaiPlugin = (chai, util) => {
  function check(this: Chai.AssertionStatic, schema: object, message?: string): void {
    if (message) util.flag(this, 'message', message);
    const problem = problemWith(this._obj, schema);
    const positive = `expected the value to match the schema: ${problem}`;
    this.assert(problem === undefined, positive, 'expected the value not to match the schema', undefined);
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
