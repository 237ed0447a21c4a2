import { cached } from '../source/cached.js';
import { FUNCTIONS } from './functions/table.js';
import { schemaFileIn } from './operators/schema.js';
import { chainOf, childrenOf, constantText, isVariableOnly, type Expression } from './syntax/tree.js';

/** A variable, subject or other outside value that an expression reads. */
export interface Reference {
  /** `name` is a bare name, so a subject or a variable. `variable` is `vars.x` or a lone `{{x}}`. */
  kind: 'name' | 'variable' | 'secret' | 'env' | 'baseUrl' | 'content' | 'headers' | 'schemaFile';
  name: string;
  offset: number;
  length: number;
  /** The reference is inside `exists` or `default`, so it may be missing. */
  optional: boolean;
  /**
   * The whole text of an enclosing `{{a}}` or `{{a.b}}`. A variable of this name is tried first, and a subject last.
   */
  whole?: string;
}

const TABLE_KINDS = { vars: 'variable', secrets: 'secret', env: 'env', headers: 'headers' } as const;

const known = new WeakMap<Expression, readonly Reference[]>();

export function references(expression: Expression): readonly Reference[] {
  return cached(known, expression, () => findReferences(expression));
}

function findReferences(expression: Expression): Reference[] {
  const found: Reference[] = [];
  const probed = new Set<Expression>();
  const visit = (node: Expression, inDefault: boolean, whole?: string): void => {
    const { offset, length } = node;
    const optional = inDefault || probed.has(node);
    if (node.kind === 'whole' && isVariableOnly(node)) {
      found.push({ kind: 'variable', name: node.name, offset, length, optional });
      return;
    }
    const read = readBy(node, whole);
    if (read) found.push({ kind: read[0], name: read[1], offset, length, optional, whole });
    if (node.kind === 'test' && node.operator === 'exists') for (const link of chainOf(node.subject)) probed.add(link);
    childrenOf(node).forEach((child, index) => {
      const isDefaulted = node.kind === 'call' && node.name === 'default' && index === 0;
      visit(child, inDefault || isDefaulted, node.kind === 'whole' ? node.name : whole);
    });
  };
  visit(expression, false);
  return found;
}

function readBy(node: Expression, whole: string | undefined): [Reference['kind'], string] | undefined {
  if (node.kind === 'path') return ['content', '$'];
  if (node.kind === 'name') {
    if (node.name === 'baseUrl') return ['baseUrl', node.name];
    return [node.name === whole ? 'variable' : 'name', node.name];
  }
  if (node.kind === 'lookup') {
    const name = constantText(node.key) ?? (node.table === 'headers' ? '' : undefined);
    return name === undefined ? undefined : [TABLE_KINDS[node.table], name];
  }
  if (node.kind === 'call') {
    const reads = FUNCTIONS[node.name]?.reads;
    return reads && [reads, node.name];
  }
  const operand = node.kind === 'test' && node.operator === 'schema' ? constantText(node.operands[0]) : undefined;
  const schemaFile = operand && schemaFileIn(operand);
  return schemaFile ? ['schemaFile', schemaFile] : undefined;
}
