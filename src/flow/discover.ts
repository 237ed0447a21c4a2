import { readdirSync, statSync, type Dirent } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../source/diagnostic.js';
import { fileProblem } from '../source/read-file.js';
import { isCollectionFolder } from './collection-folders.js';

export const isFlowName = (file: string): boolean => /\.flow\.(ya?ml|json)$/i.test(file);

export const isMockName = (file: string): boolean => /\.mock\.(ya?ml|json)$/i.test(file);

/** Takes `FILE:LINE` apart. A column may follow, as it does where a failure's place is copied from the output. */
export function splitLine(path: string): { file: string; line: number } | undefined {
  const [, file, line] = /^(.+?\.\w+):(\d+)(?::\d+)?$/.exec(path) ?? [];
  return file === undefined ? undefined : { file, line: Number(line) };
}

const isSnapshotName = (file: string): boolean => /\.snap\.yaml$/i.test(file);

const isYamlName = (file: string): boolean => /\.ya?ml$/i.test(file);

type Filter = (file: string) => boolean;

const IGNORED_FOLDERS = ['node_modules', '.git'];

export interface Discovery {
  /** Absolute, each once. A named folder that is another tool's collection, and holds no flows, is among them. */
  files: string[];
  /** The folders that the paths name or start in. */
  folders: string[];
  /** The YAML files that the folders and globs hold besides. */
  passedOver: string[];
  diagnostics: Diagnostic[];
}

/** Finds the files that paths, folders and globs name. One that finds nothing is a fault, whatever the others find. */
export async function discover(patterns: string[], cwd: string, isWanted: Filter = isFlowName): Promise<Discovery> {
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const files = new Set<string>();
  const discovery: Discovery = { files: [], folders: [], passedOver: [], diagnostics: [] };
  const passedOver = new Set<string>();
  const sift: Filter = (file) => {
    if (!isWanted(file) && isYamlName(file)) passedOver.add(file);
    return isWanted(file);
  };

  for (const pattern of included.length > 0 ? included : ['.']) {
    const { found, folder } = await expand(pattern, cwd, sift, discovery.diagnostics);
    const isNamedFolder = included.length > 0 && kindOf(path.resolve(cwd, pattern.replaceAll('\\', '/'))) === 'folder';
    if (isNamedFolder && !found.some(isFlowName) && isCollectionFolder(folder)) found.push(folder);
    for (const file of found) files.add(file);
    if (found.length > 0) discovery.folders.push(folder);
    else discovery.diagnostics.push(nothingFound(pattern, cwd));
  }
  for (const pattern of excluded) {
    for (const file of (await expand(pattern, cwd, (each) => isWanted(each) || isYamlName(each), [])).found) {
      files.delete(file);
      passedOver.delete(file);
    }
  }
  // A shell's `checks/*.yaml` also names the snapshots, which lie beside the flows.
  const withoutSnapshots = (all: Set<string>): string[] => [...all].filter((file) => !isSnapshotName(file));
  if (files.size > 0 && withoutSnapshots(files).length === 0)
    discovery.diagnostics.push({ message: 'A snapshot is not a flow', hint: 'Name the flow beside it.' });
  return { ...discovery, files: withoutSnapshots(files), passedOver: withoutSnapshots(passedOver) };
}

async function expand(
  pattern: string,
  cwd: string,
  isWanted: Filter,
  warnings: Diagnostic[],
): Promise<{ found: string[]; folder: string }> {
  const portable = pattern.replaceAll('\\', '/');
  const absolute = path.resolve(cwd, portable);
  const kind = kindOf(absolute);
  if (kind === 'folder') return { found: filesBelow(absolute, isWanted, warnings).sort(), folder: absolute };
  if (kind === 'file') return { found: [absolute], folder: path.dirname(absolute) };

  const { glob } = await import('tinyglobby');
  const ignore = IGNORED_FOLDERS.map((name) => `**/${name}/**`);
  const matches = (await glob(portable, { cwd, absolute: true, dot: true, ignore })).map((file) => path.resolve(file));
  // `checks/**` means the flows there, not their data and sub-flows. `*.har` asks for another format by name.
  const namesFormat = /\.[\w{},]+$/.test(portable) && !matches.some(isFlowName);
  const folder = path.resolve(cwd, portable.replace(/[^/]*[*?[{(].*$/, ''));
  return { found: (namesFormat ? matches : matches.filter(isWanted)).sort(), folder };
}

function kindOf(file: string): 'file' | 'folder' | undefined {
  try {
    return statSync(file).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** A database's volume in the project is often closed to its developer, and must not end the run. */
function entriesOf(folder: string, warnings: Diagnostic[]): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    warnings.push({ message: `Cannot look for flows in ${folder}: ${fileProblem(error)}`, warn: true });
    return [];
  }
}

function filesBelow(folder: string, isWanted: Filter, warnings: Diagnostic[]): string[] {
  return entriesOf(folder, warnings).flatMap((entry) => {
    const child = path.join(folder, entry.name);
    if (entry.isDirectory()) return IGNORED_FOLDERS.includes(entry.name) ? [] : filesBelow(child, isWanted, warnings);
    return isWanted(child) ? [child] : [];
  });
}

function nothingFound(pattern: string, cwd: string): Diagnostic {
  if (splitLine(pattern)) {
    const hint = 'Name the whole file. Only "stepgate run FILE:LINE", on your own machine, stops at a line.';
    return { message: `${pattern} names a part of a flow, and a partial run is no gate`, hint };
  }
  const hint = 'Flows are files named *.flow.yaml, *.flow.yml or *.flow.json.';
  if (pattern === '.')
    return { message: 'No flow found in the working directory', hint: `${hint} "stepgate init" writes one.` };
  const exists = kindOf(path.resolve(cwd, pattern)) !== undefined;
  return { message: exists ? `No flow found in ${pattern}` : `No flow found: nothing matches ${pattern}`, hint };
}
