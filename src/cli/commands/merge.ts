import type { Command } from 'commander';
import { repeated } from '../flags.js';
import { addPublishFlags } from '../github.js';
import type { MergeFlags } from '../merge.js';
import { addReportFlags } from '../report-flags.js';

const EXAMPLES = `
Examples:
  stepgate merge shard-1.json shard-2.json
  stepgate merge reports/ --junit junit.xml --html report.html
  stepgate merge "reports/*/report.json" --history history.jsonl --alerts
  stepgate merge reports/ --locations eu,us,asia --quorum 2
  stepgate merge reports/ --github --repo acme/shop --sha "$COMMIT"`;

export function addMergeCommand(program: Command): void {
  const command = program
    .command('merge')
    .description('join the JSON reports of shards or locations into one result; a missing one is an error')
    .argument('<reports...>', 'files, folders or globs');
  addReportFlags(command)
    .option('--locations <names>', 'the locations that must have reported; with commas, or repeatable', repeated)
    .option('--quorum <n>', 'fail a flow only if it failed in n locations; fewer are a warning (default: 1)')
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
