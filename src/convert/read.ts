import path from 'node:path';
import { DataNode } from '../data/data-node.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import type { DraftEnvironment, DraftFlow } from './draft/flow.js';
import type { Note } from './draft/step.js';
import type { ReadContext, Reading } from './format.js';
import { FOLDER_FORMATS, TEXT_FORMATS } from './formats.js';
import { decodeInput, isFlow, knownFormats, recognise, type Input } from './input/input.js';
import { checkLineCount, checkRequestCount, IMPORTED_STEP_LIMIT } from './input/limits.js';
import { NO_NEIGHBOURS } from './input/neighbours.js';
import { refusalOf } from './input/refused.js';
import { isZip, unzip } from './input/zip.js';

export type ReadOptions = Pick<ReadContext, 'all' | 'split' | 'run'>;

/** What several files hold. No diagnostic shows its line, which may hold a credential. */
export interface Drafts {
  flows: DraftFlow[];
  environments: DraftEnvironment[];
  diagnostics: Diagnostic[];
  /** The paths of those that turned out to be flows. */
  native: string[];
}

function warningOf({ at, message }: Note): Diagnostic {
  const { file, line, column } = at.location;
  return { file, line, column, message, warn: true };
}

export function notesOf(flow: DraftFlow): Diagnostic[] {
  return [flow, ...flow.allSteps].flatMap(({ notes }) => notes.map(warningOf));
}

export async function readInputs(inputs: Input[], options: ReadOptions): Promise<Drafts> {
  const drafts: Drafts = { flows: [], environments: [], diagnostics: [], native: [] };
  const attempt = async (input: Input): Promise<void> => {
    try {
      if (!isZip(input)) return await readInput(input, options, drafts);
      const entries = unzip(input).filter((entry) => !isZip(entry));
      if (entries.length === 0) throw new Fault(`${input.name} holds no JSON, YAML or HAR file`);
      for (const entry of entries) await attempt(entry);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      // Every file of a folder may have the same fault.
      if (drafts.diagnostics.some(({ message }) => message === error.message)) return;
      drafts.diagnostics.push({ ...diagnosticOf(error), source: undefined });
    }
  };
  for (const input of inputs) await attempt(input);
  return drafts;
}

async function readInput(input: Input, options: ReadOptions, drafts: Drafts): Promise<void> {
  const { flows, environments, diagnostics } = drafts;
  const warn: ReadContext['warn'] = (at, message) => void diagnostics.push(warningOf({ at, message }));
  const fileTitle = path.posix.basename(input.name).replace(/(\.postman_\w+)?(\.\w+)?$/, '');
  const { files = NO_NEIGHBOURS, readReferenced, isFolder = false } = input;
  const context: ReadContext = { ...options, fileTitle, readReferenced, files, warn };
  const collection =
    input.files && !input.incidental && FOLDER_FORMATS.find((format) => format.recognises(input.path, isFolder, files));
  if (isFolder && !collection) throw new Fault(`${input.name} is no collection that can be read`);
  const reading = collection
    ? owning(await collection.read(input.path, context))
    : await readFile(input, context, drafts);

  const steps = (reading?.flows ?? []).reduce((sum, flow) => sum + flow.allSteps.length, 0);
  IMPORTED_STEP_LIMIT.check(steps, input.name);
  for (const environment of reading?.environments ?? []) environments.push(environment);
  for (const flow of reading?.flows ?? []) {
    if (flow.steps.length > 0) flows.push(flow);
    else
      for (const note of [...flow.notes, { at: flow.at, message: `"${flow.name}" holds no requests` }])
        warn(note.at, note.message);
  }
}

function owning({ flows, environments = [] }: Reading): Reading {
  return { flows, environments: environments.map((environment) => ({ of: flows, ...environment })) };
}

async function readFile(
  input: Input,
  context: ReadContext,
  { diagnostics, native }: Drafts,
): Promise<Reading | undefined> {
  const { file, guessed } = await decodeInput(input);
  const refusal = refusalOf(file);
  if (refusal && !input.incidental) throw refusal;
  const warnOfEncoding = (): void => {
    const at = new DataNode(file, file.text.search(/[^\0-\x7f]/), '', 'missing');
    if (guessed) context.warn(at, `${file.name} is not valid UTF-8, so it was read as Windows-1252`);
  };
  const textFormat = TEXT_FORMATS.find((format) => format.recognises(file));
  if (textFormat) {
    checkLineCount(file);
    warnOfEncoding();
    return owning(await textFormat.read(file, context));
  }
  if (input.mayBeFlow && isFlow(file)) return void native.push(input.path);
  const isExpected = !input.incidental || /\.\w+$/.test(input.name);
  const recognised = isExpected || /^\s*[{[]/.test(file.text) ? recognise(file) : undefined;
  if (!recognised) {
    const message = refusal?.message ?? `${input.name} is in no format that can be imported`;
    if (!input.incidental) throw new Fault(message, { hint: `These are read: ${knownFormats()}.` });
    diagnostics.push({ message: `${message}, so it is left out`, warn: true });
    return undefined;
  }
  warnOfEncoding();
  checkRequestCount(file);
  return recognised.format.read(recognised.root, context);
}
