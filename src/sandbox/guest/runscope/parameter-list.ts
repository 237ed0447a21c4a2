import type { Header } from '../../calls.js';

interface Parameter {
  name: string;
  value: unknown;
}

const isListKey = (key: string | symbol): boolean => typeof key === 'symbol' || /^(\d+|length)$/.test(key);

/** Before a request, Runscope's parameters are a list of `{ name, value }`. Its manual also reads and sets them by name. */
export function parameterList(pairs: Header[]): object {
  const list: Parameter[] = pairs.map(([name, value]) => ({ name, value }));
  const valuesOf = (name: string): unknown[] => list.filter((each) => each?.name === name).map(({ value }) => value);
  const isParameter = (key: string | symbol): key is string => !isListKey(key) && valuesOf(key as string).length > 0;
  const replace = (name: string, values: unknown[]): true => {
    const first = list.findIndex((each) => each?.name === name);
    const others = list.filter((each) => each?.name !== name);
    others.splice(first < 0 ? others.length : first, 0, ...values.map((value) => ({ name, value })));
    list.splice(0, list.length, ...others);
    return true;
  };
  const editableValues = (name: string): unknown[] =>
    new Proxy(valuesOf(name), {
      set: (values, key, value) => Reflect.set(values, key, value) && replace(name, values),
    });

  return new Proxy(list, {
    get: (_, key): unknown => (isParameter(key) ? editableValues(key) : Reflect.get(list, key)),
    has: (_, key) => isParameter(key) || key in list,
    set: (_, key, value) => (isListKey(key) ? Reflect.set(list, key, value) : replace(key as string, [value].flat())),
    deleteProperty: (_, key) => (isParameter(key) ? replace(key, []) : Reflect.deleteProperty(list, key)),
    getOwnPropertyDescriptor: (_, key) =>
      isParameter(key)
        ? { value: editableValues(key), writable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(list, key),
  });
}
