import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Monitor, type MonitorEvent } from '../engine/monitor/monitor.js';
import { parseInterval } from '../flow/interval.js';
import { plural } from '../report/names.js';
import { printableLine } from '../report/printable.js';
import { renderDiagnostics, renderFlowLine, renderOutcome, type Style } from '../report/terminal.js';
import type { RunSettings } from '../run/options.js';
import { limitYoungGeneration } from '../source/young-generation.js';
import { formatDuration } from '../source/duration.js';
import { Fault } from '../source/fault.js';
import { fileProblem } from '../source/read-file.js';
import { readEnvFiles } from './env-file.js';
import { EXIT } from './exit-code.js';
import { interruptSignal } from './interrupt.js';
import { styleFor } from './progress.js';
import { readinessTasks } from './readiness.js';
import { settingsFrom, type RunFlags } from './run-once.js';

export interface MonitorFlags extends RunFlags {
  every: string;
  listen?: string;
}

/** The entries of the log for one event. Each begins with a line that can follow the time. */
function entriesOf(event: MonitorEvent, style: Style, verbose = false): string[] {
  switch (event.type) {
    case 'loaded':
      return [`${event.isFirst ? 'Monitoring' : 'The files changed. Monitoring'} ${plural(event.flows, 'flow')}\n`];
    case 'refused': {
      const outcome = event.isFirst ? 'The monitor cannot start' : 'The edit is invalid, so the last good version runs';
      return [`${outcome}\n${renderDiagnostics(event.diagnostics, style)}`];
    }
    case 'warned':
      return [renderDiagnostics(event.diagnostics, style)];
    case 'ran': {
      const { result, changes, unseen } = event;
      const lines = result.flows.flatMap((flow) => {
        const change = changes.find((each) => each.flow === flow);
        const line = renderFlowLine(flow, style);
        if (change?.kind === 'recovered')
          return `${line.trimEnd()}  recovered after ${formatDuration(change.lastedMs)}\n`;
        return change || verbose || unseen.includes(flow) ? line : [];
      });
      // A flow that still fails after a restart or an edit is no change, but the log should say why it fails.
      const flows = result.flows.filter(
        (flow) => flow.status === 'failed' && (unseen.includes(flow) || changes.some((each) => each.flow === flow)),
      );
      if (flows.length === 0) return lines;
      const details = renderOutcome({ ...result, flows, diagnostics: [], history: undefined }, style);
      return [...lines.slice(0, -1), `${lines.at(-1)}${details}`];
    }
  }
}

/** The status page is drawn from a history, so a monitor that was given none keeps one until it ends. */
function temporaryHistory(): string {
  try {
    const folder = mkdtempSync(path.join(tmpdir(), 'stepgate-monitor-'));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
    return path.join(folder, 'history.jsonl');
  } catch (error) {
    throw new Fault(`The status page needs a history, and none can be made in ${tmpdir()}: ${fileProblem(error)}`, {
      hint: 'Name a file with --history.',
    });
  }
}

/** Runs until it is interrupted, and returns the exit code. */
export async function monitor(paths: string[], flags: MonitorFlags): Promise<number> {
  const { envFile = [], verbose } = flags;
  const everyMs = parseInterval(flags.every, '--every');
  const given = settingsFrom(flags);
  const style = styleFor(process.stdout, process.env);
  const log = (entry: string): void => void process.stdout.write(`${new Date().toISOString()} ${entry}`);
  const signal = interruptSignal();

  limitYoungGeneration();
  const running = new Monitor({
    everyMs,
    history: flags.history ?? (flags.listen === undefined ? undefined : temporaryHistory()),
    alerts: flags.alerts !== false,
    waits: await readinessTasks(flags),
    settingsFiles: envFile,
    async readSettings() {
      const { values, warnings } = await readEnvFiles(envFile);
      const env = { ...values, ...process.env };
      const settings: RunSettings = { ...given, paths, env, envFileValues: values, lean: true };
      return { settings, warnings };
    },
    onEvent: (event) => entriesOf(event, style, verbose).forEach(log),
  });
  if (!(await running.load())) return EXIT.error;

  const server =
    flags.listen === undefined
      ? undefined
      : await (await import('../engine/monitor/server.js')).serveMonitor(flags.listen, running);
  if (server) log(`Listening on ${printableLine(server.url)}\n`);
  try {
    await running.run(signal);
  } finally {
    server?.close();
  }
  log('Stopped\n');
  return EXIT.passed;
}
