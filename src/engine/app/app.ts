import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from '../../http/proxy.js';
import { placesIn } from '../../secrets/places.js';
import { formatDuration } from '../../source/duration.js';
import { runCommand, type RunningCommand } from './command.js';
import { appEnvironment, tokensIn } from './environment.js';
import { AppLog } from './log.js';

/** These come from the workflow or the command line, and never from a flow or the config. */
export interface AppCommands {
  start: string[];
  stop?: string;
}

/** A command that failed. Its texts are not redacted. */
export interface CommandFailure {
  command: string;
  /** Such as `exited with code 1`. */
  how: string;
  /** Marks the command's lines in the log. */
  label: string;
}

const STOP_LIMIT_MS = 120_000;

// The app is in a session of its own, so it would outlive a closed terminal.
const onHangUp = (): void => void process.emit('SIGTERM', 'SIGTERM');

/** The processes of the app under test. It can be started again after it has been stopped. */
export class App {
  readonly log = new AppLog();
  #running?: { commands: RunningCommand[]; cwd?: string; env: Environment };
  #crash = new AbortController();

  constructor(private readonly commands: AppCommands) {}

  get isStarted(): boolean {
    return this.#running !== undefined;
  }

  /** Aborts when a start command fails by itself. */
  get crashed(): AbortSignal {
    return this.#crash.signal;
  }

  get crash(): CommandFailure | undefined {
    return this.crashed.reason as CommandFailure | undefined;
  }

  /** Starts all commands side by side. */
  start(cwd: string | undefined, given: Environment): void {
    const { log } = this;
    const env = appEnvironment(given);
    this.#hideCredentials(given);
    this.#crash = new AbortController();
    const commands = this.commands.start.map((command, index, all) => {
      const label = all.length > 1 ? `[${index + 1}] ` : '';
      const running = runCommand(command, { cwd, env, log, label });
      void running.failure.then((how) => {
        if (how && this.#running?.commands === commands) this.#crash.abort({ command, how, label });
      });
      return running;
    });
    this.#running = { commands, cwd, env };
    process.on('SIGHUP', onHangUp);
  }

  /** Ends every process, and then runs the stop command. Returns that command's failure, if it has one. */
  async stop(): Promise<CommandFailure | undefined> {
    if (!this.#running) return undefined;
    const { commands, cwd, env } = this.#running;
    this.#running = undefined;
    try {
      await Promise.all(commands.map((command) => command.end()));
      const command = this.commands.stop;
      if (command === undefined) return undefined;
      const label = '[stop] ';
      const running = runCommand(command, { cwd, env, log: this.log, label });
      const tooSlow = sleep(STOP_LIMIT_MS, `did not end within ${formatDuration(STOP_LIMIT_MS)}`, { ref: false });
      const how = await Promise.race([running.failure, tooSlow]);
      await running.end();
      return how === undefined ? undefined : { command, how, label };
    } finally {
      process.off('SIGHUP', onHangUp);
    }
  }

  /** An app may print its settings, which hold credentials that no flow knows of. */
  #hideCredentials(env: Environment): void {
    const { secrets } = this.log;
    for (const token of tokensIn(env)) secrets.infer('GITHUB_TOKEN', token);
    for (const [name, value = ''] of Object.entries(env)) {
      // The shell's PWD is a folder, and no password.
      if (!/^(OLD)?PWD$/.test(name)) secrets.inferNamed(name, value);
      secrets.inferPlaces(placesIn(value));
    }
  }
}
