import type { Span } from '../source/source-file.js';
import { listOf } from './shapes/collections.js';
import { object, required } from './shapes/object.js';
import { scalar } from './shapes/scalars.js';
import { either, refine, type Reader, type Shape } from './shapes/shape.js';
import { spanWithin, type ScalarNode } from '../data/yaml/node.js';

/** JavaScript, written in a flow or read from a file. */
export class Script {
  /** `at` is the code itself, wherever it stands. */
  constructor(public at: ScalarNode) {}

  get code(): string {
    return this.at.text;
  }

  /** The place of a line and column of the code, both counted from 1, up to that line's end. */
  spanOf(line: number, column: number): Span {
    const lines = this.code.split('\n');
    const text = lines[line - 1] ?? '';
    const lineStart = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const start = Math.min(Math.max(column - 1, text.search(/\S/), 0), text.length);
    return spanWithin(this.at, lineStart + start, text.length - start);
  }
}

function fromFile(path: ScalarNode, reader: Reader): Script {
  const script = new Script(path);
  reader.later(path, async () => {
    const file = await reader.workspace.readText(reader.workspace.resolve(path.text, path.file));
    script.at = { kind: 'scalar', style: 'text', text: file.text, file, offset: 0, length: file.text.length };
  });
  return script;
}

const script = either({
  scalar: refine(scalar, (code) => new Script(code)),
  map: refine(
    object('a script', { file: required(scalar, 'A JavaScript file.') }),
    ({ file }, _, reader) => file && fromFile(file, reader),
  ),
});

const single = refine(script, (one) => [one]);

/** Code, `{ file }`, or a list of those. */
export const scripts: Shape<Script[]> = {
  ...either({ scalar: single, map: single, list: listOf(script) }),
  schema: { anyOf: [script.schema, listOf(script).schema] },
};

export const libraries: Shape<Script[]> = listOf(refine(scalar, (path, _, reader) => fromFile(path, reader)));

/** The `before` and `after` scripts of a step, or of `defaults`. */
export function scriptsAround({ before = [], after = [] }: { before?: Script[]; after?: Script[] } = {}): Script[] {
  return [...before, ...after];
}
