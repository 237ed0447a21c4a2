import type { ValueObject } from '../expression/value.js';
import { locate } from '../source/source-file.js';
import { listOf, mapOf, type Named } from './shapes/collections.js';
import { scalar } from './shapes/scalars.js';
import { either, refine, type Shape } from './shapes/shape.js';
import { value } from './shapes/templates.js';
import type { WrittenValue } from './written.js';

/** A row written in the flow holds templates. One from a file is data, and stays as it is. */
export type Row = ({ written: Named<WrittenValue>[] } | { cells: ValueObject }) & Partial<RowPlace>;

interface RowPlace {
  file: string;
  line: number;
}

export interface FileRow extends RowPlace {
  cells: ValueObject;
}

export function columnsOf(row: Row): string[] {
  return 'cells' in row ? Object.keys(row.cells) : row.written.map(({ name }) => name.text);
}

const writtenRow = refine(mapOf(value), (written, node): Row => {
  const { file, line } = locate(node);
  return { written, file, line };
});

const fileRows = refine(scalar, (path, _, reader) => {
  const rows: Row[] = [];
  reader.later(path, async () => {
    const { readDataFile } = await import('./data-file.js');
    for (const row of await readDataFile(reader.workspace.resolve(path.text, path.file), reader.workspace)) {
      rows.push(row);
    }
  });
  return rows;
});

export const data: Shape<Row[]> = either({ list: listOf(writtenRow, { atLeastOne: true }), scalar: fileRows });
