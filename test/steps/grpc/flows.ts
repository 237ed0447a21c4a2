import { dedent, type Files } from '../../support/project.js';
import { run, type FlowRunOptions } from '../../support/command.js';

/** Runs each list of steps as a flow of its own, and gives each flow's failures as "line: message". */
export async function runEach(flows: Record<string, string>, options: FlowRunOptions, others: Files = {}) {
  const files = Object.entries(flows).map(([name, steps]) => [`${name}.flow.yaml`, `steps:\n${dedent(steps)}`]);
  const outcome = await run({ ...Object.fromEntries(files), ...others }, options);
  if (outcome.report.flows.length === 0) throw new Error(outcome.text);
  const failures = outcome.report.flows.map(({ file, steps }) => [
    file.replace('.flow.yaml', ''),
    steps
      .flatMap(({ error, assertions }) => [
        ...(error ? [`${error.line}: ${error.message}`] : []),
        ...assertions.filter(({ passed }) => !passed).map(({ line, text, message }) => `${line}: ${message ?? text}`),
      ])
      .join('\n'),
  ]);
  return { ...outcome, failures: Object.fromEntries(failures) as Record<string, string> };
}
