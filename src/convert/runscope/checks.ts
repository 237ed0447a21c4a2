import type { DataNode } from '../../data/data-node.js';
import { numberIn, type ReadAt } from '../draft/placeholders.js';
import type { DraftStep } from '../draft/step.js';
import { dottedPath, header } from '../draft/subjects.js';
import { code, type Code } from '../draft/text.js';
import { compare, NUMERIC_OPERATORS } from './comparisons.js';

interface Source {
  value: Code;
  type?: 'text' | 'number';
}

function sourceOf(check: DataNode, read: ReadAt): Source | undefined {
  const property = check.get('property');
  switch (check.get('source').text) {
    case 'response_status':
      return { value: code`status`, type: 'number' };
    case 'response_time':
      return { value: code`duration`, type: 'number' };
    case 'response_size':
      return { value: code`size`, type: 'number' };
    case 'response_text':
      return { value: code`body`, type: 'text' };
    case 'response_header':
    case 'response_headers':
      return property.filled ? { value: header(read(property), true), type: 'text' } : undefined;
    case 'response_xml':
      return { value: code`xpath(${read(property)})` };
    case 'response_json': {
      const path = dottedPath(property.text, (part) => read(property, part));
      return path && { value: path };
    }
    default:
      return undefined;
  }
}

/**
 * A step's variables and assertions. `sources` are those that its kind of step has, where it has not all. `facts` are
 * what a subtest's result has besides `result` and `variables`.
 */
export function readChecks(
  node: DataNode,
  step: DraftStep,
  read: ReadAt,
  sources?: RegExp,
  facts?: Map<string, Code>,
): void {
  const available = (check: DataNode): Source | undefined => {
    if (sources?.test(check.get('source').text) === false) return undefined;
    const property = check.get('property').text.trim();
    if (!facts || /^($|result\b|variables\b|\{\{)/.test(property)) return sourceOf(check, read);
    const value = facts.get(property);
    return value && { value };
  };
  const described = (check: DataNode): string =>
    ['source', 'property', 'comparison']
      .map((key) => check.get(key).text)
      .filter(Boolean)
      .join(' ');

  for (const variable of node.get('variables').items) {
    const name = variable.get('name').text.trim();
    const source = available(variable);
    if (source && name) step.extract.set(name, { from: source.value });
    else if (!name) step.note(variable, 'A variable without a name is left out');
    else {
      step.sets.push(name);
      step.lose(variable, `The variable ${name} cannot be read from "${described(variable)}"`);
    }
  }
  for (const assertion of node.get('assertions').items) {
    const source = available(assertion);
    const that = source && readComparison(assertion, source, assertion.get('value'), step, read);
    if (that) step.assert.push({ that });
    else step.lose(assertion, `The assertion "${described(assertion)}" has no counterpart`);
  }
}

export function readComparison(
  node: DataNode,
  subject: Parameters<typeof compare>[0],
  target: DataNode,
  step: DraftStep,
  read: ReadAt,
): Code | undefined {
  const comparison = node.get('comparison').text;
  const value = read(target);
  if (Object.hasOwn(NUMERIC_OPERATORS, comparison) && !numberIn(value)) {
    step.note(target, `The target of ${comparison} is no number, so it fails here as it does in Runscope`);
  }
  return compare(subject, comparison, value);
}
