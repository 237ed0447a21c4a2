import type { LocationTable, Status } from '../run/result.js';
import { formatDuration } from '../source/duration.js';
import { flowTitle } from './names.js';

export interface LocationCell {
  /** Left out where the location has no result for the flow. */
  status?: Status;
  text: string;
}

export const describeLocations = ({ quorum }: LocationTable): string =>
  quorum > 1 ? `Locations (quorum ${quorum})` : 'Locations';

/** A row for each flow, with a cell for each location. Flows that failed in the most locations come first. */
export function locationRows({ names, flows }: LocationTable): { title: string; cells: LocationCell[] }[] {
  const rows = flows.map((flow) => ({
    title: flowTitle(flow),
    cells: names.map((name): LocationCell => {
      const found = flow.results.find(({ location }) => location === name);
      if (!found) return { text: 'no result' };
      return {
        status: found.status,
        text: found.status === 'passed' ? formatDuration(found.durationMs) : found.status,
      };
    }),
  }));
  const failures = (cells: LocationCell[]): number => cells.filter(({ status }) => status === 'failed').length;
  return rows.sort((a, b) => failures(b.cells) - failures(a.cells));
}
