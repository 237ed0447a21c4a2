import type { Command } from 'commander';
import { Fault } from '../source/fault.js';
import { repeated } from './flags.js';

export interface StartFlags {
  start?: string[];
  stop?: string;
  appLog?: string;
  wait?: string;
  readyPath?: string;
}

export function addStartFlags(command: Command): Command {
  return command
    .option(
      '--start <command>',
      'start the app, wait for it (2m, or --wait), and end it afterwards; repeatable',
      repeated,
    )
    .option('--stop <command>', 'with --start: run this last, such as "docker compose down"')
    .option('--app-log <file>', "with --start: write the app's whole log, redacted")
    .hook('preAction', () => checkStartFlags(command.opts<StartFlags>()));
}

function checkStartFlags({ start, stop, appLog }: StartFlags): void {
  if (start?.some((command) => command.trim() === '')) throw new Fault('--start needs a command');
  if (stop?.trim() === '') throw new Fault('--stop needs a command');
  if (!start && stop !== undefined) throw new Fault('--stop needs --start');
  if (!start && appLog !== undefined) throw new Fault('--app-log needs --start');
}
