import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import path from 'node:path';

const ABANDONED_AFTER_MS = 60_000;

/** A process that was killed while it wrote has left its draft behind. */
function removeAbandonedDrafts(target: string): void {
  const { dir, base } = path.parse(path.resolve(target));
  for (const name of readdirSync(dir)) {
    if (!name.startsWith(base) || !/^\.\d+\.tmp$/.test(name.slice(base.length))) continue;
    const stats = statSync(path.join(dir, name), { throwIfNoEntry: false });
    if (stats?.isFile() && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS)
      rmSync(path.join(dir, name), { force: true });
  }
}

/** Has `write` make the new file under another name. A reader sees the old file or the new one, and never half of it. */
export function replaceFile(file: string, write: (draft: string) => void): void {
  const exists = existsSync(file);
  const target = exists ? realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  removeAbandonedDrafts(target);
  try {
    write(draft);
    const descriptor = openSync(draft, 'r+');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
