import { check, checkAtOnce, type CheckResult } from '../expression/check.js';
import { MissingValue, UnknownVariable } from '../expression/errors.js';
import { extractValue } from '../expression/evaluate.js';
import { fieldsRead } from '../expression/fields.js';
import { toJson } from '../expression/json.js';
import type { Scope } from '../expression/scope.js';
import { simpleValueOf } from '../expression/shortcut.js';
import type { Value } from '../expression/value.js';
import type { Assertion } from '../flow/assertion.js';
import type { Checks, Extraction } from '../flow/steps/checks.js';
import { spanWithin } from '../data/yaml/node.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import { noteFieldsRead } from './body-evidence.js';
import type { FlowContext } from './context.js';
import { errorOf, type StepRecord } from './step-record.js';
import type { AssertionResult, StepError } from './result.js';
import { keep, TEXT_LIMIT } from '../secrets/cut.js';
import { nameRead } from '../secrets/names.js';
import { lenientText, placed, writtenValue } from './written.js';

/** A failure that does not come from an assertion. `text` is its label if it has to be listed among the assertions. */
export interface Problem extends StepError {
  text: string;
}

export interface CheckedAssertion {
  assertion: Assertion;
  verdict: CheckResult;
}

/** `extract`, then `assert`. */
export async function verify(
  checks: Checks,
  scope: Scope,
  record: StepRecord,
  context: FlowContext,
): Promise<CheckedAssertion[]> {
  addProblems(record, await extractAll(checks, scope, record, context));
  return assertAll(checks, scope, record, context);
}

/** The first problem becomes the step's error. Further problems are listed as failed assertions, so each keeps its line. */
export function addProblems(record: StepRecord, problems: Problem[]): void {
  for (const { text, hint, ...problem } of problems) {
    if (record.error) record.assertions.push({ text, passed: false, ...problem });
    else record.error = { ...problem, hint };
  }
}

/** Records a value that the step set. `from` is its expression: a value read from `$.password` is hidden under any name. */
export function recordValue(record: StepRecord, name: string, value: Value, { run }: FlowContext, from = ''): void {
  const json = keep(toJson(value), TEXT_LIMIT, run.secrets);
  (record.readFrom ??= new Map()).set(name, nameRead(from.trim()));
  Object.defineProperty((record.extracted ??= {}), name, { value: json, enumerable: true, configurable: true });
}

export async function extractAll(
  { extract = [] }: Checks,
  scope: Scope,
  record: StepRecord,
  context: FlowContext,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { name, value: extraction } of extract) {
    try {
      const value = simpleValueOf(extraction.from.parsed, scope) ?? (await extracted(extraction, scope));
      if (extraction.secret) context.run.secrets.declare(name.text, value, 'captured');
      context.run.secrets.inferNamed(name.text, value, 'seen');
      context.variables.set(name.text, value);
      recordValue(record, name.text, value, context, extraction.from.at.text);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (context.isCleanup && error instanceof UnknownVariable) continue;
      const { at } = extraction.from;
      const problem = errorOf(error, at);
      // For a secret, the message leaves out what was found instead, which may hold the secret under another name.
      const message = `Cannot extract "${name.text}": ${extraction.secret ? error.message : problem.message}`;
      problems.push({
        ...problem,
        message: keep(message, TEXT_LIMIT, context.run.secrets),
        text: `${name.text}: ${at.text.trim()}`,
      });
    }
  }
  return problems;
}

async function extracted({ from, default: fallback }: Extraction, scope: Scope): Promise<Value> {
  try {
    return await placed(from, extractValue, scope);
  } catch (error) {
    if (fallback === undefined || !(error instanceof MissingValue)) throw error;
    return writtenValue(fallback, scope);
  }
}

/** Evaluates every assertion, whatever the others gave. */
export async function assertAll(
  { assert = [] }: Checks,
  scope: Scope,
  record: StepRecord,
  context: FlowContext,
): Promise<CheckedAssertion[]> {
  record.assertionScope = scope;
  const judged: CheckedAssertion[] = [];
  const doubts: AssertionResult[] = [];
  for (const assertion of assert) {
    const { parsed } = assertion.condition;
    const verdict = checkAtOnce(parsed, scope) ?? (await check(parsed, scope));
    // In cleanup, a variable that was never set is no failure: the step that would have set it did not run.
    if (context.isCleanup && verdict.unknownVariable) verdict.notEvaluated = true;
    const result = verdict.passed ? passedResult(assertion) : await failedResult(assertion, verdict, scope, context);
    if (!result.passed && !result.warn) noteFieldsRead(result, await fieldsRead(parsed, scope));
    record.assertions.push(result);
    judged.push({ assertion, verdict });
    if (verdict.doubt)
      doubts.push(
        await failedResult(
          { ...assertion, warn: true, message: undefined },
          { passed: false, message: verdict.doubt },
          scope,
          context,
        ),
      );
  }
  record.assertions.push(...doubts);
  return judged;
}

function passedResult({ text, condition, warn }: Assertion): AssertionResult {
  const { file, line, column } = locate(condition.at);
  return { text, file, line, column, passed: true, warn };
}

async function failedResult(
  assertion: Assertion,
  verdict: CheckResult,
  scope: Scope,
  { run }: FlowContext,
): Promise<AssertionResult> {
  const { text, condition, warn, message } = assertion;
  const { passed, notEvaluated } = verdict;
  const { at } = condition;
  const kept = (value?: string): string | undefined => value && keep(value, TEXT_LIMIT, run.secrets);
  const own = message && !notEvaluated ? await lenientText(message, scope) : undefined;
  return {
    text,
    ...locate(spanWithin(at, 0, at.text.trimEnd().length)),
    passed,
    warn: warn || notEvaluated,
    notEvaluated,
    expected: kept(verdict.expected),
    actual: kept(verdict.actual),
    working: kept(verdict.working),
    message: kept([own, verdict.message].filter(Boolean).join('\n')) || undefined,
  };
}
