import type { DataNode } from '../../data/data-node.js';
import { numberIn } from '../draft/placeholders.js';
import { Code, code, text, type Text } from '../draft/text.js';
import { addCheck, addExtraction, leaveStatusToAssertions } from '../monitors/checks.js';
import { sourceOf, type StepReader } from './sources.js';

const NUMERIC_SOURCE = /^(ResponseStatusCode|(Cumulative)?Duration|ContentLengthCalculated)$/;
const TEXT_SOURCE = /^(ResponseStatusDescription|ResponseBodyText|ResponseHeader|Cookie)$/;

/** What a flow demands of every step anyway, with the value that says so. */
const IMPLIED = new Map([
  ['ResponseCompleted', true],
  ['VariablesResolved', true],
  ['ResponseHasException', false],
]);

const ORDERS = new Map([
  ['LessThan', '<'],
  ['LessThanOrEqual', '<='],
  ['GreaterThan', '>'],
  ['GreaterThanOrEqual', '>='],
]);

const TESTS = new Map([
  ['IsEmpty', '== ""'],
  ['IsNotEmpty', 'not in ["", null]'],
  ['IsNull', 'is null'],
  ['IsNotNull', 'is not null'],
  ['Exists', 'exists'],
  ['DoesNotExist', 'not exists'],
]);

export function addVariables(variables: DataNode, reader: StepReader): void {
  for (const rule of variables.items) addExtraction(reader.step, rule, rule.get('Name').text, sourceOf(rule, reader));
}

export function addAssertions(assertions: DataNode, reader: StepReader): void {
  const { step, read } = reader;
  for (const rule of assertions.items) {
    const [source, comparison] = [rule.get('Source').text, rule.get('Comparison').text];
    const target = rule.get('TargetValue');
    if (comparison === 'ShouldBeIgnored') {
      if (source === 'ResponseStatusCode') step.keys.allowErrorStatus = true;
      else if (IMPLIED.has(source)) step.note(rule, `"${source}" cannot be ignored: a request that breaks off fails`);
    } else if (comparison !== 'Equal' || !IMPLIED.has(source) || IMPLIED.get(source) !== target.flag) {
      const subject = sourceOf(rule, reader);
      addCheck(
        step,
        rule,
        subject && compare(subject, source, comparison, read(target)),
        `The assertion "${source} ${comparison}"`,
      );
    }
    // To expect a redirect is how a monitor asks not to follow it.
    const expectsRedirect =
      source === 'ResponseStatusCode' && comparison === 'Equal' && /^30[12378]$/.test(target.text);
    if (expectsRedirect) step.keys.followRedirects = false;
  }
  leaveStatusToAssertions(step);
}

function compare(subject: Code, source: string, comparison: string, target: Text): Code | undefined {
  const test = TESTS.get(comparison);
  if (test) return code`${subject} ${new Code([test])}`;
  const asText = TEXT_SOURCE.test(source) ? subject : code`string(${subject})`;
  if (comparison === 'ContainsText') return code`${asText} contains ${target}`;
  if (comparison === 'DoesNotContainText') return code`${asText} not contains ${target}`;
  const order = ORDERS.get(comparison);
  const number = numberIn(target);
  const asNumber = source === 'ResponseBodyJson' ? code`number(${subject})` : subject;
  if (order) return number && code`${asNumber} ${new Code([order])} ${number}`;
  if (comparison !== 'Equal' && comparison !== 'DoesNotEqual') return undefined;
  const operator = new Code([comparison === 'Equal' ? '==' : '!=']);
  if (number && NUMERIC_SOURCE.test(source)) return code`${subject} ${operator} ${number}`;
  // Uptrends compares as text, and ignores case.
  const { constant } = target;
  if (constant === undefined) return code`lower(${asText}) ${operator} lower(${target.operand})`;
  const hasCase = constant.toLowerCase() !== constant.toUpperCase();
  return code`${hasCase ? code`lower(${asText})` : asText} ${operator} ${text(constant.toLowerCase())}`;
}
