import lodash from 'lodash';

/** Postman's global `_` is Lodash 3. These are its names that version 4 dropped. */
const renamed = {
  all: 'every',
  any: 'some',
  collect: 'map',
  contains: 'includes',
  detect: 'find',
  findWhere: 'find',
  foldl: 'reduce',
  include: 'includes',
  indexBy: 'keyBy',
  inject: 'reduce',
  object: 'zipObject',
  padLeft: 'padStart',
  padRight: 'padEnd',
  pairs: 'toPairs',
  pluck: 'map',
  rest: 'tail',
  select: 'filter',
  sortByAll: 'sortBy',
  sortByOrder: 'orderBy',
  trimLeft: 'trimStart',
  trimRight: 'trimEnd',
  trunc: 'truncate',
  unique: 'uniq',
  where: 'filter',
} as const;

type Call = (list: unknown[], option?: unknown) => unknown;

function legacy(): unknown {
  const copy = lodash.runInContext();
  const calls = copy as unknown as Record<string, Call>;
  const aliases = lodash.mapValues(renamed, (name) => calls[name] as Call);
  // In version 3 these functions accepted an iteratee. Version 4 has separate functions for that.
  const withIteratee = Object.fromEntries(
    ['max', 'min', 'sum', 'uniq'].map((name) => [name, calls[`${name}By`] as Call]),
  );
  const flatten: Call = (list, isDeep) => lodash.flattenDepth(list, isDeep === true ? Infinity : 1);
  copy.mixin({ ...aliases, ...withIteratee, flatten });
  return copy;
}

provide({ lodash, legacy });
