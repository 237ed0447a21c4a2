import { lstatSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { DataNode } from '../data/data-node.js';
import { parseData } from '../data/parse.js';
import type { FlowState } from '../run/context.js';
import { Fault, messageOf } from '../source/fault.js';
import { makeFolder } from '../source/make-folder.js';
import { fileProblem } from '../source/read-file.js';
import type { SourceFile } from '../source/source-file.js';
import type { Workspace } from '../source/workspace.js';
import { ShapeBuilder } from './paths.js';
import type { ResponseShape } from './shape.js';

export const VERSION = 1;

/** The responses of each step, by the step's key. */
export type Snapshot = Map<string, ResponseShape[]>;

/** The absolute path of the running flow's file, with `.snap` in place of its ending. Pictures go in a folder of that name. */
export function snapshotStem({ job, run }: Pick<FlowState, 'job' | 'run'>): string {
  // A converted flow has no path on disk, so this goes by the name, which is the original's.
  return `${run.workspace.pathOf(job.file).replace(/(\.flow)?\.\w+$/i, '')}.snap`;
}

export const isPresent = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;

/** Undefined if there is no such file. */
export async function readSnapshot(file: string, workspace: Workspace): Promise<Snapshot | undefined> {
  return isPresent(file) ? parseSnapshot(await workspace.readText(file)) : undefined;
}

export function parseSnapshot(file: SourceFile): Snapshot {
  const hint = 'Restore the file from version control, or delete it and run "stepgate run --update-snapshots".';
  const damaged = (node: DataNode, problem: string): Fault =>
    new Fault(`${file.name} is not a valid snapshot: ${problem}`, { ...node.location, hint });
  const conflict = file.text.search(/^<{7} /m);
  if (conflict >= 0) throw new Fault(`${file.name} has a merge conflict`, { ...file.locate(conflict, 7), hint });

  function membersOf(node: DataNode, what: string): readonly DataNode[] {
    if (node.kind !== 'map') throw damaged(node, `${what} must be a map`);
    const seen = new Set<string>();
    const repeated = node.members.find(({ key }) => seen.has(key) || !seen.add(key));
    if (repeated) throw damaged(repeated, `"${repeated.key}" is there twice`);
    return node.members;
  }

  function responseOf(node: DataNode): ResponseShape {
    const stray = membersOf(node, 'a response').find(({ key }) => !['status', 'mediaType', 'shape'].includes(key));
    if (stray) throw damaged(stray, `"${stray.key}" is none of status, mediaType and shape`);
    if (!node.get('status').text) throw damaged(node, '"status" is missing');
    const builder = new ShapeBuilder();
    for (const line of node.has('shape') ? membersOf(node.get('shape'), '"shape"') : []) {
      try {
        builder.add(line.key, line.value === null ? 'null' : line.text);
      } catch (error) {
        throw damaged(line, messageOf(error));
      }
    }
    return { status: node.get('status').text, mediaType: node.get('mediaType').text, body: builder.finish() };
  }

  const root = parseData(file);
  const version = root.get('version');
  if ((version.number ?? 0) > VERSION) {
    const message = `${file.name} has version ${version.text}, and this Stepgate reads snapshots of version ${VERSION}`;
    throw new Fault(message, { ...version.location, hint: 'Upgrade Stepgate.' });
  }
  if (version.number !== VERSION) throw damaged(version, `it must have "version: ${VERSION}"`);
  return new Map(
    membersOf(root.get('steps'), '"steps"').map((step) => {
      if (step.items.length === 0) throw damaged(step, 'a step must have a list of responses');
      return [step.key, step.items.map(responseOf)];
    }),
  );
}

/** Writes through a second file, so that a failure leaves the old one whole and no symbolic link is followed. */
export function replaceFile(file: string, contents: string | Buffer, workspace: Workspace): void {
  const folder = path.dirname(file);
  if (isPresent(folder)) workspace.check(folder);
  workspace.files.delete(folder);
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    makeFolder(folder);
    writeFileSync(temporary, contents, { flag: 'wx' });
    renameSync(temporary, file);
  } catch (error) {
    if (isPresent(folder) && lstatSync(folder).isDirectory()) rmSync(temporary, { force: true });
    throw new Fault(`Cannot write ${workspace.nameOf(file)}: ${fileProblem(error)}`);
  }
}
