// Checks that are written so that they cannot fail. They fail under the default API; the vendors let them pass.
import { here, tell } from './host.js';

const REASONS = {
  expect: 'no matcher is called. Write expect(a).to.equal(b), or end it with .to.be.true',
  comparison: 'the result of the comparison is not used. Write expect(a).to.equal(b)',
  validation: 'the result of tv4 is not used. Write expect(tv4.validate(data, schema)).to.be.true',
  property: 'Chai 1.9 has no such property',
  schema: 'the schema has no rule. Members go under "properties"',
};

let followsVendor = false;

export function followVendor(value: boolean): void {
  followsVendor = value;
}

export const isFollowingVendor = (): boolean => followsVendor;

/** Is handed the value of a statement that looks like a check, and that is not used (see rewrite.ts), or an empty schema. */
export function noteUnused<T>(kind: keyof typeof REASONS, value: T): T {
  // A script may have an `expect` of its own, which needs no matcher.
  const isChai = typeof value === 'function' || (typeof value === 'object' && value !== null && '__flags' in value);
  if (kind === 'expect' && !isChai) return value;
  const message = `This checks nothing, because ${REASONS[kind]}`;
  if (!followsVendor) throw new Error(message);
  tell('test', { name: 'A check that cannot fail', at: here(), warn: true, failure: { message } });
  return value;
}
