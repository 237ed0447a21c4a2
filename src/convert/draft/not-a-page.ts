import type { DraftStep } from './step.js';
import { code } from './text.js';

/** Where `types` has no HTML, asserts that the answer is none either: many apps answer every path with a page and 200. */
export function expectNoPage(step: DraftStep, types: string[]): void {
  if (types.length === 0 || types.some((type) => /html|\*/i.test(type))) return;
  step.assert.push({ that: code`default(headers.content-type, "") not contains "text/html"` });
}
