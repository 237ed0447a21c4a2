/** What `await`, JSON and inspectors look for on any object. */
const PROBES = new Set(['then', 'catch', 'inspect', 'toJSON']);

/**
 * Makes `.to.be.ture` fail. Chai's own way is a proxy at every link of a chain, which takes two thirds of an
 * assertion's time here. One at the end of the prototypes is met only by a mistake.
 */
export const refuseTypos: Chai.ChaiPlugin = ({ Assertion, config }) => {
  config.useProxy = false;
  const get = (target: object, name: string | symbol, receiver: unknown): unknown => {
    if (typeof name === 'symbol' || name in target || PROBES.has(name)) return Reflect.get(target, name, receiver);
    throw new Error(`Invalid Chai property: ${name}`);
  };
  Object.setPrototypeOf(Assertion.prototype, new Proxy({}, { get }));
  // Chai reads this property on each new assertion, and the lookup would otherwise reach the proxy.
  Object.assign(Assertion.prototype, { __flags: undefined });
};
