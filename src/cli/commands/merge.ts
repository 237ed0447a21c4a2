import type { Command } from 'commander';
import { addPublishFlags } from '../github.js';
import type { MergeFlags } from '../merge.js';
import { addReportFlags } from '../report-flags.js';

const EXAMPLES = `
Examples:
  stepgate merge shard-1.json shard-2.json
  stepgate merge reports/ --junit junit.xml --html report.html
  stepgate merge "reports/*/report.json" --history history.jsonl --alerts
  stepgate merge reports/ --github --repo acme/shop --sha "$COMMIT"`;

export function addMergeCommand(program: Command): void {
  const command = program
    .command('merge')
    .description("join shards' JSON reports into one result; a missing shard is an error")
    .argument('<reports...>', 'files, folders or globs');
  addReportFlags(command)
    .option('--history <file>', 'add the joined result to this history')
    .option('--config <file>', 'read the alerts from this file in place of stepgate.yaml')
    .option('--alerts', 'send the alerts of stepgate.yaml')
    .option('--verbose', 'show each request, response and extracted value');
  addPublishFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (patterns: string[], flags: MergeFlags) => {
      const { merge } = await import('../merge.js');
      await merge(patterns, flags);
    });
}
