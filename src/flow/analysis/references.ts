import { references, type Reference } from '../../expression/references.js';
import { bodyNameHint } from '../../expression/syntax/habits.js';
import { didYouMean } from '../../source/suggest.js';
import { validateSchemaFile } from '../schema-file.js';
import type { Reader } from '../shapes/shape.js';
import type { Readable } from '../steps/kind.js';
import { RESPONSE_SUBJECTS } from '../steps/request.js';
import { writtenIn } from '../written.js';
import { spanWithin } from '../../data/yaml/node.js';

/** What can be told about the variables at one place in a file. */
export interface KnownVariables {
  /** The variables that are set by then. */
  known: ReadonlySet<string>;
  /** The variables that some step sets, earlier or later. */
  settable: ReadonlySet<string>;
  /** Whether something that cannot be analysed, such as a script, may set this variable. */
  mayBeSet(reference: Reference): boolean;
  /** Whether a variable may bear the name of a subject. */
  allowsNamesakes: boolean;
  hintFor(reference: Reference): string;
  /** What to do about a variable that is read here before a step sets it. */
  tooEarlyHint?: string;
}

type Problem = [message: string, hint?: string];

/** The one subject that a variable of the same name hides. */
const YIELDING_SUBJECT = 'bytes';

const EXTRACT_FIRST = 'Only "assert" and "extract" see a response. Extract the value there, and use the variable here.';

/** Reports each name within `part` that cannot be known where it is read. */
export function checkReferences(part: unknown, readable: Readable, variables: KnownVariables, reader: Reader): void {
  for (const { parsed, at } of writtenIn(part)) {
    for (const reference of references(parsed)) {
      if (reference.kind === 'schemaFile') {
        reader.later(at, () => validateSchemaFile(reference.name, at.file.path, reader.workspace));
      }
      const problem = problemWith(reference, at.text, readable, variables);
      if (problem) reader.report(spanWithin(at, reference.offset, reference.length), ...problem);
    }
  }
}

function problemWith(
  reference: Reference,
  text: string,
  readable: Readable,
  variables: KnownVariables,
): Problem | undefined {
  const { kind, name, optional, whole } = reference;
  const { noResponseHint = EXTRACT_FIRST } = readable;
  if (kind === 'content' || kind === 'headers') {
    const isSeen = kind === 'content' ? readable.content : readable.names.includes('headers');
    return isSeen ? undefined : ['There is no response to read here', noResponseHint];
  }
  if (kind !== 'name' && kind !== 'variable') return undefined;
  const { known, settable } = variables;
  const { of = 'response' } = readable;
  // `{{api-key}}` and `{{a.b}}` are first looked up whole, and `{{path}}` last of all as a subject.
  if (whole !== undefined && (known.has(whole) || (name === whole && readable.names.includes(name)))) return undefined;
  if (kind === 'name' && readable.names.includes(name)) {
    if (variables.allowsNamesakes || name === YIELDING_SUBJECT || !(known.has(name) || settable.has(name)))
      return undefined;
    const hint = `Write vars.${name} for the variable. To read the ${of}'s ${name}, rename the variable.`;
    return [`"${name}" is both a part of the ${of} and a variable of this flow`, hint];
  }
  if (known.has(name) || variables.mayBeSet(reference)) return undefined;
  if (optional && (kind === 'variable' || settable.has(name) || name === YIELDING_SUBJECT || !isResponseSubject(name)))
    return undefined;
  if (settable.has(name)) return [`The variable "${name}" is read before any step sets it`, variables.tooEarlyHint];
  if (kind === 'name' && isResponseSubject(name)) {
    return [
      `There is no "${name}" to read here`,
      readable.of ? `A ${of} has ${readable.names.join(', ')}.` : noResponseHint,
    ];
  }
  if (readable.names.includes(name)) {
    return [`"${name}" is a part of the ${of}, and not a variable`, subjectHint(reference, text)];
  }
  return [
    `Unknown variable "${name}"`,
    (readable.content ? bodyNameHint(name, text.slice(reference.offset)) : undefined) ??
      didYouMean(name, [...known, ...readable.names]) ??
      variables.hintFor(reference),
  ];
}

/** How to read a subject that was written as a variable. */
function subjectHint({ name, offset }: Reference, text: string): string {
  if (text.startsWith('vars', offset)) return `Leave out "vars": write ${name} by itself.`;
  const isQuoted = /["']/.test(text.slice(0, offset).replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, ''));
  return `Leave out the braces${isQuoted ? ' and the quotes' : ''}: write ${name}, not {{${name}}}.`;
}

function isResponseSubject(name: string): boolean {
  return name === 'headers' || RESPONSE_SUBJECTS.some((subject) => subject === name);
}
