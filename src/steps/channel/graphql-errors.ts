import { toJson } from '../../expression/json.js';
import { isObject, memberOf, type Value } from '../../expression/value.js';
import type { CheckedAssertion } from '../../run/verify.js';

/** What is wrong with one result of a GraphQL operation, if anything is. */
export function graphqlErrorsIn(result: Value | undefined): string | undefined {
  const read = (name: string): Value =>
    result !== undefined && isObject(result) ? (memberOf(result, name) ?? null) : null;
  const errors = read('errors') ?? [];
  if (!Array.isArray(errors) || errors.length > 0) return `GraphQL reported errors: ${toJson(errors)}`;
  // The later parts of a deferred result have `hasNext` in place of `data`.
  if (read('data') !== null || read('hasNext') !== null) return undefined;
  return 'A message in answer to a GraphQL request has neither data nor errors';
}

/** Whether a passed assertion read a member `errors`, at whatever depth the protocol puts it. */
export function expectsErrors(judged: CheckedAssertion[]): boolean {
  return judged.some(
    ({ assertion, verdict }) =>
      verdict.passed && !assertion.warn && (verdict.readsErrors || /\$\S*\.errors(?![\w-])/.test(assertion.text)),
  );
}
