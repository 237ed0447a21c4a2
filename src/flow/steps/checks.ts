import { assertions, type Assertion } from '../assertion.js';
import { mapOf, type Named } from '../shapes/collections.js';
import { object, optional, required } from '../shapes/object.js';
import { boolean } from '../shapes/scalars.js';
import { either, refine } from '../shapes/shape.js';
import { expression, value } from '../shapes/templates.js';
import type { WrittenExpression, WrittenValue } from '../written.js';

export interface Extraction {
  from: WrittenExpression;
  secret?: boolean;
  default?: WrittenValue;
}

export interface Checks {
  extract?: Named<Extraction>[];
  assert?: Assertion[];
}

const extraction = either<Extraction>({
  scalar: refine(expression, (from) => ({ from })),
  map: object('an extraction', {
    from: required(expression, 'The expression to read.'),
    secret: optional(boolean, 'Hide the value in every output.'),
    default: optional(value, 'The value to use when nothing matches.'),
  }),
});

/** The keys of every step that has an answer to look at. */
export const checkFields = {
  extract: optional(mapOf(extraction), 'Variables to set from the answer: name to expression.'),
  assert: optional(assertions, 'Conditions that must hold. All are evaluated, and each failure is reported.'),
};

export const extractedNames = ({ extract = [] }: Checks): string[] => extract.map(({ name }) => name.text);
