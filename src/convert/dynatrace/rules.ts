import type { DataNode } from '../../data/data-node.js';
import { numberIn } from '../draft/placeholders.js';
import type { DraftStep } from '../draft/step.js';
import { code, type Code } from '../draft/text.js';
import { addCheck, leaveStatusToAssertions } from '../monitors/checks.js';
import type { Read } from './placeholders.js';
import { statusRule } from './statuses.js';

export function addRules(step: DraftStep, request: DataNode, read: Read): void {
  const rules = [...request.get('validation', 'rules').items, ...request.get('constraints').items];
  for (const rule of rules) {
    const type = rule.get('type').text;
    const [value, passes] = [property(rule, 'value'), property(rule, 'passIfFound')];
    const isWanted = passes.exists ? passes.flag : false;
    const that = isWanted === undefined || !value.filled ? undefined : conditionOf(type, value.text, isWanted, read);
    addCheck(step, rule, that, `The rule "${type}"`);
  }
  leaveStatusToAssertions(step);
}

/** The newer schema keeps them under `properties`, as a map or as keys and values. */
function property(rule: DataNode, name: string): DataNode {
  const properties = rule.get('properties');
  const listed = properties.items.find((item) => item.get('key').text === name);
  return listed?.get('value') ?? (properties.has(name) ? properties : rule).get(name);
}

function conditionOf(type: string, value: string, isWanted: boolean, read: Read): Code | undefined {
  if (/status/i.test(type)) return statusRule(value, isWanted);
  const sought = read(value, true);
  if (/regex/i.test(type)) return isWanted ? code`body matches ${sought}` : code`body not matches ${sought}`;
  if (/pattern/i.test(type)) return isWanted ? code`body contains ${sought}` : code`body not contains ${sought}`;
  const days = /cert/i.test(type) ? numberIn(sought) : undefined;
  return days && (isWanted ? code`certificate.daysLeft <= ${days}` : code`certificate.daysLeft > ${days}`);
}
