import { check } from '../expression/check.js';
import { references } from '../expression/references.js';
import type { Assertion } from '../flow/assertion.js';
import type { Checks } from '../flow/steps/checks.js';
import type { Step } from '../flow/steps/step.js';
import type { WrittenTemplate } from '../flow/written.js';
import { locate } from '../source/source-file.js';
import type { FlowContext } from './context.js';
import { scopeOf } from './scope.js';
import type { StepRecord } from './step-record.js';
import { isSameSite, isUpgrade, originOf, targetsOf, type Target } from './targets.js';
import { readsOnlyAuthored, sourceOfUrl, type UrlSource } from './url-source.js';
import { addProblems, type Problem } from './verify.js';

/** What a kind of step reports when a server has answered, whatever the protocol. */
export interface Answered {
  /** The URL that was asked for, then each one that a redirect led to. The last gave the final answer. */
  urls: string[];
  /** The template that gave the first URL. A script's request and a click in a page have none. */
  written?: WrittenTemplate;
  /** The step went on from here, as a browser does from page to page. */
  isOnTheWay?: boolean;
}

/** A final answer, as a step's record keeps it. */
export interface Answer {
  url: string;
  /** The target that gave it, if one did. */
  target?: Target;
  /** Set when a target from outside the files should have given it. */
  detour?: Detour;
}

interface Detour {
  from: Target;
  /** `always` fails the step. `unlessReached` fails it if the target gives the flow no answer at all. */
  fails: 'always' | 'unlessReached';
  cause: string;
  written?: WrittenTemplate;
}

/** Records who answered. The runner then fails the step or the flow if it was the wrong server. */
export function noteAnswer(answered: Answered, record: StepRecord, context: FlowContext): Promise<void> | undefined {
  const url = answered.urls.at(-1) ?? '';
  const targets = targetsOf(context);
  const answer: Answer = { url, target: targets.find((target) => isSameSite(target.url, url)) };
  (record.answers ??= []).push(answer);
  const chosen = targets.find(({ service }) => service === context.service?.name);
  const asked = answered.urls[0] ?? '';
  const atAsked = asked === url ? answer.target : targets.find((target) => isSameSite(target.url, asked));
  const isRight = answer.target?.isExternal || (answer.target && answer.target === chosen && atAsked === chosen);
  return isRight ? undefined : noteDetour(answer, answered, { chosen, atAsked }, context);
}

/** `chosen` is the target that the step is written against, and `atAsked` the one at the URL that it asked for. */
async function noteDetour(
  answer: Answer,
  answered: Answered,
  { chosen, atAsked }: { chosen?: Target; atAsked?: Target },
  context: FlowContext,
): Promise<void> {
  const { url } = answer;
  const [asked = ''] = answered.urls;
  // A step may call another service by its URL. A changed base URL or a link does not make that service the one meant.
  const source = sourceOfUrl(asked, answered.written, context);
  const isDiverted =
    chosen?.isGiven && atAsked !== chosen && (source === 'baseUrl' || (source === 'link' && !atAsked?.isGiven));
  const askedTarget = isDiverted && !atAsked?.isExternal ? undefined : atAsked;
  const meant = askedTarget ?? chosen;
  if (!meant || answer.target === meant) return;
  const isNamed =
    meant.isGiven &&
    !answer.target?.isGiven &&
    (await context.run.urlsInFiles()).some((named) => isSameSite(named, url));
  if (askedTarget && !isNamed && isUpgrade(asked, url)) answer.target ??= askedTarget;
  if (answer.target === meant || !meant.isGiven || meant.isExternal) return;

  const isRedirected = !isSameSite(asked, url) && !isUpgrade(asked, url);
  const cause = isRedirected || askedTarget ? `${originOf(asked)} redirected there` : CAUSES[source];
  const detour = { from: meant, cause, written: answered.written };
  if (isNamed && !answered.isOnTheWay && (isRedirected || askedTarget || source !== 'author'))
    answer.detour = { ...detour, fails: 'always' };
  else if (askedTarget ? keepsPath(answered.urls, askedTarget) : source === 'baseUrl')
    answer.detour = { ...detour, fails: 'unlessReached' };
}

const CAUSES: Record<UrlSource, string> = {
  author: 'the step names it',
  baseUrl: '"baseUrl" was changed',
  link: 'the step followed a link',
};

const pathOf = (url: string): string => (URL.parse(url)?.pathname ?? '').replace(/\/+$/, '');

