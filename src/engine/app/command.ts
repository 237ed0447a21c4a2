import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from '../../http/proxy.js';
import type { AppLog } from './log.js';
import { ProcessTree } from './process-tree.js';

export interface CommandOptions {
  cwd?: string;
  env: Environment;
  log: AppLog;
  /** Goes before each of the command's lines in the log. */
  label: string;
}

export interface RunningCommand {
  /** Settles when the shell exits: with how it failed, such as `exited with code 1`, or with nothing if it succeeded. */
  failure: Promise<string | undefined>;
  /** Ends the command and all that it started, and reads the rest of what they printed. */
  end(): Promise<void>;
}

const DRAIN_MS = 500;

/** Runs a command in the system's shell. */
export function runCommand(command: string, { cwd, env, log, label }: CommandOptions): RunningCommand {
  // The name is unique too, so that a Stepgate which the command starts does not overwrite this one's mark.
  const mark = `STEPGATE_APP_${randomBytes(8).toString('hex')}`;
  // In a group of its own, the app does not get the terminal's Ctrl-C, and so still answers the cleanup steps.
  // Its standard input stays open, because several development servers exit when that ends.
  const child = spawn(command, {
    cwd,
    env: { ...env, [mark]: '1' },
    shell: true,
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  const tree = child.pid === undefined ? undefined : new ProcessTree(child.pid, `${mark}=1`);
  const outputs = [child.stdout, child.stderr];
  for (const output of outputs) log.follow(output, label);
  const closed = Promise.all(outputs.map((output) => new Promise((resolve) => output.on('close', resolve))));

  // A second interrupt exits at once, and there is no time left to ask.
  const kill = (): void => tree?.signal('SIGKILL');
  process.on('exit', kill);

  return {
    failure: new Promise((resolve) => {
      child.on('error', ({ message }) => resolve(`could not be started (${message})`));
      child.on('exit', (code, signal) => {
        tree?.noteExit();
        if (signal) resolve(`was ended by ${signal}`);
        else resolve(code === 0 ? undefined : `exited with code ${code}`);
      });
    }),
    async end() {
      await tree?.end();
      process.off('exit', kill);
      // A process that is out of our reach may hold the pipes open for good.
      await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
      for (const stream of [child.stdin, ...outputs]) stream.destroy();
      child.unref();
      await closed;
    },
  };
}
