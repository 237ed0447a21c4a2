import { HeapLimit } from '../../../source/heap-limit.js';
import { MB } from '../../../source/size.js';

const ADVICE = 'Read it with "contains" or regex()';

export const MARKUP_SIZE_LIMIT = new HeapLimit(16 * MB, 'bytes', ADVICE);
export const HTML_NODE_LIMIT = new HeapLimit(750_000, 'elements, attributes and texts', ADVICE);

/** A node of the tree that XPath and "like" read takes several times the memory of one that a selector reads. */
export const DOM_NODE_LIMIT = new HeapLimit(150_000, 'elements, attributes and texts', ADVICE);
