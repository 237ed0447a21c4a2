// The members that requests and folders share, in the shape that version 2.1 gives them.
import type { DataNode } from '../../data/data-node.js';
import { mapNode } from '../draft/map-node.js';
import type { ReadContext } from '../format.js';

export type Warn = ReadContext['warn'];

/** Version 3 writes pairs as a map where it can, and otherwise as a list. */
export function pairsOf(node: DataNode): readonly DataNode[] {
  return node.kind === 'map' ? node.members.map((value) => mapNode(value, { key: value.key, value })) : node.items;
}

export function warnOfOthers(node: DataNode, known: string, warn: Warn): void {
  const names = `$kind $schema id name description order examples ${known}`.split(' ');
  for (const member of node.members) {
    if (member.filled && !names.includes(member.key)) warn(member, `"${member.key}" is left out`);
  }
}

/** A folder may offer several, and what lies in it may choose one by its id. The first is the usual one. */
export function authOf(node: DataNode, offered: readonly DataNode[]): DataNode | undefined {
  const [own] = node.oneOrMany;
  const id = own?.get('credentials', 'id').text;
  const auth = own?.get('type').text === 'inherit' ? offered.find((each) => id && each.get('id').text === id) : own;
  if (!auth) return undefined;
  const type = auth.get('type').text;
  return mapNode(auth, { [type]: pairsOf(auth.either('credentials', type)), type });
}

const PHASES = new Map([
  ['beforeRequest', 'prerequest'],
  ['beforeQuery', 'prerequest'],
  ['prerequest', 'prerequest'],
  ['afterResponse', 'test'],
  ['test', 'test'],
]);

/** A folder's script names the protocol that it is for, as in `http:afterResponse`. */
export const protocolOf = (script: DataNode): string => /^([\w.]+):/.exec(script.get('type').text)?.[1] ?? 'http';

export function eventsOf(scripts: readonly DataNode[], warn: Warn): DataNode[] {
  return scripts.map((script) => {
    const type = script.get('type');
    const listen = PHASES.get(type.text.replace(/^.*:/, ''));
    const code = script.get('code');
    if (listen && code.kind !== 'missing' && code.kind !== 'map')
      return mapNode(script, {
        listen,
        script: mapNode(script, { exec: code.oneOrMany.flatMap(linesOf) }),
        disabled: script.get('disabled'),
      });
    const problem = listen ? 'The script has no "code"' : 'The script is of a type that is not known';
    warn(script, `${problem}, so its requests fail`);
    const failure = mapNode(script, { exec: `throw new Error(${JSON.stringify(`Not imported: ${problem}`)})` });
    return mapNode(script, { listen: 'test', script: failure });
  });
}

/** Each line at its own place. YAML may fold a line and escape its quotes, so it is found word by word. */
function linesOf(code: DataNode): DataNode[] {
  const { text: source } = code.file;
  const opening = /(?:code:\s*)?(?:[|>][^\n]*\n)?/y;
  opening.lastIndex = code.offset;
  let position = code.offset + (opening.exec(source)?.[0].length ?? 0);
  return code.text.split(/\r?\n/).map((line) => {
    let start: number | undefined;
    for (const word of line.match(/[!#-&(-[\]-~]+/g) ?? []) {
      const found = source.indexOf(word, position);
      if (found < 0) continue;
      start ??= found;
      position = found + word.length;
    }
    return mapNode(code.at(start ?? position), { line }).get('line');
  });
}
