import type { DataNode } from '../../data/data-node.js';
import { header } from '../draft/subjects.js';
import { DraftStep } from '../draft/step.js';
import { Code, code, text, unescapedUrl, Variable } from '../draft/text.js';
import { addCheck, addExtraction, leaveStatusToAssertions } from '../monitors/checks.js';
import { compare, operatorNamed } from '../monitors/comparisons.js';
import { noteLeftovers } from '../monitors/leftovers.js';
import { firstOf, pathSubject, type Subject } from '../monitors/path.js';
import { durationOf, pairsIn, requestIn, setPlainBody } from '../monitors/request.js';
import { readSentence } from '../monitors/sentence.js';
import type { Read } from '../monitors/templates.js';
import { actionsOf } from './interactions.js';

const KEYS = 'id name description type url method headers body interactions timeout_ms extract assertions';

const SUBJECTS: [RegExp, Code][] = [
  [/^status([ _]code)?$/i, code`status`],
  [/^(response[ _]time|duration)(_ms)?$/i, code`duration`],
  [/^(response[ _])?body$/i, code`body`],
];

export function stepOf(node: DataNode, defined: ReadonlySet<string>, read: Read): DraftStep {
  const step = new DraftStep(node.has('url') ? node.get('url') : node, node.get('name').text);
  step.description = node.get('description').text;
  const type = node.get('type').text.toLowerCase() || (node.has('interactions') ? 'browser' : 'http');
  if (type === 'browser') {
    const headers = pairsIn(node.get('headers'), read);
    step.keys.browser = node.get('url').filled ? unescapedUrl(read(node.get('url').text)) : undefined;
    step.keys.headers = headers.list.length > 0 ? headers : undefined;
    step.keys.do = actionsOf(node.get('interactions'), step, read);
  } else if (type === 'http' && node.get('url').filled) {
    step.request = requestIn(node, read);
    setPlainBody(step.request, node.get('body'), read);
  } else {
    step.lose(node, type === 'http' ? 'The request has no URL' : `A step of the type "${type}" has no counterpart`);
    return step;
  }
  step.keys.timeout = durationOf(node.get('timeout_ms').number);

  const subjectOf = (field: string): Subject | undefined => subjectNamed(field.trim(), defined, read);
  for (const variable of node.get('extract').members) {
    const subject = subjectNamed(variable.text, new Set(), read) ?? pathSubject(variable.text, read);
    addExtraction(step, variable, variable.key, subject && firstOf(subject));
  }
  for (const rule of node.get('assertions').oneOrMany) addAssertion(step, rule, subjectOf, read);
  leaveStatusToAssertions(step);
  noteLeftovers(step, node, KEYS);
  return step;
}

function addAssertion(
  step: DraftStep,
  rule: DataNode,
  subjectOf: (field: string) => Subject | undefined,
  read: Read,
): void {
  if (rule.kind === 'scalar') return addCheck(step, rule, readSentence(rule.text, subjectOf, read), 'This assertion');
  const [field, name] = [rule.get('field').text, rule.get('operator').text];
  const [subject, operator] = [subjectOf(field), operatorNamed(name)];
  const that = subject && operator ? compare(subject, operator, rule.get('value').value, read) : undefined;
  addCheck(step, rule, that, `The assertion "${field} ${name}"`, {
    message: rule.get('description').text || undefined,
  });
}

function subjectNamed(field: string, defined: ReadonlySet<string>, read: Read): Subject | undefined {
  const known = SUBJECTS.find(([pattern]) => pattern.test(field))?.[1];
  // A page's text is in a variable, whatever that is called; but `status_code` always means the response's.
  if (defined.has(field) && (!known || !field.includes('_'))) return { value: new Code([new Variable(field)]) };
  if (known) return { value: known };
  if (/^(\$|body[.[])/.test(field)) return pathSubject(field.replace(/^body/, '$'), read);
  const [, name] = /^headers?\.(.+)$/i.exec(field) ?? /^([A-Z]\w*(?:-\w+)+|ETag|Location|Server)$/.exec(field) ?? [];
  if (name) return { value: header(text(name)) };
  const { operand } = read(field);
  return operand instanceof Variable ? { value: new Code([operand]) } : undefined;
}
