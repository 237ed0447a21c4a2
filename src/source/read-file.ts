import { readFileSync, statSync } from 'node:fs';
import { decodeText, TEXT_SIZE_LIMIT } from './decode.js';
import type { Diagnostic } from './diagnostic.js';
import { Fault, messageOf } from './fault.js';
import { formatSize } from './size.js';
import { SourceFile } from './source-file.js';

const reasons: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its symbolic links form a loop',
};

/** Why a file could not be read or written, in words that follow a colon. */
export function fileProblem(error: unknown): string {
  return reasons[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

/** Reads a file that the user named directly. For one that a flow names, go through `Workspace`. */
export function readBytes(path: string, name: string, limit: number): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (stats.size > limit) throw new Error(`its ${formatSize(stats.size)} is over the limit of ${formatSize(limit)}`);
    return readFileSync(path);
  } catch (error) {
    throw new Fault(`Cannot read ${name}: ${fileProblem(error)}`);
  }
}

export async function readSource(
  path: string,
  name: string,
  limit: number,
  onWarning: (warning: Diagnostic) => void,
): Promise<SourceFile> {
  const bytes = readBytes(path, name, limit);
  TEXT_SIZE_LIMIT.check(bytes.length, name);
  const { text, guessed } = await decodeText(bytes);
  const file = new SourceFile(path, name, text);
  if (guessed) {
    onWarning({
      ...file.locate(Math.max(0, text.search(/[^\0-\x7f]/))),
      message: `${name} is not valid UTF-8, so it was read as Windows-1252`,
      hint: 'Save it as UTF-8.',
      warn: true,
    });
  }
  return file;
}
