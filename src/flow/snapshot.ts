import type { ScalarNode } from '../data/yaml/node.js';
import { Fault } from '../source/fault.js';
import { oneOrMore } from './shapes/collections.js';
import { object, optional } from './shapes/object.js';
import { boolean, scalar } from './shapes/scalars.js';
import { either, refine, type Shape } from './shapes/shape.js';

export interface PathSegment {
  /** Without a name, it is a wildcard: every field, and every item of a list. */
  name?: string;
  /** It was written after `..`, and matches at any depth. */
  isDeep: boolean;
}

/** A path into a JSON shape, such as `$.items[*].debug` or `$..etag`. */
export interface PathRule {
  segments: PathSegment[];
  at: ScalarNode;
}

export interface SnapshotSetting {
  isOn: boolean;
  ignore: PathRule[];
  maps: PathRule[];
}

const SEGMENT = /(\.\.?)(?:\*|([^\s.[\]*'"()?]+))|(\.\.)?\[\s*(?:\*|'([^']*)'|("(?:[^"\\]|\\["\\])*"))\s*\]/y;

function pathRuleOf(at: ScalarNode): PathRule {
  const text = at.text.trim();
  const refusal = (hint: string): Fault => new Fault(`"${text}" is not a path that a snapshot can follow`, { hint });
  if (!text.startsWith('$')) throw refusal('Start it with $, as in $.debug, or $..debug for any depth.');
  const segments: PathSegment[] = [];
  for (let offset = 1; offset < text.length; offset = SEGMENT.lastIndex) {
    SEGMENT.lastIndex = offset;
    const match = SEGMENT.exec(text);
    if (!match) throw refusal('Use names, .. and [*]. All items of a list are merged, so there is no index or filter.');
    const [, dots, plain, dotsBeforeBracket, singleQuoted, doubleQuoted] = match;
    const name = plain ?? singleQuoted ?? doubleQuoted?.slice(1, -1).replace(/\\(.)/g, '$1');
    segments.push({ name, isDeep: (dots ?? dotsBeforeBracket) === '..' });
  }
  return { segments, at };
}

const paths = oneOrMore(refine(scalar, pathRuleOf));

const rules = object('"snapshot"', {
  ignore: optional(paths, 'Paths to leave out, such as $.debug or $..etag.'),
  maps: optional(paths, 'Paths of objects whose keys are data, such as user names. The keys are not stored.'),
});

export const snapshot: Shape<SnapshotSetting> = either<SnapshotSetting>({
  scalar: refine(boolean, (isOn) => ({ isOn, ignore: [], maps: [] })),
  map: refine(rules, ({ ignore = [], maps = [] }) => ({ isOn: true, ignore, maps })),
});

/** The inner setting decides whether there is a snapshot, and the rules add up. */
export function joinSnapshotSettings(outer: SnapshotSetting, inner: SnapshotSetting): SnapshotSetting {
  return { isOn: inner.isOn, ignore: [...outer.ignore, ...inner.ignore], maps: [...outer.maps, ...inner.maps] };
}
