import path from 'node:path';
import { exportTests } from '../convert/export/tests.js';
import { saveFiles } from '../convert/save.js';
import { loadSuite } from '../engine/suite.js';
import { plural } from '../report/names.js';
import { printableLine } from '../report/printable.js';
import { renderDiagnostics } from '../report/terminal.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { EXIT } from './exit-code.js';
import { styleFor } from './progress.js';

export interface ExportFlags {
  out: string;
  config?: string;
  env?: string;
  force?: boolean;
}

/** Gives the exit code. */
export async function runExport(paths: string[], { out, config, env, force = false }: ExportFlags): Promise<number> {
  const show = (diagnostics: Diagnostic[]): void => {
    if (diagnostics.length > 0)
      process.stderr.write(`${renderDiagnostics(diagnostics, styleFor(process.stderr, process.env))}\n`);
  };
  const { flows, valid, diagnostics, workspace } = await loadSuite({ paths, config, environment: env });
  show(diagnostics);
  if (!valid) return EXIT.error;

  const { tests, losses } = exportTests(flows);
  const pathOf = (id: string): string => path.resolve(out, `${id}.json`);
  saveFiles(new Map(tests.map(({ id, test }) => [pathOf(id), `${JSON.stringify(test, undefined, 2)}\n`])), {
    force,
    workspace,
  });
  show(losses);
  for (const { id, test } of tests) {
    process.stdout.write(
      `${printableLine(`Wrote ${workspace.nameOf(pathOf(id))} (${plural(test.steps.length, 'step')})`)}\n`,
    );
  }
  return EXIT.passed;
}
