import { HeapLimit } from '../source/heap-limit.js';

export const FOREIGN_VALUE_LIMIT = new HeapLimit(750_000, 'keys and values', 'Split the file');

/** Lower than for another tool's file, since each of a flow's values is parsed again, as a template or an expression. */
export const OWN_VALUE_LIMIT = new HeapLimit(200_000, 'keys and values', 'Split the file');

export const ROW_LIMIT = new HeapLimit(20_000, 'rows', 'Use fewer rows');
export const CELL_LIMIT = new HeapLimit(500_000, 'cells', 'Use fewer rows or columns');
