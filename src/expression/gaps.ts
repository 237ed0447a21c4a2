// A variable such as `path: "/orders/{{id}}"` is plain text by the time a request uses it. A string cannot carry a
// mark, and so a flow remembers which of its texts were filled with a value that a request would have refused.
import type { Scope } from './scope.js';
import { isRaw, type Expression, type Part } from './syntax/tree.js';
import type { Value } from './value.js';

/** A `{{ }}` that was `null`, or that left a segment of a path empty. */
export interface Gap {
  written: string;
  value: null | '';
}

/** By the text that has the gap. */
export type Gaps = Map<string, Gap>;

type Values = ReadonlyMap<Expression, Value>;

/** Whether a part was `null`, which `urlEncode` turns into a word like any other. */
export function wasNull(part: Expression, values: Values): boolean {
  const source = part.kind === 'call' && part.name === 'urlEncode' ? part.args[0] : part;
  return source !== undefined && values.get(source) === null;
}

/** The gap in the value of a part. Another variable that happens to hold the same text, such as `/orders/`, has none. */
export function gapOf(part: Expression, value: Value | undefined, scope: Scope): Gap | undefined {
  const gap = scope.gaps?.size && typeof value === 'string' ? scope.gaps.get(value) : undefined;
  const isVariable = part.kind === 'name' || part.kind === 'whole';
  return gap && isVariable && scope.wasSetWithoutGap?.(part.name) ? undefined : gap;
}

/** The first gap of a template that has been filled with `values`. One in a text that it took in counts too. */
export function gapIn(parts: readonly Part[], values: Values, scope: Scope): Gap | undefined {
  let written = '';
  for (const [index, part] of parts.entries()) {
    if (typeof part === 'string') written += part;
    if (typeof part === 'string' || isRaw(part)) continue;
    if (wasNull(part, values)) return { written: part.text, value: null };
    const value = values.get(part);
    const next = parts[index + 1] ?? '/';
    if (value === '' && isSegment(parts[index - 1], next) && !/[?#]/.test(written))
      return { written: part.text, value };
    const inherited = gapOf(part, value, scope);
    if (inherited?.value === null || (inherited && isSegment('/', next))) return inherited;
  }
  return undefined;
}

function isSegment(before: Part | undefined, after: Part): boolean {
  return (
    typeof before === 'string' &&
    before.endsWith('/') &&
    typeof after === 'string' &&
    /^(?:[/?#]|\.\w+(?:[?#]|$))/.test(after)
  );
}
