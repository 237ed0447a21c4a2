import { ActionTimeout } from './action-timeout.js';
import type { StepOf } from '../../flow/steps/step.js';
import { now } from '../../source/clock.js';
import { diagnosticOf, Fault, messageOf } from '../../source/fault.js';
import { locate, type Span } from '../../source/source-file.js';
import { tabOf } from './flow-tab.js';
import type { FlowContext } from '../../run/context.js';
import { addScreenshot, perform, type Visit } from './actions.js';
import { errorPages } from './error-pages.js';
import { prepare } from './prepare.js';
import { pageSubjects, readPageState } from './page-state.js';
import { hasFailure, type StepRecord } from '../../run/step-record.js';
import { DEFAULT_TIMEOUT_MS } from '../request/build.js';
import { urlOf } from '../request/url.js';
import { scopeOf } from '../../run/scope.js';
import { addProblems, assertAll, extractAll } from '../../run/verify.js';
import { notePages } from './pages-answered.js';

/** The time allowed for collecting details of a failure from a page that may have stalled. */
const EVIDENCE_MS = { least: 5000, most: 15_000 };

export async function runBrowser(step: StepOf<'browser'>, record: StepRecord, context: FlowContext): Promise<void> {
  const url = step.browser && (await urlOf(step.browser, scopeOf(context)));
  const tab = await at(step.at, () => tabOf(context));
  const timeoutMs = step.timeout ?? context.defaults.timeout ?? DEFAULT_TIMEOUT_MS;
  const visit: Visit = { tab, record, context, url, timeoutMs, startedAt: now() };
  let hasFailed = true;
  try {
    await browse(step, visit);
    hasFailed = hasFailure(record);
  } finally {
    if (hasFailed && tab.page.url() !== 'about:blank') await gatherEvidence(visit);
    const logs = [...tab.errors.splice(0).map((error) => `Uncaught: ${error}`), ...tab.log.splice(0)];
    if (logs.length > 0) record.logs = logs;
  }
}

async function browse(step: StepOf<'browser'>, visit: Visit): Promise<void> {
  const { tab, record, context, url, timeoutMs } = visit;
  const inTime = <T>(work: (timeout: ActionTimeout) => Promise<T>): Promise<T> => {
    const timeout = new ActionTimeout(timeoutMs, context.signal);
    return at(step.browser?.at ?? step.at, () => timeout.bound(() => work(timeout)));
  };
  await inTime(() => prepare(step, visit));
  if (url !== undefined) await inTime((timeout) => tab.navigation.open(url, timeout));
  else if (!tab.navigation.response && step.do?.[0]?.kind !== 'goto') {
    throw new Fault('No page is open yet', { hint: 'Give the step a URL, as in "browser: /login".' });
  }
  for (const action of step.do ?? []) await at(action.at, () => perform(action, visit));

  // The page may have navigated by itself.
  await inTime((timeout) => tab.navigation.after(timeout));
  const page = await inTime(() => readPageState(visit));
  await notePages(step, visit);
  const scope = scopeOf(context, pageSubjects(page));
  const unextracted = await extractAll(step, scope, record, context);
  const judged = await assertAll(step, scope, record, context);
  addProblems(record, [...errorPages(step, page, judged, visit), ...unextracted]);
}

async function gatherEvidence(visit: Visit): Promise<void> {
  const gather = async (): Promise<void> => {
    if (!visit.record.response && visit.tab.navigation.response) await readPageState(visit);
    await addScreenshot('At the failure', false, visit);
  };
  const limitMs = Math.min(Math.max(visit.timeoutMs, EVIDENCE_MS.least), EVIDENCE_MS.most);
  await new ActionTimeout(limitMs, visit.context.signal).bound(gather).catch((error: unknown) => {
    visit.tab.log.push(`No screenshot could be taken: ${messageOf(error)}`);
  });
}

/** Runs work that a page may stall or crash, and gives any failure this place. */
async function at<T>(place: Span, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const fault = error instanceof Fault ? error : new Fault(`The browser failed: ${messageOf(error)}`);
    const { message, ...details } = diagnosticOf(fault, locate(place));
    throw new Fault(message, details);
  }
}
