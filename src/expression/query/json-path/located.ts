import { pathTo } from '../../describe.js';
import type { Value } from '../../value.js';
import type { Document } from '../document.js';
import type { PathQuestion } from './dialect.js';
import { fromOpaque } from './filters.js';
import { compilePath, opaqueJson } from './standard.js';

/** Each match of a path, with the singular path that leads to it. */
export function answer(question: PathQuestion, document: Document): { path: string; value: Value }[] {
  return Array.from(compilePath(question).lazyQuery(document.as(opaqueJson)), ({ location, value }) => ({
    path: location.reduce<string>(pathTo, '$'),
    value: fromOpaque(value),
  }));
}
