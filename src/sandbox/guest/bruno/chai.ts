import type { Ajv, Options } from 'ajv';
import { once } from '../core/lazy.js';
import { library } from '../core/libraries.js';

/** Bruno's Ajv refuses a schema with a keyword that it does not know. */
export const strictAjv = once(
  () =>
    class extends (library('ajv') as typeof Ajv) {
      constructor(options: Options = {}) {
        super({ strictSchema: options.strict ?? true, ...options });
      }
    },
);

/** Chai with Bruno's own assertions. */
export const chai = once(() =>
  library('chai')
    .version4()
    .use(({ Assertion }, util) => {
      const isJson = (value: unknown): boolean => typeof value === 'object' && value !== null;
      Assertion.addProperty('json', function (this: Chai.AssertionStatic) {
        this.assert(isJson(this._obj), 'expected #{this} to be JSON', 'expected #{this} not to be JSON', undefined);
      });
      Assertion.addMethod('jsonSchema', function (this: Chai.AssertionStatic, schema: object, options?: Options) {
        const ajv = new (strictAjv())({ allErrors: true, ...options });
        const isValid = ajv.validate(schema, this._obj);
        this.assert(
          isValid,
          `expected the value to match the schema: ${ajv.errorsText()}`,
          'expected the value not to match the schema',
          undefined,
        );
      });
      Assertion.addMethod('jsonBody', function (this: Chai.AssertionStatic, ...args: unknown[]) {
        const same = new Assertion(this._obj);
        util.transferFlags(this as unknown as Chai.Assertion, same, false);
        if (args.length === 0) Reflect.get(same, 'json');
        else if (isJson(args[0])) same.eql(args[0]);
        else same.deep.nested.property(...(args as [string, unknown]));
      });
    }),
);
