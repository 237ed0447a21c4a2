import type { Command } from 'commander';
import { refuseIfRunnable } from '../../engine/report-files.js';
import { checkReportTargets, usesStandardOutput } from '../../engine/reports.js';
import { DEFAULT_CONCURRENCY } from '../../run/schedule.js';
import { addVariableFlags, repeated } from '../flags.js';
import { addGitHubFlags } from '../github.js';
import { interruptSignal } from '../interrupt.js';
import { addNewmanFlags, takeBailModifiers } from '../newman-flags.js';
import { addReportFlags, reportTargets } from '../report-flags.js';
import { listOnly, runOnce, type RunFlags } from '../run-once.js';
import { addStartFlags } from '../start-flags.js';

const EXAMPLES = `
Examples:
  stepgate run --base-url http://localhost:3000
  stepgate run --start "npm run dev" --base-url http://localhost:3000
  stepgate run checks/ --env staging --tag smoke --junit results.xml
  stepgate run checks/login.flow.yaml --env-file .env --watch --verbose
  stepgate run checks/order.flow.yaml:24 --keep
  stepgate run collection.postman_collection.json --wait 60s`;

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('run flows')
    .argument(
      '[paths...]',
      'files, folders or globs; by default every flow below this folder. FILE:LINE stops after that step',
    )
    .option('--base-url <url>', 'what relative URLs are appended to')
    .option('--service <name=url>', 'the URL of one of the services in stepgate.yaml; repeatable', repeated);
  addVariableFlags(command)
    .option('--secret <name=value>', 'set a secret; repeatable. Others are read from the environment', repeated)
    .option('--env-file <file>', 'add the NAME=value lines of a file to the environment; repeatable', repeated)
    .option('--tag <tag>', 'run only flows with one of these tags; repeatable, or with commas', repeated)
    .option('--name <text>', 'run only flows whose name holds one of these texts; repeatable', repeated)
    .option('--concurrency <n>', `how many flows run side by side (default: ${DEFAULT_CONCURRENCY})`)
    .option('--retries <n>', 'rerun a failed flow up to n times; one that then passes is marked flaky')
    .option('--bail', 'start no more flows after one has failed, and stop a Postman collection at its first failure')
    .option('--shard <i/n>', 'run only part i of n')
    .option('--location <name>', 'name the place that this run is made from')
    .option('--wait <duration>', 'first wait up to this long for the base URL to answer')
    .option('--compare <url-or-environment>', 'also send the reads there, and fail where a response has lost its shape')
    .option('--history <file>', 'read baselines from this file, and add the run to it')
    .option('--update-snapshots', 'write the snapshots of the flows that pass, instead of comparing with them')
    .option('--browser <path>', 'the Chrome or Chromium for browser steps')
    .option('--alerts', 'send the alerts of stepgate.yaml')
    .option('--watch', 'run again when a file changes')
    .option('--list', 'print the flows and steps that would run, and send nothing')
    .option('--keep', 'skip cleanup, so that you can look at what the flows made')
    .option('--reveal', 'show captured and inferred secrets in the terminal; refused where CI is set')
    .option('-v, --verbose', 'show each request, response and extracted value');
  addStartFlags(command);
  addReportFlags(command);
  addGitHubFlags(command);
  addNewmanFlags(program, command);
  command.addHelpText('after', EXAMPLES).action(run);
}

async function run(words: string[], flags: RunFlags): Promise<void> {
  const paths = takeBailModifiers(words, flags);
  if (flags.list) return listOnly(paths, flags);
  const targets = reportTargets(flags);
  checkReportTargets(targets, flags.history, flags.appLog);
  if (flags.appLog !== undefined) await refuseIfRunnable('app-log', flags.appLog);
  const output = usesStandardOutput(targets) ? process.stderr : process.stdout;
  const signal = interruptSignal();
  const app = flags.start && (await import('../start.js')).openApp(flags, output);
  const once = (): Promise<string[]> => runOnce(paths, flags, { targets, output, signal, app });
  try {
    if (flags.watch) await (await import('../watch.js')).watch(once, { cwd: process.cwd(), signal, output });
    else await once();
  } finally {
    await app?.close();
  }
}
