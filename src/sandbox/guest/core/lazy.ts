/** Gives `target` members that are each made when first read. A script may assign to them. */
export function defineLazily(target: object, makers: Record<string, () => unknown>): void {
  for (const [name, make] of Object.entries(makers)) {
    const set = (value: unknown): void => {
      Reflect.defineProperty(target, name, { value, writable: true, configurable: true });
    };
    const get = (): unknown => {
      const value = make();
      set(value);
      return value;
    };
    // A library's own `function request` cannot be redefined, and stays.
    Reflect.defineProperty(target, name, { get, set, configurable: true });
  }
}

/**
 * Makes reading these properties throw an error that names them. Reading undefined could let a script pass unchecked.
 */
export function lacking<T extends object>(target: T, owner: string, names: string[]): T {
  for (const name of names) {
    const refuse = (): never => {
      throw new Error(`${owner}${name} is not supported`);
    };
    Object.defineProperty(target, name, { get: refuse, set: refuse, configurable: true });
  }
  return target;
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
