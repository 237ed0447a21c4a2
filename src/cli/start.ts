import { App } from '../engine/app/app.js';
import { writeAppLog } from '../engine/app/log-file.js';
import { startApp, stopApp } from '../engine/app/task.js';
import type { Task } from '../engine/tasks.js';
import { DEFAULTS, parseReadyPath } from '../github/options.js';
import { printable } from '../report/printable.js';
import { renderDiagnostics } from '../report/terminal.js';
import { parseDuration } from '../source/duration.js';
import { checkWritable } from '../source/writable.js';
import { styleFor, type Output } from './progress.js';
import type { StartFlags } from './start-flags.js';

/** The app that `--start` names, for all the runs of one command. */
export interface CommandApp {
  /** Makes the task for one run. */
  task(): Task;
  /** Leaves the file of `--app-log` as it is. */
  dropLog(): void;
  /** Stops the app if a run has left it running, and writes its log. */
  close(): Promise<void>;
}

export function openApp(flags: StartFlags & { watch?: boolean }, output: Output): CommandApp {
  const { start = [], stop, appLog, wait, watch: keepRunning } = flags;
  const timeoutMs = wait === undefined ? undefined : parseDuration(wait, '--wait');
  const readyPath = parseReadyPath(flags.readyPath ?? DEFAULTS.readyPath, '--ready-path');
  if (appLog !== undefined) checkWritable(appLog, "the app's log");
  const app = new App({ start, stop });
  const say = (line: string): void => void output.write(`${printable(line)}\n`);
  let isLogWanted = true;
  return {
    dropLog: () => void (isLogWanted = false),
    task: () => startApp(app, { timeoutMs, readyPath, keepRunning, say }),
    async close() {
      const warnings = await stopApp(app);
      if (warnings.length > 0) output.write(renderDiagnostics(warnings, styleFor(output, process.env)));
      if (appLog !== undefined && isLogWanted) writeAppLog(app.log, appLog);
    },
  };
}
