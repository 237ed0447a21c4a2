import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { loadMockFile } from '../flow/mock/load.js';
import { isPort } from '../flow/mock/mocks.js';
import { Reader } from '../flow/shapes/shape.js';
import { LOOPBACK } from '../steps/mock/server.js';
import { plural } from '../report/names.js';
import { printableLine } from '../report/printable.js';
import { renderDiagnostics } from '../report/terminal.js';
import { openRun } from '../run/context.js';
import { serverFor } from '../steps/mock/standalone.js';
import { redactDiagnostic } from '../secrets/redact.js';
import { Fault } from '../source/fault.js';
import { fileProblem } from '../source/read-file.js';
import { repositoryRoot, Workspace } from '../source/workspace.js';
import { EXIT } from './exit-code.js';
import { pairsIn } from './flags.js';
import { styleFor } from './progress.js';

export interface MockFlags {
  port?: string;
  host?: string;
  var?: string[];
  secret?: string[];
}

/** Serves the file until the process is told to stop, and gives the exit code. */
export async function mock(name: string, flags: MockFlags): Promise<number> {
  const { port = '0', host = LOOPBACK } = flags;
  if (!isPort(port)) throw new Fault(`--port takes a whole number from 0 to 65535, not "${port}"`);
  const settings = { variables: pairsIn(flags.var, '--var'), secrets: pairsIn(flags.secret, '--secret') };
  const file = path.resolve(name);
  const workspace = workspaceFor(file, name);
  const reader = new Reader(workspace);
  const routes = await loadMockFile(file, reader, Object.keys(settings.variables));

  const run = openRun(settings, workspace, await workspace.sources());
  const diagnostics = [...reader.diagnostics, ...workspace.warnings].map((each) => redactDiagnostic(each, run.secrets));
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  process.stderr.write(renderDiagnostics(diagnostics, styleFor(process.stderr, process.env)));
  if (diagnostics.some(({ warn }) => !warn)) return EXIT.error;

  const print = (line: string): void => void process.stdout.write(`${printableLine(line)}\n`);
  const server = await serverFor(routes, await workspace.readText(file), run, print);
  const { url } = await server.listen(host || LOOPBACK, Number(port));
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  print(`Serving ${plural(routes.length, 'route')} of ${workspace.nameOf(file)} at ${url}`);
  await stopped;
  await server.close();
  return EXIT.passed;
}

function workspaceFor(file: string, name: string): Workspace {
  const cwd = realpathSync.native('.');
  const workspace = new Workspace(repositoryRoot(cwd), cwd);
  try {
    workspace.admit(path.dirname(file));
  } catch (error) {
    throw new Fault(`Cannot read ${name}: ${fileProblem(error)}`);
  }
  return workspace;
}
