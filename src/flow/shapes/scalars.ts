import { DURATION_PATTERN, parseDuration } from '../../source/duration.js';
import { parseSize } from '../../source/size.js';
import { didYouMean } from '../../source/suggest.js';
import { isNull, scalarValue, type Node, type ScalarNode } from '../../data/yaml/node.js';
import { mismatch, refine, type JsonSchema, type Shape } from './shape.js';

/** A scalar that `accept` turns into a value, or refuses with undefined. */
function scalarOf<T>(wanted: string, schema: JsonSchema, accept: (node: ScalarNode) => T | undefined): Shape<T> {
  return {
    schema,
    read(node: Node, _, key) {
      const value = node.kind === 'scalar' ? accept(node) : undefined;
      if (value === undefined) throw mismatch(node, key, wanted);
      return value;
    },
  };
}

/** Text with its place. A number or a boolean counts as the text that was typed. */
export const scalar = scalarOf('text', { type: ['string', 'number', 'boolean'] }, (node) =>
  isNull(node) ? undefined : node,
);

export const text = refine(scalar, (node) => node.text);

export const boolean = scalarOf('true or false', { type: 'boolean' }, (node) => {
  const value = scalarValue(node);
  return typeof value === 'boolean' ? value : undefined;
});

export function integer(minimum: number, maximum = Number.MAX_SAFE_INTEGER): Shape<number> {
  const bounded = maximum < Number.MAX_SAFE_INTEGER;
  return scalarOf(
    bounded ? `a whole number from ${minimum} to ${maximum}` : `a whole number of ${minimum} or more`,
    { type: 'integer', minimum, ...(bounded && { maximum }) },
    ({ text }) =>
      /^-?\d+$/.test(text) && Number(text) >= minimum && Number(text) <= maximum ? Number(text) : undefined,
  );
}

export function number(minimum: number): Shape<number> {
  return scalarOf(`a number of ${minimum} or more`, { type: 'number', minimum }, ({ text }) =>
    /^\d+(\.\d+)?$/.test(text) && Number(text) >= minimum ? Number(text) : undefined,
  );
}

/** Milliseconds. */
export const duration: Shape<number> = {
  schema: { type: 'string', pattern: DURATION_PATTERN.source, examples: ['500ms', '5s', '2m'] },
  read: (node, reader, key) => parseDuration(text.read(node, reader, key), `"${key}"`),
};

/** Bytes. */
export const size = scalarOf('a size such as 500KB or 100MB', { type: 'string', examples: ['100MB'] }, (node) =>
  parseSize(node.text),
);

export function oneOf<const T extends string>(...choices: T[]): Shape<T> {
  return {
    schema: { enum: choices },
    read(node, _, key) {
      const typed = node.kind === 'scalar' ? node.text : '';
      const choice = choices.find((candidate) => candidate === typed);
      if (choice === undefined) throw mismatch(node, key, `one of ${choices.join(', ')}`, didYouMean(typed, choices));
      return choice;
    },
  };
}

/** `true` or a reason. Reads as the reason, or as false. */
export const skip = scalarOf<string | false>('true, false or a reason', { type: ['boolean', 'string'] }, (node) => {
  // Older YAML's words for false, and a template, would otherwise skip a check that their writer wanted run.
  if (/^(no|off|0|false|)$/i.test(node.text)) return false;
  if (isNull(node) || node.text.includes('{{')) return undefined;
  return scalarValue(node) === true ? 'marked "skip"' : node.text;
});
