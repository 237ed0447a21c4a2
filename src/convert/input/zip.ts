import path from 'node:path';
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { Fault, messageOf } from '../../source/fault.js';
import { formatSize } from '../../source/size.js';
import { LARGE_FILE_LIMIT } from '../../source/workspace.js';
import { decodeInput, type Input } from './input.js';

const ENTRY_LIMIT = 10_000;

export const isZip = ({ bytes }: Input): boolean =>
  /^PK(0304|0506)$/.test(bytes.toString('latin1', 0, 2) + bytes.toString('hex', 2, 4));

/** Whether a file that came in a folder or an archive is worth a look. Hidden ones are a system's or an editor's. */
export const mayHoldTests = (name: string): boolean =>
  /(\.(json|ya?ml|har|http|rest|postman_\w+)|(^|\/)[^./]+)$/i.test(name) && !/(^|\/)(\.[^/]|__MACOSX\/)/.test(name);

/** The files in an archive. They stay in memory, so no name in it ever reaches the disk. */
export function unzip(archive: Input): Input[] {
  const entries = new Map<string, Input>();
  for (const [written, bytes] of Object.entries(inflate(archive))) {
    const name = path.posix.join('/', written.replaceAll('\\', '/'));
    entries.set(name, {
      path: path.join(archive.path, name),
      name: archive.name + name,
      bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
      incidental: true,
      async readReferenced(referenced, from) {
        const entry = entries.get(path.posix.join(from.name.slice(archive.name.length), '..', referenced));
        if (!entry) throw new Fault(`it is not in ${archive.name}`);
        return (await decodeInput(entry)).file;
      },
    });
  }
  return [...entries.values()].sort((one, other) => (one.name < other.name ? -1 : 1));
}

function inflate({ name, bytes }: Input): Record<string, Uint8Array> {
  const isWanted = (entry: UnzipFileInfo): boolean => mayHoldTests(entry.name.replace(/^(\.\.?\/)+/, ''));
  let [count, total] = [0, 0];
  const measure = (entry: UnzipFileInfo): boolean => {
    // No entry is ever unpacked past the size that it states.
    if (isWanted(entry)) total += Math.max(entry.originalSize, entry.size);
    if (++count > ENTRY_LIMIT) throw new Error(`it holds more than the limit of ${ENTRY_LIMIT} files`);
    if (total > LARGE_FILE_LIMIT)
      throw new Error(`it unpacks to more than the limit of ${formatSize(LARGE_FILE_LIMIT)}`);
    return false;
  };
  try {
    unzipSync(bytes, { filter: measure });
    return unzipSync(bytes, { filter: isWanted });
  } catch (error) {
    const isLimit = count > ENTRY_LIMIT || total > LARGE_FILE_LIMIT;
    throw new Fault(
      `Cannot read ${name}: ${isLimit ? messageOf(error) : `the archive is damaged or encrypted (${messageOf(error)})`}`,
    );
  }
}
