import { Fault } from '../../source/fault.js';
import { count, describe, firstFew } from '../describe.js';
import { ExpressionError } from '../errors.js';
import type { Item, Items } from '../items.js';
import type { Test } from '../syntax/tree.js';
import type { Finding } from './test.js';

/** An item that the test is true of, false of, or cannot be applied to. */
interface Outcome {
  path: string;
  holds: boolean | undefined;
  reason(): string;
}

/** Applies the operator, without the test's `not`, to one item. It throws a `Fault` if the item has the wrong type. */
type ItemTest = (item: Item) => Promise<Finding>;

/** Decides a test that starts with `all`, `any` or `none`. */
export async function quantify(test: Test, items: Items, apply: ItemTest, inverted: boolean): Promise<Finding> {
  const { quantifier, subject } = test;
  const outcomes: Outcome[] = [];
  for (const item of items.present) outcomes.push(await outcomeOf(item, test, apply));
  outcomes.push(...lackingOutcomes(test, items));

  const decisive = outcomes.filter(({ holds }) => holds === (quantifier !== 'all'));
  const undecided = outcomes.filter(({ holds }) => holds === undefined);
  if (quantifier === 'any' && decisive.length > 0) return { holds: true };
  const isVacuous = outcomes.length === 0 && quantifier !== 'none';
  const offenders = quantifier === 'any' ? outcomes : [...decisive, ...undecided];
  if (offenders.length === 0 && !isVacuous) return { holds: true };

  const lines = firstFew(offenders.map((offender) => offender.reason()));
  const summary = `${quantifier === 'any' ? 'None' : offenders.length} of ${count(outcomes.length, 'item')}`;
  const reason = isVacuous
    ? `${subject.text} has no items, and "${quantifier}" needs at least one`
    : [`${summary} ${quantifier === 'any' ? 'passed' : 'failed'}:`, ...lines].join('\n');
  // What could not be tested must not become a pass through a `not` around it.
  const isUnproven = decisive.length === 0 && (undecided.length > 0 || quantifier === 'all');
  if (inverted && isUnproven) throw new ExpressionError(reason, subject);
  return { holds: false, reason, offendingPaths: offenders.map(({ path }) => path) };
}

async function outcomeOf(item: Item, { negated, operator }: Test, apply: ItemTest): Promise<Outcome> {
  const { path, value } = item;
  try {
    const { holds, reason } = await apply(item);
    return {
      path,
      holds: holds !== negated,
      reason: () => reason ?? `${path} ${operator === 'exists' ? 'exists' : `is ${describe(value)}`}`,
    };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const { message } = error;
    return { path, holds: undefined, reason: () => (message.startsWith(path) ? message : `${path}: ${message}`) };
  }
}

/** An item without the field is no match for `any` or `none`. If no item has the field, its name may be misspelt. */
function lackingOutcomes({ operator, negated, quantifier }: Test, { present, lacking }: Items): Outcome[] {
  const isNoMatch = quantifier !== 'all' && present.length > 0;
  return lacking.map(({ path, message, hint, isFutile }) => ({
    path,
    holds: operator === 'exists' ? (isFutile ? undefined : negated) : isNoMatch ? false : undefined,
    reason: () => `${path} lacks the field: ${message}${hint ? `. ${hint}` : ''}`,
  }));
}
