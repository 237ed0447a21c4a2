// Scripts may replace any global, so keep a reference to the original.
const { stringify } = JSON;

type Members = Record<string, unknown>;

/** JSON for our own use. */
export const ownJson = (value: unknown): string => stringify(shielded(value));

/** Some libraries add `toJSON` to every array or object. This returns a value that such a method does not affect. */
export const shielded = (value: unknown): unknown => ('toJSON' in [] ? copyOf(value) : value);

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return Object.defineProperty(value.map(copyOf), 'toJSON', { value: undefined });
  if (typeof value !== 'object' || value === null) return value;
  const { toJSON } = value as Members;
  if (typeof toJSON === 'function' && toJSON !== ({} as Members).toJSON) return copyOf(toJSON.call(value));
  const copy = Object.create(null) as Members;
  for (const [key, member] of Object.entries(value)) copy[key] = copyOf(member);
  return copy;
}
