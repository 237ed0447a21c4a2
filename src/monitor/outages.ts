import { createHash } from 'node:crypto';
import { flowKey, type FlowResult, type RunResult } from '../run/result.js';
import type { Outage } from '../run/history-summary.js';
import { failuresIn, type Failure } from '../report/failures.js';
import { flowTitle } from '../report/names.js';

/** The key of the outage in which no flow could run, as when the target never became ready. */
export const WHOLE_RUN = '(run)';

export interface OutageChange {
  /** Only a monitor knows that a flow is `removed`. To any other run, it may just be filtered out. */
  kind: 'failed' | 'changed' | 'recovered' | 'removed';
  /** As it is now; on recovery, as it was. */
  outage: Outage;
  /** Left out for the whole run, whose result has the `message`. */
  flow?: FlowResult;
  failures: Failure[];
  /** From the first failing run's start to this run's. */
  lastedMs: number;
}

const digest = (parts: unknown): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);

/** Ids, times, ports and quoted values differ from run to run while the failure stays the same. */
const gist = (message = ''): string =>
  (message.split('\n')[0] ?? '')
    .replace(/"(?:[^"\\]|\\.)*"|\bhttps?:\/\/\S+|[\w-]+/g, (word) => (/[\d"/]/.test(word) ? '#' : word))
    .replace(/#(?:[ .:]*(?:#|\b(?:ms|s|min|h)\b))*/g, '#');

function fingerprintOf(failures: Failure[]): string {
  const ways = failures.map(({ step, text, message }) => [text ?? gist(message), step.response?.status, step.id]);
  return digest([...new Set(ways.map((way) => JSON.stringify(way)))]);
}

/** Leaves out the flows that were skipped, and those on which too few locations of a merge had a say. */
export function flowsWithVerdict({ flows, locations }: RunResult): FlowResult[] {
  const ran = flows.filter(({ status }) => status !== 'skipped');
  if (!locations) return ran;
  const rows = new Map(locations.flows.map((row) => [flowKey(row), row.results]));
  return ran.filter((flow) => {
    const counts = ({ status }: { status: string }): boolean =>
      flow.status === 'failed' ? status === 'failed' : status !== 'skipped';
    return (rows.get(flowKey(flow)) ?? []).filter(counts).length >= locations.quorum;
  });
}

/** How this run differs from the outages that were open before it. What it did not check stays as it was. */
export function outageChanges(result: RunResult, open: Outage[]): OutageChange[] {
  // A load run lists no flow that passed, so it could never close an outage that it had opened.
  if (result.interrupted || result.load) return [];
  const known = new Map(open.map((outage) => [outage.key, outage]));
  const compare = (key: string, title: string, fingerprint: string | false, flow?: FlowResult): OutageChange[] => {
    const before = known.get(key);
    const since = before?.since ?? result.startedAt;
    const failures = flow ? failuresIn(flow).filter(({ warn }) => !warn) : [];
    const rest = { flow, failures, lastedMs: Math.max(0, Date.parse(result.startedAt) - Date.parse(since)) };
    if (!fingerprint) return before ? [{ kind: 'recovered', outage: before, ...rest }] : [];
    if (before?.fingerprint === fingerprint) return [];
    return [{ kind: before ? 'changed' : 'failed', outage: { key, title, since, fingerprint }, ...rest }];
  };
  const ran = flowsWithVerdict(result);
  const unrun = result.status === 'error' && digest(gist(result.message));
  return [
    ...(unrun || ran.length > 0 ? compare(WHOLE_RUN, 'All flows', unrun) : []),
    ...ran.flatMap((flow) => {
      const fingerprint = flow.status === 'failed' && fingerprintOf(failuresIn(flow).filter(({ warn }) => !warn));
      return compare(flowKey(flow), flowTitle(flow), fingerprint, flow);
    }),
  ];
}

/** What is open once `changes` have happened. */
export function outagesAfter(before: Outage[], changes: OutageChange[]): Outage[] {
  const open = new Map(before.map((outage) => [outage.key, outage]));
  for (const { kind, outage } of changes) {
    if (kind === 'recovered' || kind === 'removed') open.delete(outage.key);
    else open.set(outage.key, outage);
  }
  return [...open.values()];
}
