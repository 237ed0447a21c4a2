import { ROW_LIMIT } from '../data/limits.js';
import { isObject } from '../expression/value.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import type { Workspace } from '../source/workspace.js';
import { parseCsv } from './csv.js';
import type { FileRow } from './data.js';
import { dataOf, type Node } from '../data/yaml/node.js';
import { parseYamlOrThrow } from '../data/yaml/parse.js';

/** The rows of a CSV, JSON or YAML file. */
export async function readDataFile(path: string, workspace: Workspace): Promise<FileRow[]> {
  if (/\.(xls[xmb]?|ods|numbers)$/i.test(path))
    throw new Fault(`${workspace.nameOf(path)} is a spreadsheet, which cannot be read`, { hint: 'Save it as CSV.' });
  const file = await workspace.readText(path);
  const rows = /\.(json|ya?ml)$/i.test(path) ? rowsOf(parseYamlOrThrow(file)) : parseCsv(file);
  if (rows.length === 0) throw new Fault(`${file.name} has no rows, so the flow would check nothing`);
  return rows.map((row) => ({ ...row, file: file.name }));
}

function rowsOf(list: Node): Omit<FileRow, 'file'>[] {
  if (list.kind !== 'list') throw new Fault('A data file must hold a list of rows', locate(list));
  ROW_LIMIT.check(list.items.length, list.file.name);
  return list.items.map((item) => {
    const row = dataOf(item);
    if (!isObject(row)) throw new Fault('A row must be a map of names to values', locate(item));
    return { cells: row, line: locate(item).line };
  });
}
