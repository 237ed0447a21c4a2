import type { Value } from '../value.js';

/** What a search of a body found. */
export interface Matches {
  values: Value[];
  /** If nothing matched, describes what was found instead, where that helps. */
  instead?: string;
}
