import type { Value } from '../value.js';

export interface Span {
  offset: number;
  length: number;
}

interface Node<Kind extends string> extends Span {
  kind: Kind;
  /** The node's source text. */
  text: string;
}

export type Part = string | Expression;

/** Text with `{{ }}` in it: a whole template, or a string within an expression. */
export interface Template extends Node<'template'> {
  parts: Part[];
  /** Whether a lone `{{ }}` gives its value instead of text. */
  keepsType?: boolean;
}

export type PathKey = string | number | Expression;

/** What a segment adds to a path, and its key if it selects one value at most. */
export interface Segment {
  parts: Part[];
  key?: PathKey;
}

export interface JsonPath extends Node<'path'> {
  /** The path as a JSONPath library reads it, with its `{{ }}` apart. */
  parts: Part[];
  /** Set only for a singular path: a name, an index or a `{{ }}` for each segment. */
  keys?: PathKey[];
  segments: Segment[];
}

export type Quantifier = 'all' | 'any' | 'none';

export interface Test extends Node<'test'> {
  operator: string;
  negated: boolean;
  subject: Expression;
  operands: Expression[];
  /** With a quantifier, the test is applied to each item of the subject. */
  quantifier?: Quantifier;
  /** No operator was written after the quantifier, so each item is compared with `true`. */
  isImplied?: boolean;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';

export type Expression =
  | Template
  | JsonPath
  | Test
  | (Node<'literal'> & { value: Value })
  | (Node<'list'> & { items: Expression[] })
  | (Node<'object'> & { entries: [name: Expression, value: Expression][] })
  | (Node<'name'> & { name: string })
  | (Node<'lookup'> & { table: 'vars' | 'secrets' | 'env' | 'headers'; key: Expression })
  /**
   * `{{a.b}}`: the variable of that whole name if there is one, else `otherwise`. A lone `{{a}}` may be a subject only
   * with `orSubject`, in text that is no part of a test: `size == {{size}}` must not compare the subject with itself.
   */
  | (Node<'whole'> & { name: string; otherwise: Expression; orSubject?: boolean })
  | (Node<'member'> & { target: Expression; key: Expression })
  | (Node<'call'> & { name: string; args: Expression[] })
  | (Node<'arithmetic'> & { operator: ArithmeticOperator; left: Expression; right: Expression })
  | (Node<'negative'> & { operand: Expression })
  | (Node<'not'> & { operand: Expression })
  | (Node<'logic'> & { operator: 'and' | 'or'; operands: Expression[] })
  | (Node<'choice'> & { condition: Expression; whenTrue: Expression; whenFalse: Expression });

export type NodeOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export function childrenOf(node: Expression): Expression[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
      return [];
    case 'template':
    case 'path':
      return node.parts.filter((part) => typeof part !== 'string');
    case 'test':
      return [node.subject, ...node.operands];
    case 'list':
      return node.items;
    case 'object':
      return node.entries.flat();
    case 'lookup':
      return [node.key];
    case 'whole':
      return [node.otherwise];
    case 'member':
      return [node.target, node.key];
    case 'call':
      return node.args;
    case 'arithmetic':
      return [node.left, node.right];
    case 'negative':
    case 'not':
      return [node.operand];
    case 'logic':
      return node.operands;
    case 'choice':
      return [node.condition, node.whenTrue, node.whenFalse];
  }
}

/** The lookups that `a.b[c]` is a chain of: `a.b[c]`, `a.b` and `a`, but not `c`. */
export function chainOf(node: Expression): Expression[] {
  if (node.kind === 'member') return [node, ...chainOf(node.target)];
  return node.kind === 'whole' ? [node, ...chainOf(node.otherwise)] : [node];
}

/** The text of a string that holds no `{{ }}`. */
export function constantText(node: Expression | undefined): string | undefined {
  return node?.kind === 'literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The text of a template that holds no `{{ }}`. */
export function fixedText({ parts }: Template): string | undefined {
  return parts.length === 1 && typeof parts[0] === 'string' ? parts[0] : undefined;
}

export function isRaw(node: Expression): boolean {
  return node.kind === 'call' && node.name === 'raw';
}

/** The expression of a template that is one `{{ }}` and nothing else. */
export function loneExpression(parts: readonly Part[]): Expression | undefined {
  const [first] = parts;
  return parts.length === 1 && typeof first !== 'string' ? first : undefined;
}

export function isVariableOnly({ name, otherwise, orSubject }: NodeOf<'whole'>): boolean {
  return otherwise.kind === 'name' && name !== 'baseUrl' && !orSubject;
}
