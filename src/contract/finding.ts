import type { DataNode } from '../data/data-node.js';

/** One way in which a response departs from a description. */
export interface Finding {
  /** The rule that it breaks. */
  at: DataNode;
  message: string;
  /** It could not be checked, which is said and fails nothing. */
  warn?: boolean;
}
