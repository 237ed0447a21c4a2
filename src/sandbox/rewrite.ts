import { parse, type AnyNode, type Function as FunctionNode, type Node } from 'acorn';
import { ancestor } from 'acorn-walk';
import { HOOKS } from './calls.js';

export interface Edit {
  offset: number;
  text: string;
  /** How many characters `text` replaces. */
  replaces: number;
}

const ARITHMETIC = /^([-+*/%&|^]|\*\*|<<|>>>?)$/;

/** The words of Chai that only lead up to a matcher. */
const LINKS = new Set(
  `to be been is that which and has have with at of same but does still also not deep nested own ordered any all`.split(
    ' ',
  ),
);

/** The matchers that do nothing unless they are called. */
const METHODS = new Set(
  `a an equal equals eq eql eqls include includes contain contains above below least most within match property keys
   members length lengthOf string oneOf status header jsonBody jsonSchema`.split(/\s+/),
);

/**
 * Edits, in order, for what QuickJS cannot tell us: the rejection of an async function that nobody awaits,
 * the line that threw something other than an Error, the digits of a long number, and a check whose result is not
 * used. None holds a line break.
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
    const callee = calleeOf(ancestors.at(-2) as AnyNode);
    // An arrow function that is handed to `test` or `forEach` returns its `expect` to nobody.
    if (callee === 'test' || callee === 'forEach') noteIfIdle(node.body);
    if (callee === 'test') settleVerdict(node.body);
    if (!node.async || node.generator) return;
    const parent = ancestors.at(-2) as Node & { method?: boolean; value?: Node };
    const isMethod = parent.value === node && (parent.type === 'MethodDefinition' || parent.method);
    edits.push({ offset: code.indexOf('async', isMethod ? parent.start : node.start), text: '     ', replaces: 5 });
    const { start, end, type } = node.body;
    if (type === 'BlockStatement') surround(start + 1, end - 1, `return ${HOOKS.async}(async()=>{`, '})');
    else surround(start, end, `${HOOKS.async}(async()=>(`, '))');
  };

  const noteIfIdle = (node: AnyNode, kind = lacksMatcher(node) ? 'expect' : undefined): void => {
    if (kind) surround(node.start, node.end, `${HOOKS.unused}("${kind}",`, ')');
  };

  // A test fails if it returns false. An assignment is no verdict, and a field that is read for nothing else is one.
  const settleVerdict = (body: AnyNode): void => {
    const bare = body.type === 'ParenthesizedExpression' ? body.expression : body;
    if (bare.type === 'AssignmentExpression') surround(body.start, body.end, '((', ')||void 0)');
    else if (readsField(bare)) surround(body.start, body.end, '((', ')??false)');
  };
  // After `tv4.validate(a, b)` the answer is also in `tv4.error` and `tv4.valid`.
  const readsTv4Later = /\btv4\s*\.\s*(?:error|valid|missing)\b/.test(code);

  const tree = parse(code, {
    ecmaVersion: 'latest',
    preserveParens: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
  });
  ancestor(tree, {
    Function: watch,
    ExpressionStatement({ expression }) {
      if (!readsTv4Later && validates(expression)) return noteIfIdle(expression, 'validation');
      noteIfIdle(expression, isComparison(expression) || onlyCompares(expression) ? 'comparison' : undefined);
    },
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

function nameOf(node: AnyNode): string {
  return node.type === 'Identifier' ? node.name : '';
}

function isComparison(node: AnyNode): boolean {
  return node.type === 'BinaryExpression' && /^(?:[=!]==?|[<>]=?)$/.test(node.operator);
}

/** Whether this is `expect(a)`, `a.should` or `pm.response.to`, followed by nothing that asserts. */
function lacksMatcher(node: AnyNode): boolean {
  if (node.type === 'CallExpression') {
    const { callee } = node;
    if (callee.type !== 'MemberExpression') return nameOf(callee) === 'expect';
    return nameOf(callee.property) === 'expect' && ['pm', 'ut', 'chai'].includes(nameOf(callee.object));
  }
  if (node.type !== 'MemberExpression' || node.computed) return false;
  const word = nameOf(node.property);
  const isOnResponse = node.object.type === 'MemberExpression' && nameOf(node.object.property) === 'response';
  if (word === 'should' || (word === 'to' && isOnResponse)) return true;
  if (nameOf(node.object) === 'assert') return true;
  return METHODS.has(word) ? continuesExpect(node.object) : LINKS.has(word) && lacksMatcher(node.object);
}

/** Whether this is a chain that starts with `expect(a)` or its kin, whatever matchers follow. */
function continuesExpect(node: AnyNode): boolean {
  if (lacksMatcher(node)) return true;
  if (node.type === 'CallExpression')
    return node.callee.type === 'MemberExpression' && continuesExpect(node.callee.object);
  return node.type === 'MemberExpression' && continuesExpect(node.object);
}

/** Whether this is a call such as `list.every((item) => item.id > 0)`, which does nothing but compare. */
function onlyCompares(node: AnyNode): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  const [callback] = node.arguments;
  if (!['every', 'some', 'forEach'].includes(nameOf(node.callee.property))) return false;
  if (callback?.type !== 'ArrowFunctionExpression' || callback.body.type !== 'BinaryExpression') return false;
  const { body } = callback;
  return isComparison(body) && isPlain(body.left) && isPlain(body.right);
}

/** A call or an assignment within the comparison may be the purpose of the statement. */
function isPlain(node: AnyNode): boolean {
  return node.type === 'MemberExpression'
    ? isPlain(node.object)
    : node.type === 'Identifier' || node.type === 'Literal';
}

function calleeOf(node: AnyNode): string {
  if (node.type !== 'CallExpression') return '';
  const { callee } = node;
  return nameOf(callee.type === 'MemberExpression' ? callee.property : callee);
}

function validates(node: AnyNode): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  return nameOf(node.callee.object) === 'tv4' && /^validate(?:Result|Multiple)?$/.test(nameOf(node.callee.property));
}

/** Whether this is `response.json().id` or `body.user?.name`, as opposed to a matcher, which asserts when it is read. */
function readsField(node: AnyNode): boolean {
  if (node.type === 'ChainExpression') return readsField(node.expression);
  if (node.type !== 'MemberExpression' || /^(?:to|should)$/.test(nameOf(node.property))) return false;
  const { object } = node;
  return object.type === 'Identifier' || calleeOf(object) === 'json' || readsField(object);
}
