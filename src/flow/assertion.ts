import { toJson } from '../expression/json.js';
import { OPERATOR_KEYS, parseLongForm } from '../expression/long-form.js';
import { verifyOperand } from '../expression/verify.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import { listOf } from './shapes/collections.js';
import { object, optional, required, type Field } from './shapes/object.js';
import { boolean } from './shapes/scalars.js';
import { either, refine, type Reader, type Shape } from './shapes/shape.js';
import { asExpression, expression, template, value } from './shapes/templates.js';
import { Written, type WrittenExpression, type WrittenTemplate, type WrittenValue } from './written.js';
import { dataOf, entryOf, type Node } from '../data/yaml/node.js';
import { quoteLine, quotingHint } from '../data/yaml/quoting.js';

export interface Assertion {
  text: string;
  condition: WrittenExpression;
  /** The pieces that `condition` was put together from, each at its own place. */
  parts?: [WrittenExpression, WrittenValue];
  warn?: boolean;
  message?: WrittenTemplate;
}

const operatorFields: Record<string, Field<WrittenValue, false>> = Object.fromEntries(
  Object.entries(OPERATOR_KEYS).map(([key, description]) => [key, optional(value, description)]),
);

const longFields = object('an assertion', {
  that: required(expression, 'The whole condition, or the value that another key tests.'),
  ...operatorFields,
  warn: optional(boolean, 'Report a failure, but do not fail the step.'),
  message: optional(template, 'Shown when the assertion fails.'),
});

/** Each operator key is an assertion of its own. */
function readLongForm(node: Node, reader: Reader, key: string): Assertion[] {
  refuseSplitText(node);
  const { that, warn, message, ...operands } = longFields.read(node, reader, key);
  if (!that) return [];
  const tests = Object.entries(operands as Record<string, WrittenValue | undefined>);
  if (tests.length === 0) return [{ text: that.at.text.trim(), condition: that, warn, message }];
  return tests.flatMap(([operator, operand]): Assertion[] => {
    const entry = entryOf(node, operator);
    if (!entry || operand === undefined) return [];
    const condition = new Written(parseLongForm(that.parsed, operator, asExpression(operand)), that.at);
    reader.later(entry.key, async () => {
      for (const fault of await verifyOperand(condition.parsed))
        reader.report(entry.key, fault.message, fault.details.hint);
    });
    const text = `${that.at.text.trim()} ${operator} ${toJson(dataOf(entry.value))}`;
    return [{ text, condition, parts: [that, operand], warn, message }];
  });
}

/** `- body contains "a: b"` reaches us as a map whose one key is `body contains "a`. */
function refuseSplitText(node: Node): void {
  const first = node.kind === 'map' ? node.entries[0]?.key : undefined;
  if (!first || entryOf(node, 'that')) return;
  const location = locate(node);
  if (/^(status|duration|\$[\w$.[\]-]+)$/.test(first.text))
    throw new Fault('An assertion is a condition, not a key and a value', {
      ...location,
      hint: `Write ${first.text} == VALUE`,
    });
  if (/^[\w-]+$/.test(first.text)) return;
  const quoted = quoteLine(location.source ?? '');
  throw new Fault('YAML takes this assertion apart at ": "', { ...location, hint: quoted && quotingHint(quoted) });
}

const assertion = either<Assertion[]>({
  scalar: refine(expression, (condition) => [{ text: condition.at.text.trim(), condition }]),
  map: { schema: longFields.schema, read: readLongForm },
});

export const assertions: Shape<Assertion[]> = refine(listOf(assertion), (lists) => lists.flat());
