import { parseTemplate } from '../../expression/template.js';
import type { Script } from '../../flow/script.js';
import { Written, type WrittenTemplate } from '../../flow/written.js';
import type { ScalarNode } from '../../data/yaml/node.js';
import { PLACEHOLDER } from '../../sandbox/placeholder.js';

export const isSpelledIn = (scripts: Script[], placeholder: string): boolean =>
  scripts.some(({ code }) => code.includes(`{{${placeholder}}}`));

/** Makes a script's text a template. A placeholder for which `expressionOf` has no expression stays text. */
export function templateOf(
  text: string,
  at: ScalarNode,
  expressionOf?: (placeholder: string) => string | undefined,
): WrittenTemplate {
  const parts = text.split(PLACEHOLDER).flatMap((part, index) => {
    if (index % 2 === 0) return part || [];
    const expression = expressionOf?.(part);
    return expression === undefined ? `{{${part}}}` : parseTemplate(`{{${expression}}}`).parts;
  });
  return new Written({ ...parseTemplate(''), parts, text, length: text.length }, { ...at, text });
}
