// Scripts may replace any global, so keep our own hold on this.
const { stringify } = JSON;

type Members = Record<string, unknown>;

/** JSON for our own use. */
export const ownJson = (value: unknown): string => stringify(shielded(value));

/** Some libraries give every array or object a `toJSON`. This gives a value that such a one does not rewrite. */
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
