import { run, type FlowRunOptions } from './command.js';
import { dedent, type Files } from './project.js';

/** Runs many flows at once, each given by its steps. `failures` has the text of what failed in each, or "" for a pass. */
export async function runCases(
  cases: Record<string, string>,
  options: FlowRunOptions & { files?: Files; head?: string },
) {
  const flows = Object.entries(cases).map(([name, steps]) => [
    `${name}.flow.yaml`,
    `name: ${name}\n${options.head ?? ''}steps:\n${dedent(steps)}\n`,
  ]);
  const outcome = await run({ ...Object.fromEntries(flows), ...options.files }, options);
  if (outcome.code === 2) throw new Error(outcome.text);
  const stepsOf = Object.fromEntries(outcome.report.flows.map(({ name, steps }) => [name, steps]));
  const failures = Object.fromEntries(
    Object.entries(stepsOf).map(([name, steps]) => {
      const failed = steps.flatMap(({ error, assertions }) => [
        ...(error ? [`${error.line}: ${error.message}\n${error.hint ?? ''}`] : []),
        ...assertions
          .filter(({ passed }) => !passed)
          .map(({ line, text, message, actual }) => `${line}: ${text} ${message ?? actual}`),
      ]);
      return [name, failed.join('\n')];
    }),
  );
  return { ...outcome, stepsOf, failures };
}
