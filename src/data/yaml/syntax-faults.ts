import type { Diagnostic } from '../../source/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { NESTING_MESSAGE } from './compose.js';
import type { SyntaxFault } from './events.js';
import { LONGEST_LINE } from './quoting.js';

interface Slip {
  /** Its one group is what to underline. */
  pattern: RegExp;
  message: string;
  hint: string;
}

/** The parser stumbles over these only some lines later, if at all. */
const pasted: Slip[] = [
  { pattern: /^(<{7}) /dm, message: 'A merge conflict is left in the file', hint: 'Keep one side of it.' },
  { pattern: /^(```)/dm, message: "Markdown's code fence is no part of the file", hint: 'Remove the line.' },
  { pattern: /^ *(\u00a0+)/dm, message: 'This line is indented with no-break spaces', hint: 'Type plain spaces.' },
];

export const NO_BREAK_SLIP: Slip = {
  pattern: /^[ -]*[\w$.-]+:([\u00a0\u202f\u3000])/d,
  message: 'A no-break space follows this colon',
  hint: 'Type a plain space.',
};

/** It stumbles over these on their own line, or on the next. */
const mistyped: Slip[] = [
  NO_BREAK_SLIP,
  { pattern: /^\s*(\/\/|\/\*)/d, message: 'This is no comment in YAML', hint: 'Start a comment with "#".' },
  { pattern: /^\s*(-)[^\s-]/d, message: 'A space is missing after the dash', hint: 'Start each item with "- ".' },
  {
    pattern: /^[\s-]*[\w-]+(:)[^\s:]+(?!.*: )/d,
    message: 'A space is missing after the colon',
    hint: 'Write "key: value".',
  },
  { pattern: /^\s*([A-Za-z]\w*)\s*$/d, message: 'A colon is missing after this key', hint: 'Write "key:".' },
];

const KEY = /^([ -]*)([\w$.-]+):(?: +([^\s#&|>])|\s|$)/;
const STRING = /"(?:[^"\\]|\\.)*"|'[^']*'/g;
const LINES_SEARCHED = 200;

interface Line {
  text: string;
  offset: number;
}

// A flow that was converted from another tool's JSON file keeps that file's name, and is YAML.
export const isJson = ({ name, text }: SourceFile): boolean => /\.json$/i.test(name) && /^\s*[{[/]/.test(text);

/** A syntax error at the place of the slip that caused it, and in its writer's words. */
export function explainSyntaxFault(file: SourceFile, { reason, offset }: SyntaxFault): Diagnostic {
  const at = file.locate(offset);
  if (reason.includes('maxDepth')) return { ...at, message: NESTING_MESSAGE };
  const message = `Invalid ${isJson(file) ? 'JSON' : 'YAML'}: ${reason}`;
  if (reason.startsWith('tab characters')) return { ...at, message, hint: 'Indent with spaces.' };
  if (reason.startsWith('missed comma'))
    return { ...at, message: 'A comma is missing', hint: 'Look at the end of the item before this one.' };

  const lines = linesUpFrom(file, offset - at.column + 1 + (at.source?.length ?? 0));
  const isOpen = /deficient indentation|unexpected end/.test(reason);
  const hint = reason.includes('indentation') ? 'Line it up with its neighbours.' : undefined;
  return (
    slipIn(file, pasted, [{ text: file.text, offset: 0 }]) ??
    (isOpen ? unclosed(file, lines) : (slipIn(file, mistyped, lines.slice(0, 2)) ?? misaligned(file, lines))) ?? {
      ...at,
      message,
      hint,
    }
  );
}

/** The lines that say something, from the one that ends at `end` upwards. */
function linesUpFrom({ text }: SourceFile, end: number): Line[] {
  const lines = text.slice(0, end).split('\n').slice(-LINES_SEARCHED).reverse();
  let offset = end + 1;
  return lines
    .map((line) => ({ text: line.slice(0, LONGEST_LINE), offset: (offset -= line.length + 1) }))
    .filter((line) => !/^\s*(#|$)/.test(line.text));
}

function slipIn(file: SourceFile, slips: Slip[], lines: Line[]): Diagnostic | undefined {
  for (const { pattern, message, hint } of slips) {
    for (const { text, offset } of lines) {
      const [start, end] = pattern.exec(text)?.indices?.[1] ?? [];
      if (start !== undefined && end) return { ...file.locate(offset + start, end - start), message, hint };
    }
  }
  return undefined;
}

function unclosed(file: SourceFile, lines: Line[]): Diagnostic | undefined {
  let closers = 0;
  for (const { text, offset } of lines) {
    const bare = text.replace(STRING, (string) => '_'.repeat(string.length));
    for (const { 0: mark, index } of [...bare.matchAll(/[[\]{}]|(?<=[-:,[{] *)["']/g)].reverse()) {
      if (']}'.includes(mark)) closers++;
      else if (!'[{'.includes(mark) || closers-- === 0) {
        const hint = 'Close it. Where it goes on below, indent those lines further than this one.';
        return { ...file.locate(offset + index), message: `This ${mark} is not closed`, hint };
      }
    }
  }
  return undefined;
}

/** A key that is further in than a key with a value, or level with the dash of the item that it belongs to. */
function misaligned(file: SourceFile, [line, ...above]: Line[]): Diagnostic | undefined {
  const [, indent = '', key] = KEY.exec(line?.text ?? '') ?? [];
  if (!line || !key || indent.includes('-')) return undefined;
  const neighbour = above.find(({ text }) => text.search(/\S/) <= indent.length);
  const [, wanted = '', other, value] = KEY.exec(neighbour?.text ?? '') ?? [];
  const excess = indent.length - wanted.length;
  if (!neighbour || !other || excess === 0 || (excess > 0 && !value)) return undefined;
  return {
    ...file.locate(line.offset + indent.length, key.length),
    message: `"${key}" is indented too ${excess > 0 ? 'far' : 'little'}`,
    hint: `Line it up with "${other}" on line ${file.locate(neighbour.offset).line}.`,
  };
}
