import type { Script } from '../../flow/script.js';
import type { ScriptFailure, ScriptOutcome, ScriptTest } from '../../sandbox/sandbox.js';
import { locate } from '../../source/source-file.js';
import type { AssertionResult } from '../../run/result.js';
import { keep, TEXT_LIMIT } from '../../secrets/cut.js';
import type { Problem } from '../../run/verify.js';
import { hostFor, type ScriptContext } from './host.js';
import { postmanInfo } from './postman-info.js';
import { sandboxOf } from './sandbox.js';

/**
 * Runs scripts in order, and puts their tests and logs in the record. One that throws or skips the step ends the
 * list, except after a response, where a later one may have something to redact.
 */
export async function runScripts(
  scripts: Script[],
  where: ScriptContext,
): Promise<{ problems: Problem[]; isSkipped: boolean }> {
  const { phase, record, context } = where;
  const { job, flow, signal } = context;
  const sandbox = await sandboxOf(context);
  const info = {
    phase,
    stepName: record.name,
    description: where.settings?.description,
    iteration: (job.row ?? 1) - 1,
    iterationCount: job.flow.data?.length ?? 1,
    followsVendor: flow.scriptApi !== undefined,
  };
  const problems: Problem[] = [];
  let isSkipped = false;
  const host = hostFor(scripts, where, () => (isSkipped = phase === 'before'));
  for (const script of scripts) {
    let outcome = await sandbox.run(script, { ...info, postman: postmanInfo(script, where) }, host, signal);
    if (phase === 'init' && flow.scriptApi === 'runscope') outcome = withAssertionsAsWarnings(outcome);
    problems.push(...report(outcome, where));
    signal?.throwIfAborted();
    if (isSkipped || (problems.length > 0 && phase !== 'after')) break;
  }
  return { problems, isSkipped };
}

/** Runscope ignores the assertions of an initial script. */
function withAssertionsAsWarnings({ tests, failures, logs }: ScriptOutcome): ScriptOutcome {
  const warnings = failures.filter(({ isAssertion }) => isAssertion);
  const asTests = warnings.map((failure) => ({ name: 'An assertion in init', at: failure.at, failure, warn: true }));
  return { tests: [...tests, ...asTests], failures: failures.filter(({ isAssertion }) => !isAssertion), logs };
}

function report({ tests, failures, logs }: ScriptOutcome, { record, context }: ScriptContext): Problem[] {
  const kept = (text: string): string => keep(text, TEXT_LIMIT, context.run.secrets);
  const resultOf = ({ name, at, failure, warn }: ScriptTest): AssertionResult => {
    if (failure) return { text: kept(name), passed: false, warn, ...described(failure) };
    const { file, line, column } = locate(at);
    return { text: kept(name), passed: true, file, line, column };
  };
  const described = ({ at, message, expected, actual }: ScriptFailure): Omit<AssertionResult, 'text' | 'passed'> => ({
    ...locate(at),
    message: kept(message),
    expected: expected && kept(expected),
    actual: actual && kept(actual),
  });
  record.assertions.push(...tests.map(resultOf));

  if (logs.length > 0) (record.logs ??= []).push(...logs.map(kept));
  return failures.map(({ at, message, hint }) => ({ text: 'script', ...locate(at), message: kept(message), hint }));
}
