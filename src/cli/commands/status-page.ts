import type { Command } from 'commander';

const EXAMPLES = `
Examples:
  stepgate status-page --history history.jsonl --out site`;

export function addStatusPageCommand(program: Command): void {
  program
    .command('status-page')
    .description("write a page of each flow's state, uptime, latency and recent outages")
    .requiredOption('--history <file>', 'the history to read')
    .requiredOption('--out <dir>', 'the folder to write index.html to')
    .addHelpText('after', EXAMPLES)
    .action(async ({ history, out }: { history: string; out: string }) => {
      const { writeStatusPage } = await import('../../monitor/status-page/write.js');
      process.stdout.write(`Wrote ${writeStatusPage(history, out)}\n`);
    });
}
