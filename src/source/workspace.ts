import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from './diagnostic.js';
import { Fault } from './fault.js';
import { fileProblem, readBytes, readSource } from './read-file.js';
import { MB } from './size.js';
import type { SourceFile } from './source-file.js';

export const FLOW_FILE_LIMIT = 10 * MB;
export const LARGE_FILE_LIMIT = 200 * MB;

/** The Git repository that holds `folder`, or else the folder itself. */
export function repositoryRoot(folder: string): string {
  for (let candidate = folder; candidate !== path.dirname(candidate); candidate = path.dirname(candidate)) {
    if (existsSync(path.join(candidate, '.git'))) return candidate;
  }
  return folder;
}

/** The files that flows may read. A flow comes from a pull request, so every path that it names goes through here. */
export class Workspace {
  /** Warnings about files that could still be read, such as a guessed encoding or a repeated key. */
  readonly warnings: Diagnostic[] = [];
  /** The absolute path of every file asked for. */
  readonly files = new Set<string>();
  readonly #roots: string[];
  readonly #sources = new Map<string, Promise<SourceFile>>();
  readonly #provided = new Map<string, SourceFile | Buffer>();

  /** Reports name files relative to `base`. */
  constructor(
    root: string,
    private readonly base = root,
  ) {
    this.#roots = [realpathSync.native(root)];
  }

  /** Opens up a folder that the user named on the command line, where it lies outside. */
  admit(folder: string): void {
    const real = realpathSync.native(folder);
    if (!this.#roots.some((root) => partsBelow(root, real))) this.#roots.push(real);
  }

  /** Stands in for a file that is not on disk, as when another tool's file is run without being imported. */
  provide(absolute: string, contents: SourceFile | Buffer): void {
    this.#provided.set(absolute, contents);
    if (!Buffer.isBuffer(contents)) this.#sources.set(absolute, Promise.resolve(contents));
  }

  /** Every text file read so far. */
  async sources(): Promise<SourceFile[]> {
    const outcomes = await Promise.allSettled(this.#sources.values());
    return outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
  }

  nameOf(absolute: string): string {
    return path.relative(this.base, absolute).split(path.sep).join('/');
  }

  /** The reverse of `nameOf`. */
  pathOf(name: string): string {
    return path.resolve(this.base, name);
  }

  /** The absolute path of `written` as named in `from`. Backslashes work on every system. */
  resolve(written: string, from: SourceFile): string {
    return path.resolve(path.dirname(from.path), written.replaceAll('\\', '/'));
  }

  /** Throws unless the file exists and flows may read it. */
  check(absolute: string): void {
    if (this.#provided.has(absolute)) return;
    this.files.add(absolute);
    const refuse = (reason: string): Fault => new Fault(`Cannot read ${this.nameOf(absolute)}: ${reason}`);
    let real: string;
    try {
      real = realpathSync.native(absolute);
    } catch (error) {
      throw refuse(fileProblem(error));
    }
    const parts = this.#roots.map((root) => partsBelow(root, real)).find(Boolean);
    if (!parts) throw refuse('it is outside the workspace');
    if (parts.some((part) => part.toLowerCase() === '.git')) throw refuse('it is inside .git');
  }

  readBytes(absolute: string, limit = LARGE_FILE_LIMIT): Buffer {
    const provided = this.#provided.get(absolute);
    if (provided) return Buffer.isBuffer(provided) ? provided : Buffer.from(provided.text);
    this.check(absolute);
    return readBytes(absolute, this.nameOf(absolute), limit);
  }

  async readText(absolute: string, limit = FLOW_FILE_LIMIT): Promise<SourceFile> {
    let source = this.#sources.get(absolute);
    if (!source) {
      this.check(absolute);
      source = readSource(absolute, this.nameOf(absolute), limit, (warning) => this.warnings.push(warning));
      this.#sources.set(absolute, source);
    }
    return source;
  }
}

function partsBelow(root: string, file: string): string[] | undefined {
  const relative = path.relative(root, file);
  const parts = relative.split(path.sep);
  return parts[0] === '..' || path.isAbsolute(relative) ? undefined : parts;
}
