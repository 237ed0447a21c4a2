import { references } from '../../expression/references.js';
import { didYouMean } from '../../source/suggest.js';
import { columnsOf } from '../data.js';
import { READS_REQUEST } from '../mock/incoming.js';
import type { MockRoute } from '../mock/mock-file.js';
import { MOCKS } from '../mock/mocks.js';
import type { Reader } from '../shapes/shape.js';
import { writtenIn } from '../written.js';
import { spanWithin } from '../../data/yaml/node.js';
import { checkReferences, type KnownVariables } from './references.js';

export function checkRouteNames(routes: MockRoute[], outer: KnownVariables, reader: Reader): void {
  const columns = routes[0]?.data?.flatMap(columnsOf) ?? [];
  const knownVariables = { ...outer, known: new Set([...outer.known, ...columns]) };
  for (const { when, reply } of routes) {
    for (const { condition, parts, message } of when) {
      checkReferences([parts ?? condition, message], READS_REQUEST, knownVariables, reader);
    }
    checkReferences(reply, READS_REQUEST, knownVariables, reader);
  }
}

/** For routes that no flow serves. Without `variables`, any that is plainly written as one is taken on trust. */
export function checkMockNames(routes: MockRoute[], variables: string[] | undefined, reader: Reader): void {
  const knownVariables: KnownVariables = {
    known: new Set(variables),
    settable: new Set(),
    mayBeSet: ({ kind }) => !variables && kind === 'variable',
    allowsNamesakes: false,
    hintFor({ kind, name }) {
      const supply = variables ? `pass --var ${name}=VALUE` : `write vars.${name}`;
      return `${kind === 'name' ? `If it is text, write it in quotes: "${name}". ` : ''}For a variable, ${supply}.`;
    },
  };
  checkRouteNames(routes, knownVariables, reader);
}

/** Reports each `mocks.NAME` that names none of the flow's mocks. */
export function checkMockAddresses(part: unknown, mocks: ReadonlySet<string>, reader: Reader): void {
  if (mocks.size === 0) return;
  for (const { parsed, at } of writtenIn(part)) {
    for (const { kind, name, offset, optional } of references(parsed)) {
      if ((kind !== 'name' && kind !== 'variable') || name !== MOCKS || optional) continue;
      const [written = '', mock] = /^mocks\.([\w-]+)/.exec(at.text.slice(offset)) ?? [];
      if (mock === undefined || mocks.has(mock)) continue;
      const hint = didYouMean(mock, mocks) ?? `Its mocks are ${[...mocks].join(', ')}.`;
      reader.report(spanWithin(at, offset, written.length), `The flow has no mock named "${mock}"`, hint);
    }
  }
}
