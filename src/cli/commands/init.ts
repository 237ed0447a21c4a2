import type { Command } from 'commander';

const EXAMPLES = `
Examples:
  stepgate init
  stepgate init --base-url http://localhost:8080`;

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a first flow, stepgate.yaml and the GitHub workflow that fits the project; overwrites nothing')
    .option(
      '--base-url <url>',
      "where your API answers while you develop (default: localhost, at the project's port or 3000)",
    )
    .addHelpText('after', EXAMPLES)
    .action(async ({ baseUrl }: { baseUrl?: string }) => {
      const { initProject } = await import('../init/project.js');
      await initProject(process.cwd(), baseUrl, process.stdout);
    });
}
