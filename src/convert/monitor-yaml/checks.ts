import type { DataNode } from '../../data/data-node.js';
import type { DraftStep } from '../draft/step.js';
import { header } from '../draft/subjects.js';
import { code, type Code } from '../draft/text.js';
import { addCheck, addExtraction, leaveStatusToAssertions } from '../monitors/checks.js';
import { compare, operatorNamed } from '../monitors/comparisons.js';
import { firstOf, pathSubject, type Subject } from '../monitors/path.js';
import type { Read } from '../monitors/templates.js';

const SUBJECT_KEYS = /^(type|path|name|header|description|message)$/;

export function addChecks(step: DraftStep, node: DataNode, read: Read): void {
  for (const rule of node.get('extract').oneOrMany)
    addExtraction(step, rule, rule.get('name').text, sourceOf(rule, read));
  for (const rule of node.get('assertions').oneOrMany) {
    const type = rule.get('type').text;
    const subject = subjectOf(type, rule.get('path'), rule.either('name', 'header'), read);
    const message = rule.either('message', 'description').text || undefined;
    const tests = rule.members.filter(({ key }) => !SUBJECT_KEYS.test(key));
    if (tests.length === 0) step.lose(rule, `The assertion "${type}" has no operator`);
    for (const test of tests) {
      const operator = operatorNamed(test.key);
      const that = subject && operator ? compare(subject, operator, test.value, read) : undefined;
      addCheck(step, test, that, `The assertion "${type} ${test.key}"`, { message });
    }
  }
  leaveStatusToAssertions(step);
}

function subjectOf(type: string, path: DataNode, name: DataNode, read: Read): Subject | undefined {
  if (/^status(_code)?$/.test(type)) return { value: code`status` };
  if (type === 'response_time') return { value: code`duration` };
  if (type === 'header') return name.filled ? { value: header(read(name.text)) } : undefined;
  if (!/^(json_path|body)$/.test(type)) return undefined;
  if (path.filled) return pathSubject(path.text, read);
  return type === 'body' ? { value: code`body` } : undefined;
}

function sourceOf(rule: DataNode, read: Read): Code | undefined {
  const from = rule.get('from').text || (rule.has('header') ? 'header' : 'body');
  const subject = subjectOf(from, rule.get('path'), rule.get('header'), read);
  if (!subject || !rule.get('regex').filled) return subject && firstOf(subject);
  const [pattern, group] = [read(rule.get('regex').text), rule.get('group').number];
  const search = group === undefined || group === 1 ? code`${pattern}` : code`${pattern}, ${group}`;
  return from === 'body' && !rule.has('path') ? code`regex(${search})` : code`capture(${firstOf(subject)}, ${search})`;
}
