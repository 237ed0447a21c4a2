import { existsSync } from 'node:fs';
import path from 'node:path';
import { CONFIG_NAMES } from '../flow/config.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { formatSize } from '../source/size.js';
import type { SourceFile } from '../source/source-file.js';
import { FLOW_FILE_LIMIT, repositoryRoot, Workspace } from '../source/workspace.js';
import { convertDrafts, type Conversion } from './convert.js';
import { inputsAt } from './input/disk.js';
import type { Input } from './input/input.js';
import { STANDARD_INPUT, standardInput } from './input/standard-input.js';
import { settleEnvironments } from './passes/environments.js';
import { linkSubFlows } from './passes/sub-flows.js';
import { notesOf, readInputs, type ReadOptions } from './read.js';
import { saveFiles } from './save.js';
import { writeConfig } from './write/config.js';
import { writeFiles } from './write/files.js';

export interface ImportOptions extends ReadOptions {
  out: string;
  force: boolean;
  cwd: string;
  env: NodeJS.ProcessEnv;
}

export interface Imported extends Conversion {
  flows: { file: string; requests: number }[];
  config?: { file: string; environments: string[] };
}

/** Converts files, folders and URLs to flows in a folder. After any fault nothing is written. */
export async function importFiles(
  named: string[],
  options: ImportOptions,
): Promise<{ diagnostics: Diagnostic[]; imported?: Imported }> {
  const { cwd, env, force } = options;
  const workspace = new Workspace(repositoryRoot(cwd), cwd);
  const inputs = new Map<string, Input>();
  for (const each of named) {
    const found = /^https?:\/\//i.test(each)
      ? [await (await import('./input/download.js')).download(each, env)]
      : each === STANDARD_INPUT
        ? [await standardInput(cwd, workspace)]
        : await inputsAt(each, cwd, workspace);
    for (const input of found) inputs.set(input.path, input);
  }
  const { flows: drafts, diagnostics, ...read } = await readInputs([...inputs.values()], options);
  if (diagnostics.some(({ warn }) => !warn)) return { diagnostics };
  const environments = settleEnvironments(drafts, read.environments);
  if (drafts.length + environments.length === 0) {
    return { diagnostics: [...diagnostics, { message: 'Nothing was imported: there are no requests' }] };
  }

  linkSubFlows(drafts, read.environments);
  const conversion = convertDrafts(drafts, environments);
  const folder = path.resolve(cwd, options.out);
  const { flows, attachments } = writeFiles(drafts, folder);
  const files = new Map<string, string | Buffer>([
    ...flows.map(({ path, text }) => [path, text] as const),
    ...attachments,
  ]);
  const candidates = CONFIG_NAMES.map((name) => path.join(folder, name));
  const configFile = candidates.find(existsSync) ?? path.join(folder, 'stepgate.yaml');
  if (environments.length > 0) {
    files.set(
      configFile,
      writeConfig(environments, force && existsSync(configFile) ? await readConfig(configFile, workspace) : undefined),
    );
  }
  saveFiles(files, { force, workspace });

  const tooLarge = flows
    .filter(({ text }) => Buffer.byteLength(text) > FLOW_FILE_LIMIT)
    .map((flow): Diagnostic => ({
      message: `${workspace.nameOf(flow.path)} is over the limit of ${formatSize(FLOW_FILE_LIMIT)} for a flow`,
      hint: 'Divide it, or run the original file directly.',
      warn: true,
    }));
  return {
    diagnostics: [
      ...diagnostics,
      ...workspace.warnings.map((warning) => ({ ...warning, source: undefined })),
      ...drafts.flatMap(notesOf),
      ...tooLarge,
    ],
    imported: {
      ...conversion,
      flows: flows.map(({ path, draft }) => ({
        file: workspace.nameOf(path),
        requests: draft.allSteps.filter((step) => step.request).length,
      })),
      config:
        environments.length > 0
          ? { file: workspace.nameOf(configFile), environments: environments.map(({ name }) => name) }
          : undefined,
    },
  };
}

function readConfig(file: string, workspace: Workspace): Promise<SourceFile> {
  workspace.admit(path.dirname(file));
  return workspace.readText(file);
}
