import { parse, type Function as FunctionNode, type Node } from 'acorn';
import { ancestor } from 'acorn-walk';
import { HOOKS } from './calls.js';

export interface Edit {
  offset: number;
  text: string;
  /** How many characters `text` replaces. */
  replaces: number;
}

const ARITHMETIC = /^([-+*/%&|^]|\*\*|<<|>>>?)$/;

/**
 * Edits, in order, for what QuickJS cannot tell us: the rejection of an async function that nobody awaits,
 * the line that threw something other than an Error, and the digits of a long number. None holds a line break.
 */
export function editsFor(code: string): Edit[] {
  const edits: Edit[] = [];
  // Inner nodes are visited first, so at the same offset an opening edit is prepended and a closing edit is appended.
  const surround = (start: number, end: number, opening: string, closing: string): void => {
    edits.unshift({ offset: start, text: opening, replaces: 0 });
    edits.push({ offset: end, text: closing, replaces: 0 });
  };

  // `async f() { … }` becomes `f() { return hook(async () => { … }) }`: the caller gets a promise that is watched.
  const watch = (node: FunctionNode, _state: unknown, ancestors: Node[]): void => {
    if (!node.async || node.generator) return;
    const parent = ancestors.at(-2) as Node & { method?: boolean; value?: Node };
    const isMethod = parent.value === node && (parent.type === 'MethodDefinition' || parent.method);
    edits.push({ offset: code.indexOf('async', isMethod ? parent.start : node.start), text: '     ', replaces: 5 });
    const { start, end, type } = node.body;
    if (type === 'BlockStatement') surround(start + 1, end - 1, `return ${HOOKS.async}(async()=>{`, '})');
    else surround(start, end, `${HOOKS.async}(async()=>(`, '))');
  };

  const tree = parse(code, {
    ecmaVersion: 'latest',
    preserveParens: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
  });
  ancestor(tree, {
    Function: watch,
    ThrowStatement({ argument }) {
      if (argument.type !== 'NewExpression') surround(argument.start, argument.end, ` ${HOOKS.thrown}((`, '))');
    },
    Literal(node, _state, ancestors) {
      if (!/^[1-9]\d{15,}$/.test(node.raw ?? '')) return;
      const operatorOf = (depth: number): string => (ancestors.at(-depth) as { operator?: string }).operator ?? '';
      const parent = ancestors.at(-2) as Node;
      const negative = parent.type === 'UnaryExpression' && operatorOf(2) === '-';
      const { start, end } = negative ? parent : node;
      if (!ARITHMETIC.test(operatorOf(negative ? 3 : 2))) surround(start, end, ` ${HOOKS.number}("`, '")');
    },
  });
  return edits.sort((a, b) => a.offset - b.offset);
}
