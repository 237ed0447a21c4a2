import type { Expression } from '../expression/parse.js';
import type { Template } from '../expression/template.js';
import type { ExactNumber } from '../expression/value.js';
import type { ScalarNode } from '../data/yaml/node.js';

/** An expression or a template, with the place where it is written. */
export class Written<T extends Expression | Template> {
  constructor(
    readonly parsed: T,
    readonly at: ScalarNode,
  ) {}
}

export type WrittenExpression = Written<Expression>;
export type WrittenTemplate = Written<Template>;

/** A JSON value whose texts and member names are templates. */
export type WrittenValue =
  | null
  | boolean
  | number
  | ExactNumber
  | WrittenTemplate
  | WrittenValue[]
  | { entries: [WrittenTemplate, WrittenValue][] };

/** Every expression and template within a part of the model. */
export function writtenIn(part: unknown, found: Written<Expression | Template>[] = []): typeof found {
  if (part instanceof Written) found.push(part as Written<Expression | Template>);
  else if (Array.isArray(part)) for (const item of part) writtenIn(item, found);
  else if (isPlainPart(part)) for (const value of Object.values(part)) writtenIn(value, found);
  return found;
}

/** Spans and nodes hold no expression, so they are not walked. */
function isPlainPart(part: unknown): part is object {
  return typeof part === 'object' && part !== null && !('offset' in part);
}
