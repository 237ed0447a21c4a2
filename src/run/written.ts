import { ExpressionError } from '../expression/errors.js';
import { renderText, renderValue } from '../expression/render.js';
import type { Scope } from '../expression/scope.js';
import type { Value } from '../expression/value.js';
import { Written, type WrittenTemplate, type WrittenValue } from '../flow/written.js';
import { spanWithin, type ScalarNode } from '../data/yaml/node.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';

/** Evaluates an expression or a template, and gives any fault the place where it is written. */
export async function placed<P, T>(
  { parsed, at }: { parsed: P; at: ScalarNode },
  work: (parsed: P, scope: Scope) => T | Promise<T>,
  scope: Scope,
): Promise<T> {
  try {
    return await work(parsed, scope);
  } catch (error) {
    throw withPlace(error, at);
  }
}

/** Gives a fault that has no place yet the one where it is written. */
export function withPlace(error: unknown, at: ScalarNode): unknown {
  if (error instanceof Fault && error.details.file === undefined) {
    Object.assign(
      error.details,
      locate(error instanceof ExpressionError ? spanWithin(at, error.offset, error.length) : at),
    );
  }
  return error;
}

export const writtenText = (template: WrittenTemplate, scope: Scope): Promise<string> =>
  placed(template, renderText, scope);

/** Fills in a name or a message. If that fails, the text is used as written, since it only describes something. */
export async function lenientText(template: WrittenTemplate, scope: Scope): Promise<string> {
  try {
    return await renderText(template.parsed, scope);
  } catch (error) {
    if (error instanceof Fault) return template.at.text;
    throw error;
  }
}

export async function writtenValue(written: WrittenValue, scope: Scope): Promise<Value> {
  if (written instanceof Written) return placed(written, renderValue, scope);
  if (Array.isArray(written)) {
    const items: Value[] = [];
    for (const item of written) items.push(await writtenValue(item, scope));
    return items;
  }
  if (typeof written !== 'object' || written === null || !('entries' in written)) return written;
  const members: [string, Value][] = [];
  for (const [name, value] of written.entries)
    members.push([await writtenText(name, scope), await writtenValue(value, scope)]);
  return Object.fromEntries(members);
}
