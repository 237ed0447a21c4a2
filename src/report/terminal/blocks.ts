import type { Diagnostic } from '../../source/diagnostic.js';
import { clip } from '../clip.js';
import { evidenceOf } from '../evidence.js';
import { continues, detailsInBlock, LONGEST_CURL, repeatsOf, type FailedStep } from '../failed-steps.js';
import { detailLines, type Detail, type Failure } from '../failures.js';
import { exchangeLine, placeOf } from '../names.js';
import { printable, printableLine } from '../printable.js';
import { underlined } from './carets.js';
import { colorsOf, mark, paint, type Style } from './style.js';

/** A source line, and what is said about it. */
interface Entry extends Omit<Diagnostic, 'message'> {
  details: Detail[];
}

interface Block {
  title: string;
  warn?: boolean;
  /** Stands above the first source line. */
  context?: string;
  entries: Entry[];
  /** Stands below the last entry. */
  evidence?: Detail[];
}

const detailColors: Record<string, 'green' | 'red' | 'cyan' | 'dim'> = {
  expected: 'green',
  actual: 'red',
  hint: 'cyan',
  same: 'dim',
};

function renderBlock({ title, warn, context, entries, evidence = [] }: Block, style: Style): string {
  const colors = colorsOf(style);
  const look = warn ? 'warning' : 'failed';
  const width = entries.reduce((widest, { line }) => Math.max(widest, String(line ?? '').length), 0);
  const row = (text: string, gutter = ''): string =>
    width > 0 ? `  ${colors.dim(`${gutter.padStart(width)} │`)} ${text}`.trimEnd() : `  ${text}`;
  const detailRows = (detail: Detail): string[] =>
    detailLines(detail).map((line) => row(colors[detailColors[detail[0]] ?? 'reset'](printable(line))));
  const entryRows = (entry: Entry, index: number): string[] => {
    const excerpt = underlined(entry);
    return [
      ...(entry.file === undefined ? [] : [`  ${colors.cyan(printableLine(placeOf(entry)))}`]),
      ...(context === undefined || index > 0 ? [] : [row(colors.dim(printableLine(clip(context, 600))))]),
      ...(excerpt ? [row(excerpt[0], String(entry.line ?? '')), row(paint(excerpt[1], look, style))] : []),
      ...entry.details.flatMap(detailRows),
    ];
  };
  return [
    `${mark(look, style)} ${colors.bold(printableLine(title))}`,
    ...entries.flatMap(entryRows),
    ...(entries.length > 1 && evidence.length > 0 ? [row('')] : []),
    ...evidence.flatMap(detailRows),
  ].join('\n');
}

function entryOf(failure: Failure, index: number, all: Failure[]): Entry {
  if (continues(failure, all[index - 1])) return { details: detailsInBlock(failure) };
  const { source, text } = failure;
  // A script's test has a name, and a long-form assertion has more lines than the one shown.
  const unseen: Detail[] = text && !source?.includes(text) ? [['', clip(text, 600)]] : [];
  return { ...failure, details: [...unseen, ...detailsInBlock(failure)] };
}

/** The request and its status, each failed check on its line, the evidence once, then the curl command. */
export function renderFailedStep(failed: FailedStep, style: Style): string {
  const { title, warn, step, failures } = failed;
  const evidence = [...evidenceOf(failed), ...repeatsOf(failed)];
  const block = renderBlock(
    { title, warn, context: exchangeLine(step), entries: failures.map(entryOf), evidence },
    style,
  );
  const { curl } = step;
  if (!curl || warn) return block;
  const command = curl.length > LONGEST_CURL ? 'The curl command is long: the JSON and HTML reports have it.' : curl;
  return `${block}\n\n  ${colorsOf(style).dim(printable(command))}`;
}

export function renderDiagnostic(diagnostic: Diagnostic, style: Style): string {
  const [title = '', ...more] = diagnostic.message.split('\n');
  const details: Detail[] = [
    ['', more.join('\n')],
    ['hint', diagnostic.hint ?? ''],
  ];
  const entry = { ...diagnostic, details: details.filter(([, text]) => text) };
  return renderBlock({ title, warn: diagnostic.warn, entries: [entry] }, style);
}
