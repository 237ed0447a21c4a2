import { Ajv, type Options, type Schema, type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';
import { rounded } from './rounded.js';

/** Behaves as Postman's version 6 does: formats are built in, and unknown keywords are let through. */
class LenientAjv extends Ajv {
  constructor(options: Options = {}) {
    // Compiling the meta-schema takes half a second here, and each keyword checks its own value anyway.
    super({ strict: false, validateSchema: false, ...options, logger: false });
    addFormats(this);
    // `validate` goes through `compile`.
    const compile = this.compile.bind(this);
    const apply = (validate: ValidateFunction, _: unknown, [data]: unknown[]): boolean => validate(rounded(data));
    Object.assign(this, { compile: (schema: Schema) => new Proxy(compile(rounded(schema)), { apply }) });
  }
}

provide(LenientAjv);
