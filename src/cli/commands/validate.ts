import type { Command } from 'commander';
import { loadSuite } from '../../engine/suite.js';
import { plural } from '../../report/names.js';
import { renderDiagnostics } from '../../report/terminal.js';
import { EXIT } from '../exit-code.js';
import { addVariableFlags, pairsIn, type VariableFlags } from '../flags.js';
import { styleFor } from '../progress.js';

const EXAMPLES = `
Examples:
  stepgate validate
  stepgate validate checks/ --env staging --var tenant=acme`;

export function addValidateCommand(program: Command): void {
  const command = program
    .command('validate')
    .description('report every fault in every file, and send nothing')
    .argument('[paths...]', 'files, folders or globs; by default every flow and mock below this folder');
  addVariableFlags(command).addHelpText('after', EXAMPLES).action(validate);
}

async function validate(paths: string[], flags: VariableFlags): Promise<void> {
  const settings = { paths, config: flags.config, environment: flags.env, variables: pairsIn(flags.var, '--var') };
  const { diagnostics, valid, flows, sources } = await loadSuite(settings, { withMocks: true });
  const faults = diagnostics.filter(({ warn }) => !warn).length;
  const verdict = valid
    ? `✓ No faults in ${plural(flows.length, 'flow')} (${plural(sources.length, 'file')} read)`
    : `✗ ${plural(faults, 'fault')}`;
  const blocks = [renderDiagnostics(diagnostics, styleFor(process.stdout, process.env)), `${verdict}\n`];
  process.stdout.write(blocks.filter(Boolean).join('\n'));
  process.exitCode = valid ? EXIT.passed : EXIT.error;
}
