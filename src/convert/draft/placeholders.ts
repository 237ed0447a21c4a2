import type { DataNode } from '../../data/data-node.js';
import { ExactNumber } from '../../expression/value.js';
import { code, Text, text, Variable, type Code, type Piece } from './text.js';

const DEEPEST = 10;

/** Reads the text of a node, or another text that stands at it, with its placeholders. */
export type ReadAt = (node: DataNode, source?: string) => Text;

/** Translates what stands between `{{` and `}}`. Undefined leaves it as text. */
export type Translate = (inner: Text) => Piece | Text | undefined;

/** Reads another tool's `{{placeholders}}`, the innermost first. */
export function readPlaceholders(source: string, translate: Translate): Text {
  const outermost: (Piece | Text)[] = [];
  const open = [outermost];
  // Of an odd number of opening braces, the first is text.
  for (const token of source.split(/(\{\{(?=(?:\{\{){0,3}(?!\{))|\}\})/)) {
    if (token === '{{' && open.length <= DEEPEST) open.push([]);
    else if (token === '}}' && open.length > 1) {
      const inner = new Text(open.pop() ?? []);
      open.at(-1)?.push(translate(inner) ?? text('{{', inner, '}}'));
    } else open.at(-1)?.push(token);
  }
  return new Text([...outermost, ...open.slice(1).flatMap((unclosed) => ['{{', ...unclosed])]);
}

/** The variable of this name, unless it is more likely a part of the text, such as `{{#each}}` or `{{"a": 1}}`. */
export function variableNamed(name: string | undefined): Variable | undefined {
  return name !== undefined && /^[\p{L}\d_$]([\p{L}\d_$. -]*[\p{L}\d_$])?$/u.test(name)
    ? new Variable(name)
    : undefined;
}

/** `name(argument)`, with all that stands between the brackets as the argument. */
export function callIn(inner: Text): { name: string; argument: Text } | undefined {
  const [opening, name] = /^\s*(@?[\w.]+)\(/.exec(inner.start) ?? [];
  if (!opening || !name) return undefined;
  const pieces = inner.after(opening.length).pieces;
  const last = pieces.pop();
  if (typeof last !== 'string' || !/\)\s*$/.test(last)) return undefined;
  return { name, argument: new Text([...pieces, last.replace(/\)\s*$/, '')]) };
}

/** The two sides of the first comma, without the spaces after it. */
export function splitArguments(argument: Text, comma = /,/): [Text, Text] {
  const [first, rest] = argument.cut(comma);
  return [first, rest.after(/^,?\s*/.exec(rest.start)?.[0].length ?? 0)];
}

/** The number that a text spells or will spell; undefined where it never can. */
export function numberIn(source: Text): Code | undefined {
  const written = source.constant?.trim().replace(/^\+/, '');
  if (written === undefined) return code`number(${source.operand})`;
  if (!/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(written)) return undefined;
  const digits = written
    .replace(/^(-?)0+(?=\d)/, '$1')
    .replace(/^(-?)\./, '$10.')
    .replace(/\.(?!\d)/, '');
  return code`${new ExactNumber(digits)}`;
}
