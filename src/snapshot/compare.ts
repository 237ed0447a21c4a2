import { pathTo } from '../expression/describe.js';
import { allValuesOf, mergeObjects } from './merge.js';
import { isMap, isSameKind, isUnknown, nonNullTypesOf, UNTAGGED, variantPath } from './shape.js';
import type { JsonShape, JsonType, ObjectShape, ResponseShape } from './shape.js';

export interface Difference {
  /** A JSON path, `status` or `media type`. */
  path: string;
  /** A sentence that names the path. It holds no value. */
  message: string;
  /** Something could not be compared. That fails nothing. */
  isWarning: boolean;
}

export interface Comparison {
  differences: Difference[];
  /** How many paths below `$` had a type on both sides. */
  comparedPaths: number;
}

/** What the comparison is building, and what it calls the expected side, such as "the snapshot". */
interface Walk extends Comparison {
  source: string;
}

/** Compares each actual response with the expected one of its status and media type. Merge each side first. */
export function compareResponses(
  expected: ResponseShape[],
  actual: ResponseShape[],
  source = 'the snapshot',
): Comparison {
  const walk: Walk = { differences: [], comparedPaths: 0, source };
  for (const response of actual) compareResponse(expected, response, walk);
  return { differences: walk.differences, comparedPaths: walk.comparedPaths };
}

export function compareShapes(expected: JsonShape, actual: JsonShape): Comparison {
  const kind = { status: '', mediaType: '' };
  return compareResponses([{ ...kind, body: expected }], [{ ...kind, body: actual }]);
}

function compareResponse(all: ResponseShape[], actual: ResponseShape, walk: Walk): void {
  const { source } = walk;
  const expected = all.find((response) => isSameKind(response, actual));
  if (!expected) {
    const mediaTypes = all.filter(({ status }) => status === actual.status).map(({ mediaType }) => mediaType || 'none');
    const statuses = new Set(all.map(({ status }) => status));
    const [path, found, known] =
      mediaTypes.length > 0
        ? ['media type', actual.mediaType || 'missing', mediaTypes]
        : ['status', actual.status, [...statuses]];
    return fail(walk, path, `The ${path} is ${found}, and ${source} has ${known.join(' or ')}`);
  }
  if (isUnknown(expected.body)) return;
  if (isUnknown(actual.body))
    return fail(walk, '$', `The body is empty or not JSON, and ${source} has ${inWords(expected.body)} at $`);
  const { comparedPaths, differences } = walk;
  const differenceCount = differences.length;
  compareAt('$', expected.body, actual.body, walk);
  const isScalar = expected.body.variants.size === 0 && !expected.body.items && !expected.body.scalars.has('null');
  if (!isScalar && walk.comparedPaths === comparedPaths && differences.length === differenceCount)
    warn(walk, '$', `No field was compared, because ${source} knows none of those in the body`);
}

function compareAt(path: string, expected: JsonShape, actual: JsonShape, walk: Walk): void {
  const known = nonNullTypesOf(expected);
  const found = nonNullTypesOf(actual);
  if (known.length === 0 || isUnknown(actual)) return;
  if (found.length === 0)
    return warn(walk, path, `${path} is null, so it could not be compared: ${walk.source} has ${inWords(expected)}`);
  if (path !== '$') walk.comparedPaths++;
  const strange = found.filter((type) => !known.includes(type));
  if (strange.length > 0)
    fail(
      walk,
      path,
      `${path} is ${strange.map(withArticle).join(' or ')}, and ${walk.source} has ${inWords(expected)}`,
    );

  if (expected.items && actual.items) {
    if (isUnknown(actual.items) && !isUnknown(expected.items))
      warn(walk, path, `${path} is an empty list, so its items could not be compared`);
    else compareAt(`${path}[*]`, expected.items, actual.items, walk);
  }
  if (expected.variants.size > 0 && actual.variants.size > 0) compareVariants(path, expected, actual, walk);
}

function compareVariants(path: string, { variants: known }: JsonShape, { variants }: JsonShape, walk: Walk): void {
  const shared = [...variants].filter(([tag]) => known.has(tag));
  for (const [tag, object] of shared) {
    // The tag is worth naming only where there is a choice.
    const place = known.size > 1 ? variantPath(path, tag) : path;
    compareObjects(place, known.get(tag) as ObjectShape, object, walk);
  }
  if (shared.length > 0) return;
  // The tag itself may be what was removed, retyped or added.
  if (variants.has(UNTAGGED) || known.has(UNTAGGED))
    return compareObjects(path, mergeObjects([...known.values()]), mergeObjects([...variants.values()]), walk);
  const tags = (all: JsonShape['variants']): string => [...all.keys()].sort().join(' or ');
  warn(walk, path, `${path} has ${tags(variants)}, so it could not be compared: ${walk.source} has ${tags(known)}`);
}

function compareObjects(path: string, expected: ObjectShape, actual: ObjectShape, walk: Walk): void {
  for (const [name, { shape, isOptional }] of expected.fields) {
    const field = actual.fields.get(name);
    const place = pathTo(path, name);
    if (field) compareAt(place, shape, field.shape, walk);
    else if (!isOptional) fail(walk, place, `${place} is missing, and ${walk.source} has ${inWords(shape)} there`);
  }
  if (!expected.values || isUnknown(expected.values)) return;
  const values = isMap(expected) ? allValuesOf(actual) : actual.values;
  if (values && !isUnknown(values)) compareAt(`${path}.*`, expected.values, values, walk);
  else warn(walk, path, `${path} has no entries, so ${path}.* could not be compared`);
}

const withArticle = (type: JsonType): string => (type === 'object' ? 'an object' : `a ${type}`);
const inWords = (shape: JsonShape): string => nonNullTypesOf(shape).map(withArticle).join(' or ') || 'null';

function fail({ differences }: Walk, path: string, message: string): void {
  differences.push({ path, message, isWarning: false });
}

function warn({ differences }: Walk, path: string, message: string): void {
  differences.push({ path, message, isWarning: true });
}
