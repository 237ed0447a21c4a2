import type { DataNode } from '../../data/data-node.js';
import type { ReadAt } from '../draft/placeholders.js';
import type { DraftStep } from '../draft/step.js';
import { header } from '../draft/subjects.js';
import { code, joined, member, Text, Variable, type Code } from '../draft/text.js';
import { firstOf, pathSubject } from '../monitors/path.js';
import type { Placeholders } from './placeholders.js';

export interface StepReader {
  step: DraftStep;
  earlier: DraftStep[];
  placeholders: Placeholders;
  /** A placeholder without a counterpart fails the step. */
  read: ReadAt;
}

/** What an assertion or a variable reads: its `Source`, with its `Property` and `Arguments`. */
export function sourceOf(rule: DataNode, reader: StepReader): Code | undefined {
  const { read, placeholders } = reader;
  const at = rule.get('Property');
  const source = rule.get('Source').text;
  if (source === 'ResponseBodyJson') {
    const subject = pathSubject(at.text, (part) => read(at, part));
    return subject && firstOf(subject);
  }
  const property = read(at);
  const operands = rule.get('Arguments').items.map((argument) => sourceOf(argument, reader));
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  const input = operands.length > 0 ? new Text(operands) : property;
  switch (source) {
    case 'ResponseStatusCode':
      return code`status`;
    case 'ResponseStatusDescription':
      return code`statusText`;
    case 'Duration':
      return code`duration`;
    case 'CumulativeDuration':
      return cumulativeDuration(reader.earlier);
    case 'ContentLengthCalculated':
      return code`size`;
    case 'ResponseBodyXml':
      return code`xpath(${property})`;
    case 'ResponseBodyText':
      return at.filled ? code`regex(${property})` : code`body`;
    case 'ResponseHeader':
      return header(property);
    case 'Cookie':
      return property.constant ? member(code`cookies`, property.constant) : code`cookies[${property}]`;
    case 'Variable':
      return code`${placeholders.variable(at.text) ?? property.operand}`;
    case 'Constant':
    case 'Concatenation':
      return code`${input.operand}`;
    case 'Sum':
      return code`sum([${joined(
        operands.map((operand) => code`number(${operand})`),
        ', ',
      )}])`;
    case 'ToBase64':
      return code`base64(${input.operand})`;
    case 'ToSHA1Hex':
      return code`sha1(${input.operand})`;
    case 'ToMD5Hex':
      return code`md5(${input.operand})`;
    case 'ExecuteFunction':
      if (operands.length > 0) return placeholders.call(at.text, input);
      return property.constant === undefined ? code`${property.operand}` : undefined;
    default:
      return undefined;
  }
}

/** Has each earlier request keep its duration. */
function cumulativeDuration(earlier: DraftStep[]): Code {
  const kept = earlier.flatMap(({ request, extract }, index) => {
    if (!request) return [];
    const name = `step${index + 1}Duration`;
    extract.set(name, { from: code`duration` });
    return new Variable(name);
  });
  return joined([...kept, code`duration`], ' + ');
}
