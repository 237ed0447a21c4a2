import { Code, isIdentifier, member, code, Text, Variable, type Operand, type Piece } from '../draft/text.js';

/** Bare names that an expression does not read as a variable. */
const TAKEN = new Set(
  `status statusText url redirects httpVersion duration timings size body bytes headers cookies certificate baseline
   pageErrors method path params query form vars secrets env baseUrl mocks true false null and or not contains
   startsWith endsWith matches in between exists hasKey hasValue is like schema`.split(/\s+/),
);

export function writeTemplate({ pieces }: Text): string {
  return writePieces(pieces, (literal) => literal);
}

export function writeExpression(operand: Operand): string {
  if (operand instanceof Text) return writeString(operand);
  if (operand instanceof Code) {
    return operand.parts.map((part) => (typeof part === 'string' ? part : writeExpression(part))).join('');
  }
  const { name } = operand;
  return isIdentifier(name) && !TAKEN.has(name) ? name : writeExpression(member(code`vars`, name));
}

/** A backslash is doubled only where it would be read as an escape, so that regular expressions stay readable. */
function writeString({ pieces }: Text): string {
  const literals = pieces.filter((piece) => typeof piece === 'string').join('');
  const quote = literals.includes('"') && !literals.includes("'") ? "'" : '"';
  const escapes: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', [quote]: `\\${quote}` };
  const escape = (literal: string): string =>
    literal.replace(/\\(?=[\\"'nrt\n\r\t]|$)/g, '\\\\').replace(/["'\n\r\t]/g, (found) => escapes[found] ?? found);
  return quote + writePieces(pieces, escape) + quote;
}

function writePieces(pieces: Piece[], escape: (literal: string) => string): string {
  const written = pieces.map((piece, index) => {
    if (typeof piece !== 'string') return `{{${writeSlot(piece)}}}`;
    // A last brace would join those of the template after it.
    const braces = index + 1 < pieces.length ? /(\{{2,}|\{$)/ : /(\{{2,})/;
    const parts = piece.split(braces);
    return parts.map((part, place) => (place % 2 === 0 ? escape(part) : writeBraces(part))).join('');
  });
  return written.join('');
}

function writeBraces(braces: string): string {
  return '{{ "{{" }}'.repeat(braces.length / 2) + '{{ "{" }}'.repeat(braces.length % 2);
}

function writeSlot(piece: Variable | Code): string {
  if (piece instanceof Code) return writeExpression(piece);
  if (piece.raw) return `raw(${writeExpression(piece)})`;
  return /^[A-Za-z_][\w-]*$/.test(piece.name) && !/^(true|false|null)$/.test(piece.name)
    ? piece.name
    : writeExpression(piece);
}
