import { Fault } from '../../source/fault.js';
import { listOf } from '../shapes/collections.js';
import { object, optional, type Values } from '../shapes/object.js';
import { boolean, duration, integer, number, scalar, skip, text } from '../shapes/scalars.js';
import { either, refine } from '../shapes/shape.js';
import { expression, template, value } from '../shapes/templates.js';
import type { WrittenExpression, WrittenValue } from '../written.js';

const retryFields = {
  attempts: optional(integer(1), 'How many attempts in all.'),
  timeout: optional(duration, 'How long to keep trying. With "attempts" as well, whichever runs out first ends it.'),
  every: optional(duration, 'The pause between attempts; 1s by default.'),
  backoff: optional(number(1), 'What each pause is multiplied by; 1 by default.'),
  stopIf: optional(expression, 'Fail at once when this is true of the response, as in $.state == "failed".'),
};

export type Retry = Values<typeof retryFields>;

const retryMap = refine(object('"retry"', retryFields), (values) => {
  if ('attempts' in values || 'timeout' in values) return values;
  throw new Fault('"retry" needs "attempts" or "timeout"', { hint: 'Say when to give up, as in "timeout: 2m".' });
});
retryMap.schema = {
  ...retryMap.schema,
  type: 'object',
  anyOf: [{ required: ['attempts'] }, { required: ['timeout'] }],
};

const retry = either<Retry>({
  scalar: refine(integer(1), (attempts) => ({ attempts })),
  map: retryMap,
});

const items = either<WrittenExpression | WrittenValue[]>({ scalar: expression, list: listOf(value) });

/** The keys that any step may have. */
export const controlFields = {
  name: optional(template, 'What reports call the step.'),
  description: optional(text, 'A note for readers of the file.'),
  service: optional(scalar, 'Which of the config\'s "services" gives the base URL here.'),
  if: optional(expression, 'Run the step only when this is true.'),
  skip: optional(skip, 'true or a reason: do not run the step.'),
  continueOnFailure: optional(boolean, 'Run the later steps after a failure. The flow still fails.'),
  safe: optional(boolean, 'The step changes nothing, as a login does, so a comparison may send it to the reference.'),
  retry: optional(
    retry,
    'Repeat the step until it passes: a number of attempts, or { timeout, attempts, every, backoff, stopIf }.',
  ),
  forEach: optional(items, 'Run the step for each item of this list.'),
  as: optional(text, 'The variable that holds the item of "forEach"; item by default.'),
  while: optional(expression, 'Repeat the step while this is true.'),
  limit: optional(integer(1), 'The most rounds of "while"; 100 by default. Needing more fails the step.'),
};

export type Controls = Values<typeof controlFields>;
