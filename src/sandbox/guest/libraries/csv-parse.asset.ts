import { parse, type Options } from 'csv-parse/browser/esm/sync';

/** Postman has version 1, whose names for these options were different. */
function parseCsv(text: unknown, given: Record<string, unknown> = {}): unknown {
  const { auto_parse, auto_parse_date, rowDelimiter, relax, ...options } = given;
  const renamed = { cast: auto_parse, cast_date: auto_parse_date, record_delimiter: rowDelimiter, relax_quotes: relax };
  return parse(String(text), { ...renamed, ...options } as Options);
}

provide(parseCsv);
