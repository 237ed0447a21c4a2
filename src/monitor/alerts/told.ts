import type { Outage } from '../../run/history-summary.js';
import { outagesAfter, type OutageChange } from '../outages.js';

/** For each of the config's alerts, the outages that it has been told of. Earlier releases wrote no `receiver`. */
export type Told = (Outage & { receiver?: string })[][];

/** What one of the config's alerts knows. It goes by the receiver's id, because an edit may move it in the list. */
export function toldTo(told: Told, id: string, index: number): Outage[] {
  const unnamed = told[index]?.filter(({ receiver }) => receiver === undefined);
  return told.find(([first]) => first?.receiver === id) ?? unnamed ?? [];
}

/** `latest` with what was sent added. `before` is what was known when the sending began. */
export function toldAfter(before: Told, latest: Told, receivers: { id: string; sent: OutageChange[] }[]): Told {
  const known = new Set([undefined, ...receivers.map(({ id }) => id), ...before.map(([first]) => first?.receiver)]);
  return [
    ...receivers.map(({ id, sent }, index) =>
      outagesAfter(toldTo(latest, id, index), sent).map((outage) => ({ ...outage, receiver: id })),
    ),
    // An edit may have added a receiver while these alerts were on their way.
    ...latest.filter(([first]) => !known.has(first?.receiver)),
  ];
}
