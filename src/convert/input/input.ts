import { parseData } from '../../data/parse.js';
import type { DataNode } from '../../data/data-node.js';
import type { ReadReferenced } from '../../contract/references.js';
import { decodeText, TEXT_SIZE_LIMIT } from '../../source/decode.js';
import { Fault } from '../../source/fault.js';
import { SourceFile } from '../../source/source-file.js';
import type { Format } from '../format.js';
import { FOLDER_FORMATS, FORMATS, TEXT_FORMATS } from '../formats.js';
import type { Neighbours } from './neighbours.js';

/** A file that may be another tool's, from a disk, an archive or a URL. */
export interface Input {
  /** Absolute, or a URL. */
  path: string;
  name: string;
  bytes: Buffer;
  /** It came in a folder or an archive, where files of other kinds are to be expected. */
  incidental?: boolean;
  /** It was named for a run, so it may be a flow by another name. */
  mayBeFlow?: boolean;
  /** It is a collection's folder, and has no bytes. */
  isFolder?: boolean;
  /** Only for what is on disk. */
  files?: Neighbours;
  readReferenced: ReadReferenced;
}

export interface Recognised {
  format: Format;
  root: DataNode;
}

export async function decodeInput({ path, name, bytes }: Input): Promise<{ file: SourceFile; guessed: boolean }> {
  TEXT_SIZE_LIMIT.check(bytes.length, name);
  const { text, guessed } = await decodeText(bytes);
  return { file: new SourceFile(path, name, text), guessed };
}

/** Undefined for a file of no known format. Throws a `Fault` for one that is broken. */
export function recognise(file: SourceFile): Recognised | undefined {
  if (file.text.trim() === '') throw new Fault(`${file.name} is empty`);
  // Binary data, or a page such as a login form: its YAML syntax error would only mislead.
  if (/^\s*<|\0/.test(file.text.slice(0, 1000))) return undefined;
  const root = parsed(file);
  const format = FORMATS.find((candidate) => candidate.recognises(root));
  return format && { format, root };
}

/** A broken flow counts too, since the flow reader has the better hints. */
export function isFlow(file: SourceFile): boolean {
  if (!/^steps *:|"steps"\s*:/m.test(file.text)) return false;
  try {
    return recognise(file) === undefined;
  } catch {
    return /^steps *:/m.test(file.text);
  }
}

function parsed(file: SourceFile): DataNode {
  try {
    return parseData(file);
  } catch (error) {
    const root = FORMATS.map((format) => format.parseLoosely?.(file)).find(Boolean);
    if (!root) throw error;
    return root;
  }
}

export const knownFormats = (): string =>
  [...new Set([...FORMATS, ...FOLDER_FORMATS, ...TEXT_FORMATS].map(({ name }) => name))].join(', ');
