import { childrenOf, constantText, loneExpression, type Expression, type Test } from '../../expression/syntax/tree.js';
import { locate } from '../../source/source-file.js';
import type { Reader } from '../shapes/shape.js';
import type { Checks } from '../steps/checks.js';

type Reason = [why: string, hint: string];

/** The expression that each variable of the step is extracted from. */
type Extracted = ReadonlyMap<string, Expression>;

const ALWAYS_THERE = ['status', 'body', 'duration', 'size', 'url'];
const CHANGING_FUNCTIONS = ['uuid', 'randomInt', 'randomString', 'now', 'timestamp'];

/** Warns of each assertion whose text shows that it passes whatever the answer is. */
export function warnOfAlwaysTrue(
  { extract = [], assert = [] }: Checks,
  subjects: readonly string[],
  reader: Reader,
): void {
  const extracted = new Map(extract.map(({ name, value }) => [name.text, value.from.parsed]));
  for (const { condition } of assert) {
    const [why, hint] = reasonFor(condition.parsed, extracted, subjects) ?? [];
    if (why)
      reader.diagnostics.push({ ...locate(condition.at), message: `This check cannot fail: ${why}`, hint, warn: true });
  }
}

function reasonFor(node: Expression, extracted: Extracted, subjects: readonly string[]): Reason | undefined {
  if (node.kind === 'test')
    return node.negated && node.operator !== 'is'
      ? slashedPattern(node)
      : (selfComparison(node, extracted) ?? emptyClaim(node, subjects));
  if (node.kind !== 'logic') return undefined;
  const own = node.operator === 'or' ? eitherDiffers(node.operands) : undefined;
  return own ?? node.operands.map((operand) => reasonFor(operand, extracted, subjects)).find(Boolean);
}

/** As in JavaScript's `/^a/`. The slashes are then part of the pattern, and no text has one outside an anchor. */
const ANCHORED_IN_SLASHES = /^\/(\^[^|]*|[^|]*[^|\\]\$)\/[gimsu]*$/;

function slashedPattern({ operator, operands: [operand] }: Test): Reason | undefined {
  const pattern = operator === 'matches' && operand ? constantText(operand) : undefined;
  if (pattern === undefined || !ANCHORED_IN_SLASHES.test(pattern)) return undefined;
  return [
    'the slashes are part of the pattern, so it matches nothing',
    'Leave them out. To ignore case, start with (?i).',
  ];
}

function selfComparison(
  { operator, subject, operands: [operand], quantifier }: Test,
  extracted: Extracted,
): Reason | undefined {
  if (!operand || quantifier || !/^(?:[=<>]=|contains|startsWith|endsWith|like)$/.test(operator)) return undefined;
  for (const [side, other] of [
    [subject, operand],
    [operand, subject],
  ] as const) {
    const name = variableIn(side);
    if (name !== undefined && isSameSource(extracted.get(name), other) && !changes(other)) {
      const hint = `"extract" runs before "assert". To compare with an earlier ${name}, extract under another name.`;
      return [`"${name}" is extracted from ${other.text} in this very step`, hint];
    }
  }
  const isSame = subject.kind === 'path' && operand.kind === 'path' && subject.text === operand.text;
  return isSame ? [`it compares ${subject.text} with itself`, 'Compare it with the value that you expect.'] : undefined;
}

/** `$.id` is `$["id"]`, and the names of headers ignore case. */
function isSameSource(a: Expression | undefined, b: Expression): boolean {
  const spelling = (node: Expression): string =>
    node.kind === 'path' && node.keys?.every((key) => typeof key !== 'object')
      ? JSON.stringify(['$', ...node.keys])
      : node.text.replace(/^headers\.[\w-]+$/, (text) => text.toLowerCase());
  return a !== undefined && spelling(a) === spelling(b);
}

function variableIn(node: Expression): string | undefined {
  if (node.kind === 'name' || node.kind === 'whole') return node.name;
  if (node.kind === 'lookup' && node.table === 'vars') return constantText(node.key);
  const lone = node.kind === 'template' ? loneExpression(node.parts) : undefined;
  return lone && variableIn(lone);
}

function changes(node: Expression): boolean {
  return (node.kind === 'call' && CHANGING_FUNCTIONS.includes(node.name)) || childrenOf(node).some(changes);
}

function emptyClaim(
  { operator, negated, subject, operands: [operand] }: Test,
  subjects: readonly string[],
): Reason | undefined {
  const written = operand?.kind === 'literal' ? operand.value : undefined;
  const isSubject = subject.kind === 'name' && ALWAYS_THERE.includes(subject.name) && subjects.includes(subject.name);
  const deniesNull = (operator === '!=' && written === null) || (operator === 'is' && negated && written === 'null');
  if (isSubject && (operator === 'exists' || deniesNull))
    return [`there is always a ${subject.text}`, 'Test its value, as in: body is not empty'];
  // A list can lack the item "", so `contains` counts only on what is known to be text.
  const searchesText = /^(?:startsWith|endsWith|matches)$/.test(operator) || (operator === 'contains' && isSubject);
  if (searchesText && written === '') return ['every text holds the empty text', 'Write the text that you expect.'];
  const isLength =
    subject.kind === 'call' && subject.name === 'length' && subject.args[0]?.kind === 'path' && !subject.args[0].keys;
  if (isLength && operator === '>=' && written === 0)
    return ['a count is never below 0', 'For at least one match, write > 0.'];
  return undefined;
}

/** `status != 404 or status != 500` holds for every status. */
function eitherDiffers(operands: Expression[]): Reason | undefined {
  const denied = new Map<string, string>();
  for (const node of operands) {
    if (node.kind !== 'test' || node.operator !== '!=' || node.quantifier || node.operands[0]?.kind !== 'literal')
      continue;
    const { text } = node.subject;
    const value = node.operands[0].text;
    const earlier = denied.get(text) ?? value;
    if (earlier !== value)
      return [`${text} always differs from one of the two`, `Write ${text} not in [${earlier}, ${value}]`];
    denied.set(text, value);
  }
  return undefined;
}
