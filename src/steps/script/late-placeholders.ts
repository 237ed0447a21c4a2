import { randomInt, randomUUID } from 'node:crypto';
import { textOf } from '../../expression/json.js';
import { BASE_URL } from '../../flow/variables.js';
import { dynamicValue } from '../../sandbox/dynamic-values.js';
import { Fault } from '../../source/fault.js';
import type { FlowState } from '../../run/context.js';
import { scopeOf } from '../../run/scope.js';

const INNERMOST = /\{\{([^{}]{1,500})\}\}/g;
const MOST_CHARACTERS = 50_000_000;

export const placeholdersIn = (text: string): string[] => Array.from(text.matchAll(INNERMOST), ([, name = '']) => name);

/** What reads a variable whose text has placeholders. As in Postman, one that has no value stays as it is. */
export function filledAtUse(name: string, text: string, placeholders: string[], context: FlowState): () => string {
  let isFilling = false;
  const valueOf = (placeholder: string): string | undefined => {
    if (placeholder === BASE_URL) return scopeOf(context).baseUrl();
    const value = context.variables.get(placeholder);
    if (value !== undefined) return textOf(value);
    return dynamicValue(placeholder, { below: (limit) => randomInt(limit), uuid: randomUUID });
  };
  return () => {
    // A value that is made of itself is not filled any deeper.
    if (isFilling) return `{{${name}}}`;
    isFilling = true;
    try {
      let length = text.length;
      const filled = text.replace(INNERMOST, (whole, placeholder: string) => {
        const value = (placeholders.includes(placeholder) ? valueOf(placeholder) : undefined) ?? whole;
        length += value.length;
        if (length > MOST_CHARACTERS) throw new Fault(`The variable "${name}" grows past 50 million characters`);
        return value;
      });
      context.run.secrets.inferNamed(name, filled);
      return filled;
    } finally {
      isFilling = false;
    }
  };
}
