import path from 'node:path';
import { importFiles, type Imported } from '../convert/import.js';
import { STANDARD_INPUT, standardInput } from '../convert/input/standard-input.js';
import type { Needed } from '../convert/passes/variables.js';
import { convertForPasting } from '../convert/paste.js';
import type { ReadOptions } from '../convert/read.js';
import { plural } from '../report/names.js';
import { printableLine } from '../report/printable.js';
import { renderDiagnostics } from '../report/terminal.js';
import { repositoryRoot, Workspace } from '../source/workspace.js';
import { styleFor } from './progress.js';

export interface ImportFlags {
  out?: string;
  all?: boolean;
  split?: boolean;
  force?: boolean;
}

/** Gives the exit code. */
export async function runImport(
  files: string[],
  { out, all = false, split = false, force = false }: ImportFlags,
): Promise<number> {
  const { env, stderr, stdout } = process;
  if (out === undefined && files.length === 1 && files[0] === STANDARD_INPUT) return printSteps({ all, split });
  const { diagnostics, imported } = await importFiles(files, {
    out: out ?? '.',
    all,
    split,
    force,
    env,
    cwd: process.cwd(),
  });
  if (diagnostics.length > 0) stderr.write(`${renderDiagnostics(diagnostics, styleFor(stderr, env))}\n`);
  if (!imported) return 2;
  stdout.write(printed(summaryOf(imported)));
  return 0;
}

/** Standard output gets the YAML alone, so that it can be appended to a flow. */
async function printSteps(options: ReadOptions): Promise<number> {
  const { env, stdin, stderr, stdout } = process;
  const cwd = process.cwd();
  if (stdin.isTTY)
    stderr.write(
      `Paste the command, then press Enter and ${process.platform === 'win32' ? 'Ctrl+Z, Enter' : 'Ctrl+D'}.\n`,
    );
  const input = await standardInput(cwd, new Workspace(repositoryRoot(cwd), cwd));
  const { diagnostics, pasted } = await convertForPasting(input, { ...options, cwd });
  if (diagnostics.length > 0) stderr.write(`${renderDiagnostics(diagnostics, styleFor(stderr, env))}\n`);
  if (!pasted) return 2;
  stdout.write(pasted.text);
  stderr.write(printed(summaryOf({ ...pasted, flows: [] })));
  return 0;
}

const printed = (lines: string[]): string => lines.map((line) => `${printableLine(line)}\n`).join('');

function summaryOf({ flows, config, credentials, namedSecrets, needed, readByScripts }: Imported): string[] {
  const lines = flows.map(({ file, requests }) => `Wrote ${file} (${plural(requests, 'request')})`);
  if (config) {
    const folder = path.posix.dirname(config.file);
    const where = folder === '.' ? '' : ` from ${folder}`;
    lines.push(`Wrote ${config.file}. Run${where} with --env ${config.environments.join(' or --env ')}`);
  }
  return [
    ...lines,
    ...listOf('Secrets to pass with --secret NAME=VALUE, or in the environment:', [...credentials, ...namedSecrets]),
    ...listOf('Variables that nothing sets, now read from the environment:', needed),
    ...listOf('Variables that only scripts read and nothing sets, to pass with --var NAME=VALUE:', readByScripts),
  ];
}

function listOf(title: string, values: Needed[]): string[] {
  const width = values.reduce((most, { name }) => Math.max(most, name.length), 0);
  const rows = values.map(
    ({ name, at }) => `  ${name.padEnd(width)}  ${at.file.name}:${at.file.locate(at.offset).line}`,
  );
  return rows.length > 0 ? ['', title, ...rows] : [];
}
