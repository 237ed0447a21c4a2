import { check } from '../../expression/check.js';
import { parseExpression } from '../../expression/parse.js';
import type { Scope } from '../../expression/scope.js';
import type { Assertion } from '../../flow/assertion.js';

export interface Unmet {
  condition: Assertion;
  /** What was found instead. It never holds the expected value, which the caller may not be meant to know. */
  found?: string;
}

/** The conditions that fail, including any that cannot be evaluated, such as one on a missing value. */
export async function unmetConditions(conditions: Assertion[], scope: Scope): Promise<Unmet[]> {
  const unmet: Unmet[] = [];
  for (const condition of conditions) {
    const { passed, actual, message } = await check(condition.condition.parsed, scope);
    if (passed) continue;
    const found = actual === undefined ? message : `it is ${actual}`;
    unmet.push({ condition, found: (await misplacedFilter(condition.text, scope)) ?? found });
  }
  return unmet;
}

/**
 * Java's JSONPath, as in BlazeMeter and WireMock, applies the filter in `$.user[?(@.age > 1)]` to the object itself.
 */
async function misplacedFilter(text: string, scope: Scope): Promise<string | undefined> {
  const [, path, name] = /^(\$(?:\.[a-z_]\w*)*) *\[\?\(? *@\.([a-z_]\w*)/i.exec(text) ?? [];
  if (!path || !(await check(parseExpression(`${path}.${name} exists`), scope)).passed) return undefined;
  return `a filter tests the members of ${path}, and not that object itself. Compare ${path}.${name} instead`;
}
