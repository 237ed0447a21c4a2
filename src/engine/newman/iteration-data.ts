import { CsvError, parse } from 'csv-parse/sync';
import { CELL_LIMIT, ROW_LIMIT } from '../../data/limits.js';
import { parseData } from '../../data/parse.js';
import type { ValueObject } from '../../expression/value.js';
import type { Row } from '../../flow/data.js';
import { Fault } from '../../source/fault.js';
import type { SourceFile } from '../../source/source-file.js';

const ITERATION_LIMIT = 100_000;

/** A row for each iteration. As in Newman, the last row serves those that the data has none for. */
export function iterationsOf(file: SourceFile | undefined, count: number | undefined): Row[] | undefined {
  const rows = file ? (/^\s*[[{]/.test(file.text) ? jsonRows(file) : csvRows(file)) : [];
  const length = count ?? rows.length;
  if (length > ITERATION_LIMIT) throw new Fault(`${length} iterations are more than the limit of ${ITERATION_LIMIT}`);
  if (rows.length === 0 && length <= 1) return undefined;
  return Array.from({ length }, (_, index) => rows[index] ?? rows.at(-1) ?? { cells: {} });
}

function jsonRows(file: SourceFile): Row[] {
  const list = parseData(file);
  if (list.kind !== 'list') throw new Fault('Iteration data must be a list of rows', { file: file.name, line: 1 });
  ROW_LIMIT.check(list.items.length, file.name);
  return list.items.map((item) => {
    const place = { file: file.name, line: item.location.line };
    if (item.kind !== 'map') throw new Fault('A row must be a map of names to values', place);
    return { cells: item.value as ValueObject, ...place };
  });
}

/** Newman makes a number of each cell that spells one and has no quotes, so `007` is 7. */
const typed = (cell: string, isQuoted: boolean): string | number =>
  !isQuoted && Number(cell) - parseFloat(cell) + 1 >= 0 ? parseFloat(cell) : cell;

function csvRows(file: SourceFile): Row[] {
  const [header = ''] = file.text.trimStart().split('\n', 1);
  const rows: Row[] = [];
  let cellCount = 0;
  try {
    parse<ValueObject>(file.text, {
      columns: true,
      delimiter: [',', ';', '\t'].find((each) => header.includes(each)) ?? ',',
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      cast: (cell, { quoting, header: isName }) => (isName ? cell : typed(cell, quoting)),
      on_record(cells, { lines }) {
        rows.push({ cells, file: file.name, line: lines });
        ROW_LIMIT.check(rows.length, file.name);
        CELL_LIMIT.check((cellCount += Object.keys(cells).length), file.name);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The rest of the message quotes a cell, which may be a secret.
    throw new Fault(`Invalid CSV: ${error.message.split(':', 1).join()}`, {
      file: file.name,
      line: Number(error.lines),
    });
  }
  return rows;
}
