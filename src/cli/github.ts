import { Option, type Command } from 'commander';
import { DEFAULTS, ON_SKIPPED, WAIT_FOR, type WaitOptions } from '../github/options.js';
import { Fault } from '../source/fault.js';
import { repeated } from './flags.js';

export interface GitHubFlags {
  github?: boolean;
  repo?: string;
  sha?: string;
  statusName?: string;
  statusUrl?: string;
  wait?: string;
  waitFor?: WaitOptions['waitFor'];
  preview?: string;
  previewHeader?: string[];
  readyPath?: string;
  pollInterval?: string;
  onSkippedPreview?: WaitOptions['onSkipped'];
}

/** Adds flags that would do nothing without `--github`, and refuses them there. */
function addDependents(command: Command, options: Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup('With --github:'));
  return command.hook('preAction', () => {
    const stray = options.find((option) => command.getOptionValue(option.attributeName()) !== undefined);
    if (stray && !command.getOptionValue('github')) throw new Fault(`${stray.long} needs --github`);
  });
}

export function addPublishFlags(command: Command, purpose = 'post the commit status'): Command {
  return addDependents(command.option('--github', `${purpose}, with the token in GITHUB_TOKEN`), [
    new Option('--repo <owner/name>', 'the repository (default: $GITHUB_REPOSITORY)'),
    new Option('--sha <commit>', "the commit's full SHA (default: $GITHUB_SHA)"),
    new Option('--status-name <context>', `the status's context (default: ${DEFAULTS.name})`),
    new Option('--status-url <url>', "where the status links to, such as this build's page"),
  ]);
}

export function addGitHubFlags(command: Command): Command {
  command
    .option('--ready-path <path>', `polled until the app answers (default: ${DEFAULTS.readyPath})`)
    .option('--preview-header <header>', '"Name: value", for deployment protection; repeatable', repeated);
  return addDependents(addPublishFlags(command, "wait for the commit's preview and post its status"), [
    new Option('--wait-for <what>', `where to find the preview; --wait is ${DEFAULTS.waitTimeout} unless set`).choices(
      WAIT_FOR,
    ),
    new Option('--preview <glob>', 'which deployment environment, status context or check run'),
    new Option('--poll-interval <duration>', `the shortest time between two looks (default: ${DEFAULTS.pollInterval})`),
    new Option('--on-skipped-preview <policy>', 'when the host chose not to build (default: pass)').choices(ON_SKIPPED),
  ]);
}
