// Decides what may be sent to the reference. Whatever is not known to be a read counts as a write.
import type { Step } from '../flow/steps/step.js';
import type { Message } from '../http/exchange.js';
import { headerValue } from '../http/headers.js';
import type { FlowContext } from '../run/context.js';
import type { Features, StepEnd, StepRunner, StepRunners } from '../run/features.js';
import type { StepRecord } from '../run/step-record.js';
import { isSameSite, isUpgrade } from '../run/targets.js';

const READS = ['GET', 'HEAD', 'OPTIONS'];
const OVERRIDE_HEADER = /^x-(http-)?method(-override)?$/i;

/**
 * These kinds send nothing, or only through the HTTP client, where each message is checked. Any other kind, and so any
 * that is added, has to be marked `safe` before it runs against the reference.
 */
const GUARDED_KINDS: Step['kind'][] = ['request', 'script', 'set', 'wait', 'group', 'use'];

export const isGuarded = ({ kind }: Step): boolean => GUARDED_KINDS.includes(kind);

/** The method that keeps this message from the reference, if one does. `firstUrl` is its URL before any redirect. */
export function forbiddenMethod(message: Message, firstUrl: string, { isSafe }: FlowContext): string | undefined {
  const { method, url, headers } = message;
  // Many frameworks let a header or a parameter stand in for the method.
  const overrides = [
    ...headers.filter(([name]) => OVERRIDE_HEADER.test(name)).map(([, value]) => value),
    ...(URL.parse(url)?.searchParams.getAll('_method') ?? []),
  ];
  // A WebSocket starts as a GET, and can then carry anything.
  const upgrade = headerValue(headers, 'upgrade');
  const write = [method, ...overrides].find((each) => !READS.includes(each.trim().toUpperCase())) ?? upgrade;
  // `safe` vouches for the URL that was written, and not for another that a 307 names.
  return isSafe && isSameResource(firstUrl, url) ? undefined : write;
}

function isSameResource(from: string, to: string): boolean {
  const pathOf = (url: string): string | undefined => URL.parse(url)?.pathname.replace(/\/+$/, '');
  return (isSameSite(from, to) || isUpgrade(from, to)) && pathOf(from) === pathOf(to);
}

export type AnyRunner = (step: Step, record: StepRecord, context: FlowContext) => Promise<StepEnd>;

/** Puts `around` before the runner of every kind of step. The context that it gets says whether the step is `safe`. */
export function aroundSteps(features: Features, around: (runner: AnyRunner) => AnyRunner): Features {
  const entries = Object.entries(features.runners as Record<string, StepRunner<Step['kind']>>).map(([kind, runner]) => {
    const wrapped = around(async (...args) => (await runner(...args)) ?? {});
    const marked: AnyRunner = (step, record, context) => wrapped(step, record, { ...context, isSafe: step.safe });
    return [kind, marked];
  });
  return { ...features, runners: Object.fromEntries(entries) as StepRunners };
}
