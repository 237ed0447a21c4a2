import type { FlowResult, RunResult } from '../run/result.js';
import { byStep, describeFailedStep } from './failed-steps.js';
import { earlierFailuresIn, failuresIn, summarizeFailure, type Failure } from './failures.js';
import { flowTitle, PATH_SEPARATOR, placeOf } from './names.js';
import { visible, withoutCommands } from './printable.js';
import { allSteps, countedSteps, headline, statusOf, type PlacedStep } from './totals.js';
import { describeOrigins } from './origins.js';

type Attributes = Record<string, string | number | undefined>;

interface TestCase {
  name: string;
  file?: string;
  /** Where the step's first failure is, or else the step itself. */
  line?: number;
  durationMs: number;
  problem?: { tag: 'failure' | 'error' | 'skipped'; message?: string; type?: string; text?: string };
  output?: string;
}

interface TestSuite {
  name: string;
  file?: string;
  durationMs: number;
  cases: TestCase[];
}

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;
const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

// XML has no way to write most control characters, so they are spelled out.
const escapeXml = (text: string): string =>
  withoutCommands(
    visible(text).replace(/[&<>"]/g, (character) => entities[character] ?? character),
    reference,
  );

function element(tag: string, attributes: Attributes, content: string | string[] = ''): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const pairs = given.map(([name, value]) => ` ${name}="${escapeXml(String(value)).replace(/[\n\t]/g, reference)}"`);
  if (content.length === 0) return `<${tag}${pairs.join('')}/>`;
  const inner = typeof content === 'string' ? escapeXml(content) : `\n${content.join('\n')}\n`;
  return `<${tag}${pairs.join('')}>${inner}</${tag}>`;
}

const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3);

const explain = (failures: Failure[]): string[] =>
  byStep(failures).map((failed) => `${placeOf(failed.failures[0])}\n${describeFailedStep(failed)}`);

function problemOf(failures: Failure[], curl: string | undefined): TestCase['problem'] {
  const [first] = failures;
  if (!first) return undefined;
  // The schema's `error` is a test that could not finish; its `failure` is one that got a wrong answer.
  const unanswered = first.text === undefined && !first.step.response;
  return {
    tag: unanswered ? 'error' : 'failure',
    type: first.text === undefined ? 'step' : 'assertion',
    message: summarizeFailure(first),
    text: [...explain(failures), ...(curl ? [curl] : [])].join('\n\n'),
  };
}

function stepCase(placed: PlacedStep, failures: Failure[]): TestCase {
  const { step, path } = placed;
  const errors = failures.filter(({ warn }) => !warn);
  const warnings = explain(failures.filter(({ warn }) => warn)).map((warning) => `Warning: ${warning}`);
  const { file, line } = errors[0] ?? step;
  return {
    file,
    line,
    name: path.join(PATH_SEPARATOR),
    durationMs: step.durationMs,
    problem:
      statusOf(placed) === 'skipped' ? { tag: 'skipped', message: step.skipReason } : problemOf(errors, step.curl),
    output: [...(step.logs ?? []), ...warnings].join('\n'),
  };
}

/** A case for each named test of a collection's request, and one for the request if it has no test or failed otherwise. */
function namedTestCases(placed: PlacedStep, failures: Failure[]): TestCase[] {
  const { step, path } = placed;
  const others = [...failures];
  const tests = step.assertions
    .filter(({ warn }) => !warn)
    .map(({ text, passed, file, line }): TestCase => {
      const index = passed ? -1 : others.findIndex((failure) => !failure.warn && failure.text === text);
      const problem = problemOf(index < 0 ? [] : others.splice(index, 1), step.curl);
      return { file, line, name: [...path, text].join(PATH_SEPARATOR), durationMs: 0, problem };
    });
  const own = stepCase(placed, others);
  const [first, ...rest] = tests;
  if (!first || own.problem) return [own, ...tests];
  return [{ ...first, durationMs: own.durationMs, output: own.output }, ...rest];
}

