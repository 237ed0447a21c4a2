import { Option, type Command } from 'commander';
import type { ExportFlags } from '../export.js';

const DETAILS = `
What the format cannot hold is named, with its line, and left out.

Examples:
  stepgate export checks/ --to runscope --out runscope
  stepgate export checks/login.flow.yaml --to runscope --env staging`;

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description("convert flows to another tool's files")
    .argument('<paths...>', 'files, folders or globs')
    .addOption(new Option('--to <format>', 'the format to write').choices(['runscope']).makeOptionMandatory())
    .option('--out <folder>', 'where to write the files', '.')
    .option('--config <file>', 'read this file in place of stepgate.yaml')
    .option('--env <name>', 'apply this environment of stepgate.yaml')
    .option('--force', 'overwrite files that exist')
    .addHelpText('after', DETAILS)
    .action(async (paths: string[], flags: ExportFlags) => {
      const { runExport } = await import('../export.js');
      process.exitCode = await runExport(paths, flags);
    });
}
