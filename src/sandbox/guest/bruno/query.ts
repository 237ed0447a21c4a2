// The paths that `res("items..price")` takes.

type Selector = ((item: unknown) => unknown) | Record<string, unknown>;

const memberOf = (owner: unknown, key: string): unknown => (owner as Record<string, unknown>)[key];

/** Lists are flattened and lose their gaps, and one that is left empty is nothing. */
function flat(value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  const items = (value as unknown[]).flat(Infinity).filter((item) => item !== null && item !== undefined);
  return items.length > 0 ? items : undefined;
}

function collect(value: unknown, key: string, isDeep: boolean): unknown {
  if (value === null) throw new TypeError(`The path meets null before "${key}", which is an error in Bruno`);
  if (typeof value !== 'object') return undefined;
  if (Array.isArray(value)) return value.map((item) => collect(item, key, isDeep));
  if (!isDeep) return memberOf(value, key);
  const below = Object.keys(value).filter((name) => name !== key);
  return [memberOf(value, key), ...below.map((name) => collect(memberOf(value, name), key, true))];
}

function select(value: unknown, selector: Selector | undefined): unknown {
  if (!selector) throw new Error('Each [?] in a path needs a function after the path');
  const apply = (item: unknown): unknown => {
    if (item === null || item === undefined) return undefined;
    const result =
      typeof selector === 'function'
        ? selector(item)
        : Object.keys(selector).every((key) => memberOf(item, key) === selector[key]);
    if (typeof result === 'boolean') return result ? item : undefined;
    return result;
  };
  return Array.isArray(value) ? value.map(apply) : apply(value);
}

export function query(body: unknown, path: string, selectors: Selector[]): unknown {
  let value = body;
  for (const [, dots, key = ''] of path.replace(/\s/g, '').matchAll(/(\.*)\[?([^.[\]]+)\]?/g)) {
    if (value === null || value === undefined) break;
    if (key === '?') value = flat(select(value, selectors.shift()));
    else value = flat(/^\d+$/.test(key) ? memberOf(value, key) : collect(value, key, dots === '..'));
  }
  return value;
}
