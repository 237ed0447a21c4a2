import { CsvError, parse } from 'csv-parse/sync';
import { CELL_LIMIT, ROW_LIMIT } from '../data/limits.js';
import { isSecretTextName, suggestsCredential } from '../secrets/names.js';
import type { Location } from '../source/diagnostic.js';
import { Fault } from '../source/fault.js';
import type { SourceFile } from '../source/source-file.js';

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_PER_ROW = 5;

interface Line {
  cells: string[];
  /** Where the record ends. */
  number: number;
}

/** Rows of text cells, named by the header, from a table as people and spreadsheets save it. */
export function parseCsv(file: SourceFile): { cells: Record<string, string>; line: number }[] {
  const lines = splitLines(file);
  const width = tableWidth(lines);
  // Above the header of a table with several columns, a line with one cell is a title.
  const start = lines.findIndex(({ cells }) => filledWidth(cells) > 1 || width === 1);
  const [header, ...rows] = lines.slice(Math.max(0, start));
  if (!header) return [];
  ROW_LIMIT.check(rows.length, file.name);
  const names = header.cells.map((name) => name.trim());
  const repeated = names.find((name, index) => name !== '' && names.indexOf(name) < index);
  if (repeated) throw new Fault(`Two columns are named "${repeated}"`, lineOf(file, header.number));

  return rows.map(({ cells, number }) => {
    const columns = filledWidth(names);
    if (cells.length < columns || filledWidth(cells) > columns) {
      const hint = 'Put quotes around a cell that holds the separator.';
      throw new Fault(`This row has ${cells.length} cells, and the header has ${columns}`, {
        ...lineOf(file, number),
        hint,
      });
    }
    const named = names.flatMap((name, index) => (name ? [[name, cells[index] ?? ''] as const] : []));
    const lineBreaks = cells.join('').split('\n').length - 1;
    return { cells: Object.fromEntries(named), line: number - lineBreaks };
  });
}

/** Splits by the delimiter that a `sep=` line declares, or else by the one that gives the most even table. */
function splitLines(file: SourceFile): Line[] {
  const declared = /^"?sep=(.)"?\n/i.exec(file.text);
  const text = declared ? file.text.slice(declared[0].length - 1) : file.text;
  const readings = (declared?.[1] ? [declared[1]] : DELIMITERS).map((delimiter) => split(text, delimiter, file.name));
  const score = (reading: Line[] | CsvError): number => {
    if (reading instanceof CsvError) return 0;
    const width = tableWidth(reading);
    const even = reading.filter(({ cells }) => cells.length === width).length;
    const hasHeader = reading.slice(0, -1).some(({ cells }) => cells.length === width) || reading.length === 1;
    return width > 1 && hasHeader ? even + width / 1000 : 0;
  };
  const best = readings.reduce((leader, reading) => (score(reading) > score(leader) ? reading : leader));
  if (best instanceof CsvError)
    throw new Fault(
      `Invalid CSV: ${hasSecretColumn(file) ? best.message.split(':', 1).join() : best.message}`,
      lineOf(file, Number(best.lines)),
    );
  return best;
}

function split(text: string, delimiter: string, name: string): Line[] | CsvError {
  const lines: Line[] = [];
  let cellCount = 0;
  try {
    parse(text, {
      delimiter,
      trim: isPadded(text, delimiter),
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells: string[], { lines: number }) => {
        if (filledWidth(cells) === 0) return null;
        lines.push({ cells, number });
        // Under a wrong delimiter, a cell with line breaks is read as several lines, so this stops only what is far over.
        if (!ROW_LIMIT.allows(lines.length / LINES_PER_ROW)) throw ROW_LIMIT.fault(name);
        CELL_LIMIT.check((cellCount += cells.length), name);
        return null;
      },
    });
    return lines;
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
}

/** Whether the header reads `name, price`. Spaces around the cells are then no part of them either. */
function isPadded(text: string, delimiter: string): boolean {
  const first = text.indexOf(delimiter);
  const [header = ''] = first < 0 || delimiter === '\t' ? [] : text.slice(first).split('\n', 1);
  const names = header.split(delimiter).slice(1);
  return names.length > 0 && names.every((name) => name.startsWith(' '));
}

/** The number of cells that most lines have; on a tie, the larger. */
function tableWidth(lines: Line[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of lines) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [commonest] = [...counts].sort(([widthA, countA], [widthB, countB]) => countB - countA || widthB - widthA);
  return commonest?.[0] ?? 1;
}

function filledWidth(cells: string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== '') + 1;
}

function hasSecretColumn({ text }: SourceFile): boolean {
  const cells = text
    .slice(0, 4096)
    .split('\n', 5)
    .join()
    .split(/[,;\t|]/);
  return cells.some((cell) => isSecretTextName(cell) || suggestsCredential(cell));
}

function lineOf(file: SourceFile, line: number): Location {
  const offset = file.text.split('\n', line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  const location = file.locate(offset, Infinity);
  // In a broken row, any cell may be the one that belongs in the column of credentials.
  return hasSecretColumn(file) ? { ...location, source: location.source?.replace(/[^,;\t|"]/g, '*') } : location;
}
