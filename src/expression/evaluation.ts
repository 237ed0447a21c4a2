import { Fault } from '../source/fault.js';
import { calculate, negate } from './arithmetic.js';
import { describe } from './describe.js';
import { ExpressionError, MissingValue, NotEvaluated, placed } from './errors.js';
import { forDocument, type Escape } from './escape.js';
import { callFunction } from './functions/call.js';
import { FUNCTIONS } from './functions/table.js';
import { textOf } from './json.js';
import { readLookup, readName, readWhole } from './lookup.js';
import { readMember } from './member.js';
import { numericOf, type Numeric } from './number.js';
import { runTest, type Finding } from './operators/test.js';
import { readPath } from './path.js';
import type { Scope } from './scope.js';
import { childrenOf, isRaw, loneExpression, type Expression, type NodeOf, type Part } from './syntax/tree.js';
import { decodable, hasReplacement, isBinary, isUndecodable, markUndecodable } from './undecodable.js';
import type { Value } from './value.js';

/** One evaluation of an expression. It remembers the value of each part, so that a failure can be explained. */
export class Evaluation {
  readonly values = new Map<Expression, Value>();
  readonly findings = new Map<Expression, Finding>();

  constructor(readonly scope: Scope) {}

  /** `inverted` is true under an odd number of `not`, where a false answer makes the assertion pass. */
  async value(node: Expression, inverted = false): Promise<Value> {
    try {
      const value = await this.#compute(node, inverted);
      this.values.set(node, value);
      if (hasReplacement(value) && this.#readsUndecodable(node)) markUndecodable(value);
      return value;
    } catch (error) {
      throw placed(error, node);
    }
  }

  async each(nodes: readonly Expression[]): Promise<Value[]> {
    const values: Value[] = [];
    for (const node of nodes) values.push(await this.value(node));
    return values;
  }

  async condition(node: Expression, inverted = false): Promise<boolean> {
    const value = await this.value(node, inverted);
    if (typeof value === 'boolean') return value;
    // Variables from the command line, the environment and CSV files are text.
    if (node.kind !== 'path' && typeof value === 'string' && /^(true|false)$/i.test(value)) return /^t/i.test(value);
    const hint = 'Compare it with something, or add "exists" or "is not empty".';
    throw new ExpressionError(`${node.text} is ${describe(value)}, not true or false`, node, hint).showing(value);
  }

  /** Text in which each `{{ }}` is escaped, unless it is `raw(...)`. */
  async fill(parts: readonly Part[], escape: Escape = textOf): Promise<string> {
    let text = '';
    let written = '';
    for (const part of parts) {
      if (typeof part === 'string') {
        written += part;
        text += part;
        continue;
      }
      const value = await this.value(part);
      try {
        decodable(value, part.text);
        text += isRaw(part) ? textOf(value) : escape(value, written);
      } catch (error) {
        throw placed(error, part);
      }
    }
    return text;
  }

  /** The value of a node that is source code of another language when it is written as a string. */
  async source(node: Expression, escape: Escape): Promise<Value> {
    if (node.kind !== 'template' || (node.keepsType && escape === forDocument && loneExpression(node.parts)))
      return this.value(node);
    const text = await this.fill(node.parts, escape);
    this.values.set(node, text);
    return text;
  }

  #readsUndecodable(node: Expression): boolean {
    const readsBody =
      node.kind === 'path' ||
      (node.kind === 'name' && node.name === 'body') ||
      (node.kind === 'call' && FUNCTIONS[node.name]?.reads === 'content');
    if (readsBody && isBinary(this.scope.subjects?.content)) return true;
    return childrenOf(node).some((child) => isUndecodable(this.values.get(child)));
  }

  #compute(node: Expression, inverted: boolean): Value | Promise<Value> {
    switch (node.kind) {
      case 'literal':
        return node.value;
      case 'template': {
        const lone = node.keepsType ? loneExpression(node.parts) : undefined;
        return lone ? this.value(lone) : this.fill(node.parts);
      }
      case 'list':
        return this.each(node.items);
      case 'object':
        return this.#object(node);
      case 'name':
        return readName(node, this.scope);
      case 'whole':
        return readWhole(node, this);
      case 'lookup':
        return readLookup(node, this);
      case 'member':
        return readMember(node, this);
      case 'path':
        return readPath(node, this);
      case 'call':
        return callFunction(node, this);
      case 'test':
        return runTest(node, this, inverted);
      case 'arithmetic':
        return this.#arithmetic(node);
      case 'negative':
        return this.#number(node.operand).then(negate);
      case 'not':
        return this.condition(node.operand, !inverted).then((holds) => !holds);
      case 'logic':
        return this.#logic(node, inverted);
      case 'choice':
        return this.condition(node.condition, true).then((holds) =>
          this.value(holds ? node.whenTrue : node.whenFalse, inverted),
        );
    }
  }

  async #object({ entries }: NodeOf<'object'>): Promise<Value> {
    const members = new Map<string, Value>();
    for (const [key, value] of entries) {
      const name = textOf(await this.value(key));
      if (members.has(name)) throw new Fault(`The member "${name}" is given twice`);
      members.set(name, await this.value(value));
    }
    return Object.fromEntries(members);
  }

  async #arithmetic({ operator, left, right }: NodeOf<'arithmetic'>): Promise<Value> {
    const hint = operator === '+' ? 'To join texts, write "{{a}}{{b}}".' : undefined;
    return calculate(operator, await this.#number(left, hint), await this.#number(right, hint));
  }

  async #number(node: Expression, hintForText?: string): Promise<Numeric> {
    const value = await this.value(node);
    const number = numericOf(value);
    if (number !== undefined) return number;
    const hint = typeof value === 'string' ? hintForText : undefined;
    throw new ExpressionError(`${node.text} is ${describe(value)}, not a number`, node, hint);
  }

  async #logic({ operator, operands }: NodeOf<'logic'>, inverted: boolean): Promise<boolean> {
    const decisive = operator === 'or';
    let unknown: NotEvaluated | undefined;
    for (const operand of operands) {
      try {
        if ((await this.condition(operand, inverted)) === decisive) return decisive;
      } catch (error) {
        // A baseline without history must not hide what the other operands decide.
        if (error instanceof NotEvaluated) {
          unknown = error;
          continue;
        }
        if (error instanceof MissingValue && decisive)
          error.details.hint ??= 'If it may be missing, test "exists" first, or use default(value, fallback).';
        throw error;
      }
    }
    if (unknown) throw unknown;
    return !decisive;
  }
}
