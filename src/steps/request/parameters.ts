import { textOf } from '../../expression/json.js';
import type { Scope } from '../../expression/scope.js';
import type { Parameter } from '../../flow/request/body.js';
import type { Header } from '../../http/exchange.js';
import { checkHeader } from '../../http/headers.js';
import { renderText } from '../../expression/render.js';
import { placed, writtenText, writtenValue } from '../../run/written.js';

/** A query or a form. A template that gives a list repeats the name, as a written list does. */
export async function pairsOf(parameters: Parameter[] = [], scope: Scope): Promise<Header[]> {
  const pairs: Header[] = [];
  for (const parameter of parameters) {
    const name = await writtenText(parameter.name, scope);
    for (const template of parameter.values ?? []) {
      for (const value of [await writtenValue(template, scope)].flat()) pairs.push([name, textOf(value)]);
    }
  }
  return pairs;
}

/** `omitted` are the names, in lower case, of those written as null. */
export async function headersOf(
  parameters: Parameter[] = [],
  scope: Scope,
): Promise<{ headers: Header[]; omitted: string[] }> {
  const headers: Header[] = [];
  const omitted: string[] = [];
  for (const parameter of parameters) {
    const name = await writtenText(parameter.name, scope);
    if (parameter.values === null) omitted.push(name.toLowerCase());
    for (const template of parameter.values ?? []) {
      await placed(
        template,
        async (parsed) => {
          const header: Header = [name, await renderText(parsed, scope)];
          checkHeader(header);
          headers.push(header);
        },
        scope,
      );
    }
  }
  return { headers, omitted };
}
