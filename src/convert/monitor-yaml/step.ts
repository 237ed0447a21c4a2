import type { DataNode } from '../../data/data-node.js';
import { DURATION_PATTERN } from '../../source/duration.js';
import { DraftStep } from '../draft/step.js';
import { Code, code, joined, Text } from '../draft/text.js';
import { noteLeftovers } from '../monitors/leftovers.js';
import type { Subject } from '../monitors/path.js';
import { durationOf, requestIn } from '../monitors/request.js';
import { readSentence } from '../monitors/sentence.js';
import type { Read } from '../monitors/templates.js';
import { setBody } from './body.js';
import { addChecks } from './checks.js';

/** A bare timeout below this is in seconds. */
const LEAST_MILLISECONDS = 300;

export function stepOf(node: DataNode, read: Read): DraftStep {
  const request = node.get('request');
  const step = new DraftStep(request.has('url') ? request.get('url') : node, node.get('name').text);
  step.description = node.get('description').text;
  const condition = node.get('condition');
  if (condition.filled) step.control.if = conditionOf(condition.text, read);
  if (condition.filled && !step.control.if) step.lose(condition, 'Its condition cannot be read');
  if (node.get('continue_on_failure').flag) step.control.continueOnFailure = true;
  if (!request.get('url').filled) {
    step.lose(node, 'It has no request with a URL');
    return step;
  }
  step.request = requestIn(request, read);
  setBody(step, step.request, request.get('body'), read);
  step.keys.timeout = timeoutOf((request.has('timeout') ? request : node).get('timeout'));
  addChecks(step, node, read);
  noteLeftovers(step, node, 'name description request extract assertions condition continue_on_failure timeout');
  noteLeftovers(step, request, 'url method headers body timeout');
  return step;
}

function timeoutOf({ text, number = 0 }: DataNode): string | undefined {
  return DURATION_PATTERN.test(text) ? text : durationOf(number < LEAST_MILLISECONDS ? number * 1000 : number);
}

/** Comparisons of variables, with `&&` and `||` between them. */
function conditionOf(written: string, read: Read): Code | undefined {
  const subjectOf = (name: string): Subject | undefined => {
    const { operand } = read(name.replace(/^(["'])(.*)\1$/, '$2'));
    return operand instanceof Text ? undefined : { value: new Code([operand]) };
  };
  const parts = written.split(/(&&|\|\||(?<= )(?:and|or)(?= [^"']*\{\{))/).map((part, index) => {
    if (index % 2 === 1) return /&&|and/.test(part) ? code`and` : code`or`;
    const lone = subjectOf(part.trim());
    return lone ? code`${lone.value} == true` : readSentence(part.trim(), subjectOf, read);
  });
  return parts.every((part) => part !== undefined) ? joined(parts, ' ') : undefined;
}
