import { deliver } from './deliver.js';
import { HttpClient } from '../../http/client.js';
import { slackMessage } from './slack.js';
import { webhookMessage } from './webhook.js';
import { outageChanges, type OutageChange } from '../outages.js';
import type { Outage } from '../../run/history-summary.js';
import type { RunSettings } from '../../run/options.js';
import type { RunResult } from '../../run/result.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { fileProblem } from '../../source/read-file.js';
import { renderAlerts, type AlertFiles } from './receivers.js';
import { toldAfter, toldTo, type Told } from './told.js';
import { readAlerted, saveAlerted } from '../history/history.js';

/** Keeps, for each of the config's alerts in turn, the outages that it has been told of. */
export interface AlertMemory {
  read(): Told;
  save(told: Told): void;
}

export interface AlertOptions {
  /** Takes the history's place as what remembers the alerts. */
  memory?: AlertMemory;
  /** The outages that the alert issues saw begin or end. Without these or a history, every failure is announced. */
  changes?: OutageChange[];
  /** The keys of flows that are no longer monitored. Whoever was told of their outage is told so. */
  removed?: string[];
  /** Where the run can be seen. */
  link?: string;
  /** The user asked for alerts explicitly, so warn if none are configured. */
  asked?: boolean;
}

const messages = { slack: slackMessage, webhook: webhookMessage };

const warning = (message: string): Diagnostic => ({ message, warn: true });

/** The changes since a receiver was told of the outages `told`. A late alert keeps the outage's real start. */
function newsFor(told: Outage[], result: RunResult): OutageChange[] {
  const began = new Map(result.history?.outages.map(({ key, since }) => [key, since]));
  return outageChanges(result, told).map((change) => {
    const since = change.kind === 'failed' ? began.get(change.outage.key) : undefined;
    if (!since) return change;
    return {
      ...change,
      outage: { ...change.outage, since },
      lastedMs: Date.parse(result.startedAt) - Date.parse(since),
    };
  });
}

function removalsFor(told: Outage[], removed: string[], { startedAt }: RunResult): OutageChange[] {
  return told
    .filter(({ key }) => removed.includes(key))
    .map((outage) => ({
      kind: 'removed',
      outage,
      failures: [],
      lastedMs: Date.parse(startedAt) - Date.parse(outage.since),
    }));
}

/** One change for each outage, failures first. The issues win over the history, which a cache may have lost. */
function combined(fromIssues: OutageChange[], fromHistory: OutageChange[]): OutageChange[] {
  const byKey = new Map([...fromHistory, ...fromIssues].map((change) => [change.outage.key, change]));
  return [...byKey.values()].sort((a, b) => Number(a.kind === 'recovered') - Number(b.kind === 'recovered'));
}

const memoryIn = (file: string, location: string | undefined): AlertMemory => ({
  read: () => readAlerted(file, location),
  save: (told) => saveAlerted(file, told),
});

/** Sends the config's alerts. What goes wrong comes back as warnings, and changes nothing else. */
export async function sendAlerts(
  result: RunResult,
  files: AlertFiles,
  settings: RunSettings,
  { changes: given, link, asked, memory: own, removed = [] }: AlertOptions = {},
): Promise<Diagnostic[]> {
  const receivers = await renderAlerts(files, settings);
  if (receivers.length === 0)
    return asked ? [warning('No alert was sent: there is no stepgate.yaml with valid "alerts"')] : [];
  const file = result.history && settings.history;
  const memory = own ?? (file ? memoryIn(file, result.location) : undefined);
  const alerted = memory?.read() ?? [];
  const client = new HttpClient({ env: settings.env ?? process.env });
  const outcomes = await Promise.all(
    receivers.map(async (receiver, index): Promise<{ sent: OutageChange[]; problem?: Diagnostic }> => {
      const told = toldTo(alerted, receiver.id, index);
      if ('problem' in receiver) return { sent: [], problem: { ...receiver.problem, warn: true } };
      const news = memory || !given ? newsFor(told, result) : [];
      const changes = combined(given ?? [], [...news, ...removalsFor(told, removed, result)]);
      if (receiver.kind === 'email') {
        if (changes.length === 0) return { sent: [] };
        const { sent, reason } = await (await import('./smtp.js')).deliverEmail({ result, changes, link }, receiver);
        const lead = `Alert ${index + 1} (email) was not delivered${sent ? ' to everyone' : ''}`;
        // Those who got it must not get it again at every run because one address is refused.
        return { sent: sent ? changes : [], problem: reason ? warning(`${lead}: ${reason}`) : undefined };
      }
      const reason =
        changes.length > 0 && (await deliver(messages[receiver.kind]({ result, changes, link }), receiver, client));
      if (reason)
        return { sent: [], problem: warning(`Alert ${index + 1} (${receiver.kind}) was not delivered: ${reason}`) };
      return { sent: changes };
    }),
  );
  await client.close();

  const problems = outcomes.flatMap(({ problem }) => problem ?? []);
  try {
    // Read again: a monitor may have sent another flow's alerts while these were on their way.
    const latest = memory?.read() ?? [];
    const news = receivers.map(({ id }, index) => ({ id, sent: outcomes[index]?.sent ?? [] }));
    memory?.save(toldAfter(alerted, latest, news));
    return problems;
  } catch (error) {
    return [...problems, warning(`The history will not remember these alerts: ${fileProblem(error)}`)];
  }
}
