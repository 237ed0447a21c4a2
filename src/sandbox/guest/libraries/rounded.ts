/** Validators go by `typeof`, so they are shown long numbers as ordinary ones. */
export function rounded<T>(value: T): T {
  if (value instanceof Number) return Number(value) as T;
  if (Array.isArray(value)) return value.map(rounded) as T;
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, rounded(member)])) as T;
}
