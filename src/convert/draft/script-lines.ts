import type { DataNode } from '../../data/data-node.js';

/** A line of a script, with its place in the file that is imported. */
export interface ScriptLine {
  text: string;
  at: DataNode;
}

/** The lines of a step's or a flow's scripts, where the importer knows their places. */
export type ScriptLines = Partial<Record<'before' | 'after', ScriptLine[]>>;

/** The lines that a string holds. In a JSON file, each is placed after the `\n` that starts it. */
export function scriptLinesOf(node: DataNode): ScriptLine[] {
  const escape = /\\[^]|"/g;
  // A member's place is that of its name, and its string opens after that.
  const opening = /(?:"\w+"\s*:\s*)?"/y;
  opening.lastIndex = node.offset;
  escape.lastIndex = opening.test(node.file.text) ? opening.lastIndex : node.file.text.length;
  const nextLine = (): number => {
    for (let found; (found = escape.exec(node.file.text)) && found[0] !== '"';) {
      if (found[0] === '\\n') return escape.lastIndex;
    }
    escape.lastIndex = node.file.text.length;
    return node.offset;
  };
  return node.text.split('\n').map((text, index) => ({ text, at: index === 0 ? node : node.at(nextLine()) }));
}
