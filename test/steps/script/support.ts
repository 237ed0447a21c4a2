import { stringify } from 'yaml';
import type { StepResult } from '../../../src/run/result.js';
import { run, type FlowRunOptions } from '../../support/command.js';
import { serve, type Handler, type Received } from '../../support/server.js';

export type Steps = Record<string, object>;

/** The flow or step of that name. */
export function named<T extends { name: string }>(list: T[], name: string) {
  const found = list.find((each) => each.name === name);
  if (!found) throw new Error(`The report has no "${name}"`);
  return found;
}

export const flat = (steps: StepResult[]): StepResult[] => steps.flatMap((step) => [step, ...flat(step.steps ?? [])]);

/** What failed in a step: its error, and each failed assertion as `text: message`. */
export const problemsOf = ({ error, assertions }: StepResult) => [
  ...(error ? [error.message] : []),
  ...assertions.filter(({ passed, warn }) => !passed && !warn).map(({ text, message }) => `${text}: ${message}`),
];

/** Answers with the query's `status` and `body`, or else with a small order. */
export const answer: Handler = ({ query }, response) => {
  response.writeHead(Number(query.get('status') ?? 200), { 'Content-Type': 'application/json', 'X-Tag': ['a', 'b'] });
  response.end(query.get('body') ?? '{"id":7,"paid":true,"items":[{"sku":"A-1"},{"sku":"B-2"}]}');
};

/** Runs named steps as one flow that goes on after a failure. Each request carries its step's name. */
export async function runSteps(
  flow: object,
  steps: Steps,
  { handler = answer, ...options }: FlowRunOptions & { handler?: Handler } = {},
) {
  const server = await serve(handler);
  const list = Object.entries(steps).map(([name, step]) => ({
    name,
    continueOnFailure: true,
    ...step,
    ...(['get', 'post', 'put'].some((verb) => verb in step) && {
      headers: { 'X-Step': name, ...(step as { headers?: object }).headers },
    }),
  }));
  const outcome = await run(stringify({ ...flow, steps: list }, { lineWidth: 0 }), {
    baseUrl: server.url,
    ...options,
  });
  if (outcome.report.status === 'error') throw new Error(outcome.text);
  const step = (name: string) => named(flat(outcome.steps), name);
  const sent = (name: string) => server.requests.find(({ headers }) => headers['x-step'] === name) as Received;
  /** `passed`, `skipped`, or what failed. */
  const verdict = (name: string) => problemsOf(step(name)).join('\n') || step(name).status;
  return { ...outcome, server, step, sent, verdict };
}

/** Steps that each run one of these scripts after a request. */
export const scriptsAfter = (scripts: Record<string, string>, get = '/order'): Steps =>
  Object.fromEntries(Object.entries(scripts).map(([name, after]) => [name, { get, after }]));
