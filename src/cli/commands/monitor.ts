import type { Command } from 'commander';
import { addVariableFlags, repeated } from '../flags.js';
import { refuseFlagsOfRun } from '../monitor-refusals.js';
import type { MonitorFlags } from '../monitor.js';
import { addCollectionFlags } from '../newman-flags.js';

const EXAMPLES = `
Examples:
  stepgate monitor --base-url https://shop.example.com --every 30s
  stepgate monitor checks/ --env production --history history.jsonl --listen 9464`;

export function addMonitorCommand(program: Command): void {
  const command = program
    .command('monitor')
    .description('run flows again and again until stopped, and send an alert for each change')
    .argument('[paths...]', 'files, folders or globs; by default every flow below this folder')
    .option('--every <duration>', 'how often to run a flow that has no "every" of its own; at least 1s', '30s')
    .option('--listen <host:port>', 'serve a status page, /metrics and /healthz; a bare port is on 127.0.0.1')
    .option('--history <file>', 'keep uptime, baselines and open outages in this file')
    .option('--location <name>', 'name the place that the runs are made from')
    .option('--alerts', 'send the alerts of stepgate.yaml; this is the default')
    .option('--no-alerts', 'send no alerts')
    .option('--base-url <url>', 'what relative URLs are appended to')
    .option('--service <name=url>', 'the URL of one of the services in stepgate.yaml; repeatable', repeated)
    .option('--preview-header <header>', '"Name: value", for deployment protection; repeatable', repeated);
  addVariableFlags(command)
    .option('--secret <name=value>', 'set a secret; repeatable. Others are read from the environment', repeated)
    .option('--env-file <file>', 'add the NAME=value lines of a file to the environment; repeatable', repeated)
    .option('--tag <tag>', 'run only flows with one of these tags; repeatable, or with commas', repeated)
    .option('--name <text>', 'run only flows whose name holds one of these texts; repeatable', repeated)
    .option('--shard <i/n>', 'run only part i of n')
    .option('--wait <duration>', 'before the first run, wait up to this long for the base URL to answer')
    .option('--ready-path <path>', 'polled until the app answers (default: /)')
    .option('--concurrency <n>', "how many rows of one flow's data run side by side")
    .option('--retries <n>', 'rerun a failed flow up to n times before it counts as down')
    .option('--browser <path>', 'the Chrome or Chromium for browser steps')
    .option('-v, --verbose', 'print a line for every run, and not only for each change');
  program.hook('preSubcommand', (_, chosen) => {
    if (chosen === command) refuseFlagsOfRun(program.args, command);
  });
  addCollectionFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: MonitorFlags) => {
      const { monitor } = await import('../monitor.js');
      process.exitCode = await monitor(paths, flags);
    });
}
