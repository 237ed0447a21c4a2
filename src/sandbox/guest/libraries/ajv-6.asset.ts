import Ajv from 'ajv6';
import { rounded } from './rounded.js';

const DRAFT_7 = /^http:\/\/json-schema\.org\/(draft-07\/)?schema#?$/;

/** Compiling the meta-schema is slow here, so all instances check their schemas with this one. */
let checker: Ajv.Ajv | undefined;

/** The version that Postman has. */
function PostmanAjv(options: Ajv.Options = {}): Ajv.Ajv {
  const ajv = new Ajv({ ...options, logger: false });
  const compile = ajv.compile.bind(ajv);
  const validate = ajv.validate.bind(ajv);
  const validateSchema: (schema: object, throws?: boolean) => boolean = ajv.validateSchema.bind(ajv);
  const apply = (check: Ajv.ValidateFunction, _: unknown, [data]: unknown[]): unknown => check(rounded(data));
  return Object.assign(ajv, {
    compile: (schema: object) => new Proxy(compile(rounded(schema)), { apply }),
    validate: (schema: object, data: unknown) => validate(rounded(schema), rounded(data)),
    validateSchema(schema: { $schema?: string }, throws?: boolean): boolean {
      const isUsual = !options.$data && options.meta === undefined && (!schema.$schema || DRAFT_7.test(schema.$schema));
      if (isUsual && (checker ??= new Ajv({ logger: false })).validateSchema(schema)) {
        ajv.errors = null;
        return true;
      }
      return validateSchema(schema, throws);
    },
  });
}

provide(PostmanAjv);