function flowSuite(flow: FlowResult): TestSuite {
  const ofStep = new Map<unknown, Failure[]>();
  for (const failure of failuresIn(flow)) ofStep.set(failure.step, [...(ofStep.get(failure.step) ?? []), failure]);
  const counted = new Set(countedSteps(flow).map(({ step }) => step));
  const seen = new Map<string, number>();
  const cases = allSteps(flow.steps)
    .filter(({ step }) => counted.has(step) || ofStep.has(step))
    .flatMap((placed) => (flow.collection ? namedTestCases : stepCase)(placed, ofStep.get(placed.step) ?? []))
    .map((testCase): TestCase => {
      // CI systems fold test cases of one name into one, which could hide a failure behind a pass.
      const occurrence = (seen.get(testCase.name) ?? 0) + 1;
      seen.set(testCase.name, occurrence);
      return occurrence > 1 ? { ...testCase, name: `${testCase.name} (${occurrence})` } : testCase;
    });
  const name = flowTitle(flow);
  if (cases.length === 0)
    cases.push({
      name,
      file: flow.file,
      line: 1,
      durationMs: 0,
      problem: { tag: 'skipped', message: flow.skipReason },
    });
  if (flow.flaky && cases[0]) {
    const earlier = byStep(earlierFailuresIn(flow)).flatMap(({ title, failures }) => [title, ...explain(failures)]);
    cases[0].output = [`Flaky: passed on attempt ${flow.attempts}`, ...earlier, cases[0].output].join('\n');
  }
  return { name, file: flow.file, durationMs: flow.durationMs, cases };
}

/** A run that could not start or finish needs a test case to say so: an empty file would read as a pass. */
function runSuite(result: RunResult): TestSuite[] {
  const { status, interrupted, diagnostics, flows } = result;
  if (status !== 'error' && !interrupted && flows.length > 0 && !result.load) return [];
  const faults = diagnostics
    .filter(({ warn }) => !warn)
    .map((fault) => [placeOf(fault), fault.message, fault.hint].filter(Boolean).join('\n'));
  const text = [result.message, ...faults].filter(Boolean).join('\n\n');
  const message = headline(result);
  const problem: TestCase['problem'] =
    status === 'skipped' && !interrupted ? { tag: 'skipped', message } : { tag: 'error', type: 'run', message, text };
  if (result.load && status !== 'error') {
    const failure: TestCase['problem'] =
      status === 'failed' ? { tag: 'failure', type: 'load', message, text } : undefined;
    const { durationMs } = result;
    return [{ name: 'stepgate', durationMs, cases: [{ name: 'The load run', durationMs, problem: failure }] }];
  }
  const { file, line } = diagnostics.find((fault) => !fault.warn && fault.file !== undefined) ?? {};
  return [{ name: 'stepgate', durationMs: 0, cases: [{ name: 'The checks run', file, line, durationMs: 0, problem }] }];
}

function tally(cases: TestCase[]): Record<'tests' | 'failures' | 'errors' | 'skipped', number> {
  const having = (tag: string): number => cases.filter(({ problem }) => problem?.tag === tag).length;
  return { tests: cases.length, failures: having('failure'), errors: having('error'), skipped: having('skipped') };
}

function caseElement({ name, file, line, durationMs, problem, output }: TestCase, classname: string): string {
  return element('testcase', { name, classname, file, line, time: seconds(durationMs) }, [
    ...(problem ? [element(problem.tag, { message: problem.message, type: problem.type }, problem.text)] : []),
    ...(output ? [element('system-out', {}, output)] : []),
  ]);
}

/** A test suite for each flow, and a test case for each step, or for each named test of a Postman collection. */
export function renderJUnit(result: RunResult): string {
  const suites = [...runSuite(result), ...result.flows.map(flowSuite)];
  const taken = new Map<string, number>();
  // JUnit has no properties for a whole run, so the first suite carries them.
  const origins = describeOrigins(result).map((value) => element('property', { name: 'origin', value }, []));
  const elements = suites.map(({ file, durationMs, cases, name: title }, index) => {
    const occurrence = (taken.get(title) ?? 0) + 1;
    taken.set(title, occurrence);
    const name = occurrence > 1 ? `${title} (${occurrence})` : title;
    const attributes = {
      name,
      ...tally(cases),
      time: seconds(durationMs),
      timestamp: result.startedAt.slice(0, 19),
      file,
    };
    const children = cases.map((testCase) => caseElement(testCase, name));
    if (index === 0 && origins.length > 0) children.unshift(element('properties', {}, origins));
    return element('testsuite', attributes, children);
  });
  const { tests, failures, errors } = tally(suites.flatMap(({ cases }) => cases));
  const root = element(
    'testsuites',
    { name: 'stepgate', tests, failures, errors, time: seconds(result.durationMs) },
    elements,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
