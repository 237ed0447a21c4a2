import { verdictOf } from '../github/publish/status.js';
import { renderOutcome } from '../report/terminal.js';
import { headline } from '../report/totals.js';
import { messageOf } from '../source/fault.js';
import { openJob, type ActionContext } from './job.js';
import { fail, style } from './log.js';
import { monitor } from './monitor.js';
import { obtainResult } from './obtain.js';
import { placesOf } from './places.js';
import { publish } from './publish.js';
import { record, recordWarning } from './record.js';

export async function main(): Promise<void> {
  const interrupt = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGBREAK']) process.on(signal, () => interrupt.abort());
  let job: ActionContext | undefined;
  try {
    job = await openJob(process.env, interrupt.signal);
    await run(job);
  } catch (error) {
    await job?.gate.status?.close({ state: 'error', description: 'Stepgate itself failed: see the log' });
    fail(messageOf(error));
  } finally {
    await job?.gate.github.transport.close();
  }
}

async function run(job: ActionContext): Promise<void> {
  const { status, setbacks } = job.gate;
  const { result, suite } = await obtainResult(job);
  // The status goes out while the reports are written. Neither waits for the other to succeed.
  const posting = status?.close(verdictOf(result));
  const places = placesOf(job);
  process.stdout.write(`\n${renderOutcome(result, style)}`);
  await record(job, result, places);
  const posted = await posting;
  await publish(job, result, places);
  const unsent = result.interrupted ? [] : await monitor(job, result, suite, places);
  for (const warning of [...setbacks.warnings(), ...unsent]) recordWarning(job, warning);

  // Where the status could not say that the checks failed, only the job can.
  const mustFail = job.inputs['fail-job'] || posted === false || job.faults.length > 0 || !job.gate.trigger.sha;
  if (mustFail && (result.status === 'failed' || result.status === 'error')) fail(headline(result));
}
