import tv4 from 'tv4';
import { rounded } from './rounded.js';

type Validate = (this: unknown, ...args: unknown[]) => unknown;

// `validateResult` goes through `validate`.
for (const name of ['validate', 'validateMultiple'] as const) {
  const methods = tv4 as unknown as Record<typeof name, Validate>;
  const validate = methods[name];
  methods[name] = function (data, schema, ...options) {
    return validate.call(this, rounded(data), rounded(schema), ...options);
  };
}

provide(tv4);
