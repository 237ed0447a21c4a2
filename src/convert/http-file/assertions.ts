import type { ReadAt } from '../draft/placeholders.js';
import type { ScriptLine as Line } from '../draft/script-lines.js';
import { Variable, type Piece } from '../draft/text.js';

const SYNONYMS: Record<string, string> = {
  '===': '==',
  equals: '==',
  '!==': '!=',
  'not equals': '!=',
  includes: 'contains',
  isTrue: 'exists',
};
const UNARY = 'exists|isTrue|isFalse|isArray|isBoolean|isNumber|isString';
const BINARY =
  '[=!]==?|[<>]=?|(?:not equals|equals|includes|contains|startsWith|endsWith|matches|md5|sha256|sha512)(?=\\s)';

/** Only JavaScript may hold an operator of its own, so there the last one counts, and elsewhere the first. */
const pattern = (kinds: string, subject: string): RegExp =>
  new RegExp(`^\\?\\?\\s*(${kinds})(?:\\s+(${subject}))??\\s+(?:(${UNARY})|(${BINARY})\\s*(.*))$`);
const ASSERTIONS = [pattern('status|header|duration|body', '.+?'), pattern('js', '.+')];

function subjectOf(kind: string, path: string): string | undefined {
  if (kind === 'js') return path ? `(${path})` : undefined;
  if (kind === 'header') return path ? `response.headers[${JSON.stringify(path)}]` : undefined;
  if (kind === 'body') return path ? `response.parsedBody${path.startsWith('[') ? '' : '.'}${path}` : 'response.body';
  return path ? undefined : kind === 'status' ? 'response.statusCode' : 'response.timings.total';
}

function scriptOf(piece: Piece): string | undefined {
  if (piece instanceof Variable) return `httpyac.variable(${JSON.stringify(piece.name)})`;
  return typeof piece === 'string' ? JSON.stringify(piece) : undefined;
}

/** One of httpyac's `??` lines as a line of script; undefined for one that cannot be honoured. */
export function assertionScript({ text, at }: Line, read: ReadAt): string | undefined {
  const [, kind = '', path = '', unary, binary, expected = ''] =
    ASSERTIONS.map((each) => each.exec(text)).find(Boolean) ?? [];
  const operator = unary ?? binary;
  const subject = subjectOf(kind, path);
  const parts = read(at, expected).pieces.map(scriptOf);
  if (!operator || !subject || parts.includes(undefined)) return undefined;
  const [name, quotedOperator] = [text.slice(2).trim(), SYNONYMS[operator] ?? operator].map((each) =>
    JSON.stringify(each),
  );
  return `httpyac.assert(${name}, (response) => ${subject}, ${quotedOperator}, ${parts.join(' + ') || '""'});`;
}

/** The error statuses that a request's own checks ask for by number. */
export function expectedErrors(assertions: Line[], scripts: string[]): number[] {
  const asserted = scripts.flatMap(
    (script) => script.replace(/^\s*\/\/.*/gm, '').match(/client\.assert\((?:\[[^\]]*\]|[^;,])*/g) ?? [],
  );
  const numbers = [
    ...assertions.map(
      ({ text }) => /^\?\?\s*(?:status|js response\.statusCode)\s+(?:===?|equals)\s*(\d+)$/.exec(text)?.[1] ?? '',
    ),
    ...asserted.flatMap(
      (call) =>
        call.match(
          /response\.status\s*===?\s*\d+|\d+\s*===?\s*response\.status|\[[\d\s,]+\]\.includes\(response\.status/g,
        ) ?? [],
    ),
  ];
  return [
    ...new Set(
      numbers
        .join(' ')
        .match(/\b[45]\d\d\b/g)
        ?.map(Number),
    ),
  ];
}
