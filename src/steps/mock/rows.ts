import { references } from '../../expression/references.js';
import type { Scope } from '../../expression/scope.js';
import { textOf } from '../../expression/json.js';
import { memberOf, type ValueObject } from '../../expression/value.js';
import { columnsOf, type Row } from '../../flow/data.js';
import type { MockRoute } from '../../flow/mock/mock-file.js';
import { writtenIn } from '../../flow/written.js';
import { writtenValue } from '../../run/written.js';
import { cached } from '../../source/cached.js';

/** How a route uses its file's `data`. */
interface DataUse {
  inConditions: boolean;
  inReply: boolean;
}

const uses = new WeakMap<MockRoute, DataUse>();

/**
 * The rows that may answer a request, in order. It is undefined for a route that reads no column. Where `when` does not
 * choose the row, a path parameter that is named like a column does.
 */
export async function candidateRows(
  route: MockRoute,
  params: Record<string, string>,
  scope: Scope,
): Promise<ValueObject[] | undefined> {
  const { data } = route;
  if (!data) return undefined;
  const { inConditions, inReply } = cached(uses, route, () => dataUseOf(route, data));
  if (!inConditions && !inReply) return undefined;
  const rows: ValueObject[] = [];
  for (const row of data) rows.push('cells' in row ? row.cells : await cellsOf(row, scope));
  if (inConditions) return rows;
  const agrees = (row: ValueObject, [name, value]: [string, string]): boolean => {
    const cell = memberOf(row, name);
    return cell === undefined || textOf(cell) === value;
  };
  return rows.filter((row) => Object.entries(params).every((param) => agrees(row, param)));
}

/** A row's columns are variables, and win over the flow's. */
export function withRow(scope: Scope, row: ValueObject = {}): Scope {
  return { ...scope, variable: (name) => (Object.hasOwn(row, name) ? row[name] : scope.variable(name)) };
}

async function cellsOf({ written }: Extract<Row, { written: unknown }>, scope: Scope): Promise<ValueObject> {
  const cells = written.map(async ({ name, value }) => [name.text, await writtenValue(value, scope)] as const);
  return Object.fromEntries(await Promise.all(cells));
}

function dataUseOf({ when, reply }: MockRoute, data: Row[]): DataUse {
  const columns = new Set(data.flatMap(columnsOf));
  const readsColumn = (part: unknown): boolean =>
    writtenIn(part).some(({ parsed }) =>
      references(parsed).some(
        ({ kind, name, whole = name }) =>
          (kind === 'name' || kind === 'variable') && (columns.has(name) || columns.has(whole)),
      ),
    );
  // BlazeMeter's templates are plain text until they run, and a body file's are not at hand.
  const namesColumn = (): boolean =>
    reply.bodyFile !== undefined ||
    writtenIn(reply).some(({ at }) =>
      (at.text.match(/\$\{[^}]*\}/g) ?? []).some((tag) => tag.split(/[\s(){}=]/).some((word) => columns.has(word))),
    );
  return {
    inConditions: readsColumn(when.map(({ condition }) => condition)),
    inReply: reply.template ? namesColumn() : readsColumn(reply),
  };
}
