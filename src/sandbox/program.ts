import type { Edit } from './rewrite.js';

/** A script as QuickJS runs it. */
export interface Program {
  text: string;
  /** Maps a line and column of `text` to the position in the original script. */
  origin(line: number, column: number): { line: number; column: number };
}

const NEEDS_EDITS =
  /\basync\b|\bthrow\b(?!\s+new\b)|\d{16}|\bexpect\s*\(|\bassert\.\w+\b(?!\()|\.(?:should|to)\b|[=!]=|\s[<>]=?\s|\btv4\.|\(\)\s*=>\s*[^\s{]/;

/** A library is global code. Any other script is an async function's body, so it has its own names and may `await`. */
export async function programOf(code: string, isLibrary: boolean): Promise<Program> {
  const edits = await editsIn(code);
  let edited = '';
  let copied = 0;
  for (const { offset, text, replaces } of edits) {
    edited += code.slice(copied, offset) + text;
    copied = offset + replaces;
  }
  edited += code.slice(copied);
  return {
    text: isLibrary ? `\n${edited}` : `(async function (${redeclared(code)}) {\n${edited}\n})`,
    origin(shiftedLine, column) {
      const line = shiftedLine - 1;
      if (line < 1) return { line: 1, column: 1 };
      return { line, column: edits.length === 0 ? column : columnBefore(edits, code, line, column) };
    },
  };
}

async function editsIn(code: string): Promise<Edit[]> {
  if (!NEEDS_EDITS.test(code)) return [];
  const { editsFor } = await import('./rewrite.js');
  try {
    return editsFor(code);
  } catch (error) {
    // QuickJS reports the syntax error.
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

/** `var response = JSON.parse(response.body)` works in global code, and in a function only on a parameter. */
function redeclared(code: string): string {
  const names = new Set(
    Array.from(code.matchAll(/\bvar\s+(request|response|responseBody|tests)\b/g), ([, name]) => name),
  );
  return [...names]
    .filter((name) => !new RegExp(`\\b(let|const)\\s+${name}\\b|use strict`).test(code))
    .map((name) => `${name} = globalThis.${name}`)
    .join();
}

function columnBefore(edits: Edit[], code: string, line: number, column: number): number {
  const lineStart = code.split('\n', line - 1).reduce((length, text) => length + text.length + 1, 0);
  let offset = lineStart + column - 1;
  for (const edit of edits) {
    if (edit.offset < lineStart || edit.offset > offset) continue;
    offset = Math.max(edit.offset, offset - edit.text.length + edit.replaces);
  }
  return offset - lineStart + 1;
}
