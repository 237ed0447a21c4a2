import { percentDecode, percentEncode } from '../request-url.js';

export type Parameter = [name: string, value: string];

export function splitQuery(pathAndQuery: string): [path: string, query: string] {
  const mark = pathAndQuery.indexOf('?');
  return mark < 0 ? [pathAndQuery, ''] : [pathAndQuery.slice(0, mark), pathAndQuery.slice(mark + 1)];
}

/** The pairs of a query or form, each encoded in the one way that signatures agree on. */
export function encodedParameters(query: string): Parameter[] {
  const recode = (text: string): string => percentEncode(percentDecode(text.replaceAll('+', ' ')));
  return query
    .split('&')
    .filter(Boolean)
    .map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return [recode(name), recode(value.join('='))];
    });
}

/** Sorted by name, then by value, in byte order. */
export function sortedQuery(parameters: Parameter[]): string {
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return parameters
    .toSorted(([nameA, valueA], [nameB, valueB]) => compare(nameA, nameB) || compare(valueA, valueB))
    .map((pair) => pair.join('='))
    .join('&');
}
