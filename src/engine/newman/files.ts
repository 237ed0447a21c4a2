import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { RunSettings } from '../../run/options.js';
import { decodeText } from '../../source/decode.js';
import { Fault } from '../../source/fault.js';
import { readBytes } from '../../source/read-file.js';
import type { SourceFile } from '../../source/source-file.js';
import { LARGE_FILE_LIMIT, type Workspace } from '../../source/workspace.js';

/** Reads the files that flags name. Whoever starts the command may name any; the Action's lie in its workspace. */
export class NamedFiles {
  constructor(
    private readonly workspace: Workspace,
    private readonly settings: RunSettings,
  ) {}

  text(named: string, flag: string): Promise<SourceFile> {
    const file = this.#find(named, flag);
    if (this.settings.workspace === undefined) this.workspace.admit(realpathSync.native(path.dirname(file)));
    return this.workspace.readText(file);
  }

  /** A key's folder is not opened to the flows. */
  async pem(named: string, flag: string): Promise<string> {
    const file = this.#find(named, flag);
    if (this.settings.workspace !== undefined) this.workspace.check(file);
    const { text } = await decodeText(readBytes(file, named, LARGE_FILE_LIMIT));
    if (!text.includes('-----BEGIN ')) throw new Fault(`${flag} needs a PEM file, and ${named} is not one`);
    return text;
  }

  #find(named: string, flag: string): string {
    // Neither is repeated: a URL of Postman's API holds a key.
    if (/^https?:\/\//i.test(named))
      throw new Fault(`${flag} takes a file, not a URL`, { hint: 'Download it first, or keep it in the repository.' });
    if (named.includes('-----BEGIN ')) throw new Fault(`${flag} takes a file's path, not its text`);
    const file = path.resolve(this.settings.cwd ?? '.', named);
    if (!existsSync(file)) throw new Fault(`${flag} names ${named}, which does not exist`);
    return file;
  }
}
