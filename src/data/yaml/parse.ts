import type { Diagnostic } from '../../source/diagnostic.js';
import { diagnosticOf, Fault } from '../../source/fault.js';
import type { HeapLimit } from '../../source/heap-limit.js';
import { SourceFile } from '../../source/source-file.js';
import { FOREIGN_VALUE_LIMIT, OWN_VALUE_LIMIT } from '../limits.js';
import { warnOfRepeatedKeys } from '../repeated-keys.js';
import { Composer } from './compose.js';
import { eventsOf, type SyntaxFault } from './events.js';
import { findMisreadings } from './misreadings.js';
import type { Node } from './node.js';
import { quoteLine, quotingHint } from './quoting.js';
import { checkEstimatedSize, checkSize } from './size.js';
import { explainSyntaxFault, isJson } from './syntax-faults.js';

// Each repair parses the whole file again, so their number is limited.
const MOST_REPAIRS = 20;

/** Parses a flow, a mock or the config, adding each fault to `diagnostics`. Undefined when it cannot be read at all. */
export function parseYaml(file: SourceFile, diagnostics: Diagnostic[]): Node | undefined {
  const root = parseTree(file, OWN_VALUE_LIMIT, diagnostics);
  // The Action's inputs are parsed here too, and are plain data.
  if (root && /\.(ya?ml|json)$/i.test(file.name)) findMisreadings(root, diagnostics);
  return root;
}

function parseTree(
  file: SourceFile,
  limit: HeapLimit,
  diagnostics: Diagnostic[],
  warnings?: Diagnostic[],
): Node | undefined {
  try {
    checkEstimatedSize(file, limit);
    return parseWithRepairs(file, limit, diagnostics, warnings);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    diagnostics.push(diagnosticOf(error));
    return undefined;
  }
}

/** A line that only lacks quotes is reported and then read as if it had them, so that later faults are found too. */
function parseWithRepairs(
  original: SourceFile,
  limit: HeapLimit,
  diagnostics: Diagnostic[],
  warnings?: Diagnostic[],
): Node | undefined {
  let file = isJson(original) ? withoutComments(original) : original;
  let outcome = eventsOf(file.text);
  for (let repairs = 0; !Array.isArray(outcome); repairs++) {
    const text = repairs < MOST_REPAIRS ? (withoutTabs(file, outcome) ?? withQuotes(file, outcome, diagnostics)) : null;
    if (!text) {
      diagnostics.push(explainSyntaxFault(file, outcome));
      return undefined;
    }
    file = new SourceFile(file.path, file.name, text);
    outcome = eventsOf(text);
  }
  checkSize(file, outcome, limit);
  const onRepeatedKey = warnings && warnOfRepeatedKeys(file, warnings);
  return new Composer(file, outcome, diagnostics, { onRepeatedKey }).document();
}

/** Editors allow comments in JSON, and YAML would read one as a part of the next key. */
function withoutComments(file: SourceFile): SourceFile {
  if (!/(^|[\s,])\/[/*]/.test(file.text)) return file;
  const text = file.text.replace(
    /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|(?<=^|[\s,])(\/\/.*|\/\*[^]*?(?:\*\/|$))/g,
    (found, comment) => (comment ? found.replace(/./g, ' ') : found),
  );
  return new SourceFile(file.path, file.name, text);
}

/** YAML forbids tabs as indentation. They are taken for spaces where every usual tab width gives the same tree. */
export function withoutTabs({ text }: SourceFile, { reason }: SyntaxFault): string | undefined {
  if (!reason.startsWith('tab characters')) return undefined;
  const readings = new Map<string, string>();
  for (const width of [2, 4, 8]) {
    const spaced = text.replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', ' '.repeat(width)));
    const events = eventsOf(spaced);
    if (Array.isArray(events)) readings.set(events.map(({ type }) => type).join(''), spaced);
  }
  return readings.size === 1 ? [...readings.values()][0] : undefined;
}

function withQuotes(file: SourceFile, { offset }: SyntaxFault, diagnostics: Diagnostic[]): string | undefined {
  const location = file.locate(offset);
  const { source = '', column } = location;
  const quoted = quoteLine(source);
  if (!quoted || isJson(file)) return undefined;
  const start = offset - column + 1;
  const text = file.text.slice(0, start) + quoted + file.text.slice(start + source.length);
  const outcome = eventsOf(text);
  if (!Array.isArray(outcome) && outcome.offset <= start + quoted.length) return undefined;
  diagnostics.push({ ...location, message: 'YAML cannot read this value as it is written', hint: quotingHint(quoted) });
  return text;
}

/** Parses a schema or a data file, and throws its first error. Given `warnings`, a repeated key is only a warning. */
export function parseYamlOrThrow(file: SourceFile, warnings?: Diagnostic[]): Node {
  const diagnostics: Diagnostic[] = [];
  const node = parseTree(file, FOREIGN_VALUE_LIMIT, diagnostics, warnings);
  if (node && diagnostics.length === 0) return node;
  const [{ message, ...details }] = diagnostics as [Diagnostic];
  throw new Fault(message, details);
}