/** Whether a redirect left the target with the path as it was, as a rule for a canonical host does. */
function keepsPath(urls: string[], target: Target): boolean {
  const base = pathOf(target.url);
  const atTarget = urls.filter((url) => isSameSite(url, target.url)).map(pathOf);
  const paths = [
    ...atTarget,
    ...atTarget.filter((path) => path.startsWith(base)).map((path) => path.slice(base.length)),
  ];
  return urls.some((url) => !isSameSite(url, target.url) && paths.includes(pathOf(url)));
}

/** Called after each attempt: fails a step that another of the files' base URLs answered, unless the step expects that. */
export async function judgeAnswers(step: Step, record: StepRecord, context: FlowContext): Promise<void> {
  for (const answer of record.answers ?? []) {
    if (answer.detour && (await isExpected(answer.url, answer.detour, step as Checks, record, context)))
      answer.detour = undefined;
  }
  failIfMisanswered(record);
}

/** The same for a record that has no assertions of its own, such as that of the `init` scripts. */
export function failIfMisanswered(record: StepRecord): void {
  const { url, detour } = record.answers?.find((answer) => answer.detour?.fails === 'always') ?? {};
  if (!url || !detour) return;
  const message = `This was answered by ${originOf(url)}, not by the target ${originOf(detour.from.url)}: ${detour.cause}`;
  addProblems(record, [problemOf(message, url, detour, record)]);
  record.isMisanswered = true;
}

function problemOf(message: string, url: string, { written }: Detour, { file, line, column }: StepRecord): Problem {
  return {
    ...(written ? locate(written.at) : { file, line, column }),
    text: 'the target answers',
    message,
    hint: `That shows nothing about the build under test. If it is meant, assert: url startsWith "${originOf(url)}/"`,
  };
}

/** Whether an assertion on `url` passed that names this host, and so would have failed at the target. */
async function isExpected(
  url: string,
  { from: target, fails }: Detour,
  { assert = [] }: Checks,
  record: StepRecord,
  context: FlowContext,
): Promise<boolean> {
  const holdsAt = async ({ condition }: Assertion, at: string): Promise<boolean> =>
    (await check(condition.parsed, scopeOf(context, { values: { url: () => at } }))).passed;
  const { host, pathname, search, hash } = new URL(url);
  for (const assertion of assert) {
    const readsUrl = references(assertion.condition.parsed).some(({ kind, name }) => kind === 'name' && name === 'url');
    const hasPassed = record.assertions.some(({ text, passed }) => passed && text === assertion.text);
    if (!readsUrl || !hasPassed || assertion.warn) continue;
    if (await holdsAt(assertion, originOf(target.url) + pathname + search + hash)) continue;
    // One that reads other subjects too cannot be evaluated here, so it has to spell the host out.
    if (assertion.text.replaceAll('\\', '').includes(host)) return true;
    // A tenant's host may come from the app. A link to production does not vouch for itself, as in `url == next`.
    if (fails === 'always' && !readsOnlyAuthored(assertion.condition, context)) continue;
    if (await holdsAt(assertion, url)) return true;
  }
  return false;
}

/** Each answer within these records, with the records that lead to it, outermost first. */
function answersWithin(records: StepRecord[], around: StepRecord[] = []): { answer: Answer; path: StepRecord[] }[] {
  return records.flatMap((record) => {
    const path = [...around, record];
    const shared = answersWithin(record.sharedSteps ?? []).map(({ answer }) => answer);
    const own = [...(record.answers ?? []), ...shared].map((answer) => ({ answer, path }));
    return [...own, ...answersWithin(record.steps ?? [], path)];
  });
}

function hasDetour({ answers, sharedSteps, steps }: StepRecord): boolean {
  return Boolean(answers?.some(({ detour }) => detour) || sharedSteps?.some(hasDetour) || steps?.some(hasDetour));
}

/** Called after a flow's steps: where a target gave no answer at all, fails the first step that was led away from it. */
export function requireAnswersFromTargets(records: StepRecord[]): void {
  if (!records.some(hasDetour)) return;
  const all = answersWithin(records);
  const settled = new Set(all.flatMap(({ answer }) => answer.target?.url ?? []));
  for (const { answer, path } of all) {
    const { url, detour } = answer;
    const record = path.at(-1);
    if (!detour || !record || settled.has(detour.from.url)) continue;
    settled.add(detour.from.url);
    if (record.isMisanswered) continue;
    const message = `This flow got no answer from the target ${originOf(detour.from.url)}. ${originOf(url)} answered instead: ${detour.cause}`;
    addProblems(record, [problemOf(message, url, detour, record)]);
    for (const each of path) Object.assign(each, { status: 'failed', skipReason: undefined });
  }
}
