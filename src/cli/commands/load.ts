import type { Command } from 'commander';
import { refuseIfRunnable } from '../../engine/report-files.js';
import { checkReportTargets, usesStandardOutput } from '../../engine/reports.js';
import { loadProgress } from '../../report/terminal/load-progress.js';
import { addVariableFlags, repeated } from '../flags.js';
import { addGitHubFlags } from '../github.js';
import { interruptSignal } from '../interrupt.js';
import { addCollectionFlags } from '../newman-flags.js';
import { addReportFlags, reportTargets } from '../report-flags.js';
import { runOnce, type RunFlags } from '../run-once.js';
import { addStartFlags } from '../start-flags.js';

interface LoadFlags extends RunFlags {
  scenario?: string;
  rate?: string;
  users?: string;
  duration?: string;
  threshold?: string[];
  allowOrigin?: string[];
  threads?: string;
}

const EXAMPLES = `
Examples:
  stepgate load --base-url http://localhost:3000 --rate 50/s --duration 30s --threshold "p95 < 200"
  stepgate load checks/browse.flow.yaml --env staging --users 20 --duration 2m
  stepgate load --scenario stress --env staging --html load.html`;

export function addLoadCommand(program: Command): void {
  const command = program
    .command('load')
    .description('run flows again and again, at a rate or with a number of users, and judge the times')
    .argument('[paths...]', "files, folders or globs; by default the scenario's flows, or every flow below this folder")
    .option('--rate <rate>', 'start this many journeys, as in 50/s, 30/m or 100/h')
    .option('--users <n>', 'in place of a rate: this many users, each running one journey after another')
    .option('--duration <duration>', 'how long journeys are started')
    .option('--threshold <expression>', 'what must hold at the end, such as "p95 < 200"; repeatable', repeated)
    .option('--scenario <name>', 'take the flows, stages and thresholds from "load" in stepgate.yaml')
    .option('--base-url <url>', 'the target, which relative URLs are appended to')
    .option('--service <name=url>', 'the URL of one of the services in stepgate.yaml; repeatable', repeated)
    .option('--allow-origin <origin>', 'let load go to this origin too; repeatable', repeated);
  addVariableFlags(command)
    .option('--secret <name=value>', 'set a secret; repeatable. Others are read from the environment', repeated)
    .option('--env-file <file>', 'add the NAME=value lines of a file to the environment; repeatable', repeated)
    .option('--tag <tag>', 'run only flows with one of these tags; repeatable, or with commas', repeated)
    .option('--name <text>', 'run only flows whose name holds one of these texts; repeatable', repeated)
    .option('--shard <i/n>', 'send part i of n of the load, and leave the thresholds to "merge"')
    .option('--threads <n>', 'how many threads send (default: by the load, up to the cores or 4)')
    .option('--wait <duration>', 'first wait up to this long for the base URL to answer');
  addStartFlags(command);
  addReportFlags(command);
  addGitHubFlags(command);
  addCollectionFlags(command)
    .options.find(({ short }) => short === '-n')
    ?.hideHelp();
  command.addHelpText('after', EXAMPLES).action(load);
}

async function load(paths: string[], flags: LoadFlags): Promise<void> {
  const targets = reportTargets(flags);
  checkReportTargets(targets, undefined, flags.appLog);
  if (flags.appLog !== undefined) await refuseIfRunnable('app-log', flags.appLog);
  const output = usesStandardOutput(targets) ? process.stderr : process.stdout;
  const signal = interruptSignal();
  const app = flags.start && (await import('../start.js')).openApp(flags, output);
  const { scenario, rate, users, duration, threads, threshold: thresholds, allowOrigin: allowOrigins } = flags;
  const onProgress = loadProgress(output, output.isTTY && process.env.TERM !== 'dumb');
  const options = { scenario, rate, users, duration, threads, thresholds, allowOrigins, onProgress };
  try {
    await runOnce(paths, { ...flags, load: options }, { targets, output, signal, app });
  } finally {
    await app?.close();
  }
}
