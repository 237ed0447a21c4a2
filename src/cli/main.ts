import { Command, CommanderError } from 'commander';
import { renderDiagnostics } from '../report/terminal.js';
import { manualPath } from '../source/bundled.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { VERSION } from '../source/version.js';
import { addExportCommand } from './commands/export.js';
import { addImportCommand } from './commands/import.js';
import { addInitCommand } from './commands/init.js';
import { addLoadCommand } from './commands/load.js';
import { addMergeCommand } from './commands/merge.js';
import { addMockCommand } from './commands/mock.js';
import { addMonitorCommand } from './commands/monitor.js';
import { addRunCommand } from './commands/run.js';
import { addStatusPageCommand } from './commands/status-page.js';
import { addValidateCommand } from './commands/validate.js';
import { EXIT } from './exit-code.js';
import { styleFor } from './progress.js';
import { removeReportsNamedIn } from './old-reports.js';

const commands = [
  addRunCommand,
  addLoadCommand,
  addValidateCommand,
  addInitCommand,
  addImportCommand,
  addExportCommand,
  addMockCommand,
  addMergeCommand,
  addStatusPageCommand,
  addMonitorCommand,
];

const EXAMPLES = `
Examples:
  stepgate init                                   write a first flow
  stepgate run --base-url http://localhost:3000   run every flow below this folder
  stepgate import collection.json --out checks    bring tests from another tool

Exit codes: 0 passed, 1 a flow failed, 2 nothing could run, 130 interrupted.`;

export async function main(): Promise<void> {
  // A reader that has seen enough, such as `head`, must not keep cleanup from running or change the verdict.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const program = new Command('stepgate')
    .description('Multi-step API checks that gate pull requests, smoke-test deploys and monitor on a schedule.')
    .version(VERSION)
    .addHelpText('after', () => `${EXAMPLES}\n\nThe manual, with a tutorial: ${manualPath()}`)
    // An unknown option is echoed, and what follows its "=" may be a secret.
    .configureOutput({ outputError: (text, write) => write(text.replace(/(unknown option '[^=']*)=.*'/s, "$1'")) })
    .exitOverride();
  for (const add of commands) add(program);
  try {
    removeReportsNamedIn(process.argv.slice(2));
    await program.parseAsync();
  } catch (error) {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.error;
    if (error instanceof Fault)
      process.stderr.write(renderDiagnostics([diagnosticOf(error)], styleFor(process.stderr, process.env)));
    else if (!(error instanceof CommanderError)) console.error('This is a bug in Stepgate. Please report it.\n', error);
  }
}
