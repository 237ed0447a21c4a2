import path from 'node:path';
import { FileReference } from '../draft/fields.js';
import type { DraftFlow } from '../draft/flow.js';
import { slug, UniqueNames } from '../names.js';
import { isCopy } from '../passes/sub-flows.js';
import { writeFlow, type WrittenFlow } from './flow.js';

const LONGEST_INLINE_BODY = 64 * 1024;

export interface WrittenFiles {
  flows: (WrittenFlow & { draft: DraftFlow; path: string })[];
  /** What the flows send, by absolute path. */
  attachments: Map<string, Buffer>;
}

/** The files of one import, for this folder. No name in a source file decides a path, only the last part of one. */
export function writeFiles(drafts: DraftFlow[], folder: string): WrittenFiles {
  const flowNames = new UniqueNames('-');
  for (const draft of drafts)
    draft.fileName = `${flowNames.take(slug(draft.name))}${isCopy(draft) ? '' : '.flow'}.yaml`;

  const attachments = new Map<string, Buffer>();
  const flows = drafts.map((draft) => {
    const names = new UniqueNames('-');
    const nameFile = ({ path: file, bytes }: FileReference): string => {
      if (!bytes) return path.relative(folder, file).split(path.sep).join('/') || `../${path.basename(file)}`;
      const [, stem = '', ending = ''] = /([^/\\]*?)(\.\w{1,10})?$/.exec(file.slice(-200)) ?? [];
      const name = `${draft.fileName.replace('.flow.yaml', '')}-files/${names.take(slug(stem))}${ending}`;
      attachments.set(path.join(folder, name), bytes);
      return name;
    };
    moveLongBodies(draft);
    return { ...writeFlow(draft, nameFile), draft, path: path.join(folder, draft.fileName) };
  });
  return { flows, attachments };
}

function moveLongBodies(draft: DraftFlow): void {
  for (const { request, name = 'body' } of draft.allSteps) {
    const body = request?.body.body?.constant ?? '';
    if (!request?.headers.get('content-type') || body.length <= LONGEST_INLINE_BODY) continue;
    request.body = { bodyFile: new FileReference(`${slug(name)}.txt`, Buffer.from(body)) };
  }
}
