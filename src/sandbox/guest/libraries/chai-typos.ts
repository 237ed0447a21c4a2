import { HOOKS } from '../../calls.js';
import type { noteUnused } from '../core/idle-checks.js';

/** What `await`, JSON and inspectors look for on any object. */
const PROBES = new Set(['then', 'catch', 'inspect', 'toJSON']);

/**
 * Hears of a property such as `.to.be.ture`. Chai's own way is a proxy at every link of a chain, which takes two thirds
 * of an assertion's time here. One at the end of the prototypes is met only by a mistake.
 */
function onTypo({ Assertion }: Chai.ChaiStatic, hear: (name: string) => void): void {
  const get = (target: object, name: string | symbol, receiver: unknown): unknown => {
    if (typeof name === 'string' && !(name in target) && !PROBES.has(name)) hear(name);
    return Reflect.get(target, name, receiver);
  };
  Object.setPrototypeOf(Assertion.prototype, new Proxy({}, { get }));
  // Chai reads this property on each new assertion, and the lookup would otherwise reach the proxy.
  Object.assign(Assertion.prototype, { __flags: undefined });
}

export const refuseTypos: Chai.ChaiPlugin = (chai) => {
  chai.config.useProxy = false;
  onTypo(chai, (name) => {
    throw new Error(`Invalid Chai property: ${name}`);
  });
};

/** Chai 1 lets such a line pass. */
export const warnOfTypos: Chai.ChaiPlugin = (chai) =>
  onTypo(chai, (name) => (Reflect.get(globalThis, HOOKS.unused) as typeof noteUnused)('property', name));
