import type { FunctionTable } from './definition.js';
import { ENCODING_FUNCTIONS } from './encoding.js';
import { LIST_FUNCTIONS } from './lists.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { RANDOM_FUNCTIONS } from './random.js';
import { RESPONSE_FUNCTIONS } from './response.js';
import { TEXT_FUNCTIONS } from './text.js';
import { TIME_FUNCTIONS } from './time.js';

export const FUNCTIONS: FunctionTable = {
  ...RESPONSE_FUNCTIONS,
  ...RANDOM_FUNCTIONS,
  ...TIME_FUNCTIONS,
  ...ENCODING_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...LIST_FUNCTIONS,
  default: { parameters: ['value', 'fallback'], description: 'The value, or the fallback if the value is missing' },
  raw: { parameters: ['value'], description: 'The value, not escaped for its place', run: (args) => args.value(0) },
};
