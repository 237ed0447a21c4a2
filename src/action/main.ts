import { runPipeline } from '../engine/pipeline.js';
import { verdictOf } from '../github/publish/status.js';
import { headline } from '../report/totals.js';
import { messageOf } from '../source/fault.js';
import { openContext, wantsAlerts, type ActionContext } from './context.js';
import { githubReporter, statusReporter } from './github-reporter.js';
import { fail } from './log.js';
import { resultSource } from './result-source.js';
import { stepReporter } from './step-reporter.js';

export async function main(): Promise<void> {
  const interrupt = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK']) process.on(signal, () => interrupt.abort());
  let context: ActionContext | undefined;
  try {
    context = await openContext(process.env, interrupt.signal);
    await run(context);
  } catch (error) {
    await context?.gate.status?.close({ state: 'error', description: 'Stepgate itself failed: see the log' });
    fail(messageOf(error));
  } finally {
    await context?.gate.github.transport.close();
  }
}

async function run(context: ActionContext): Promise<void> {
  const { inputs, faults, settings, gate, link } = context;
  const result = await runPipeline({
    settings,
    source: resultSource(context),
    alerts: ({ interrupted }) => (wantsAlerts(context) && !interrupted ? { link, asked: inputs.alerts } : undefined),
    reporters: [statusReporter(context), stepReporter(context), githubReporter(context)],
  });

  // If no commit status says that the checks failed, the job has to fail, whatever `fail-job` says.
  const posted = await gate.status?.close(verdictOf(result));
  const mustFail = inputs['fail-job'] || posted === false || faults.length > 0 || !gate.trigger.sha;
  if (mustFail && (result.status === 'failed' || result.status === 'error')) fail(headline(result));
}
