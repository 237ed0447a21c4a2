import type { SnapshotSetting } from '../flow/snapshot.js';
import type { HttpResponse } from '../http/exchange.js';
import type { StepRecord } from '../run/step-record.js';
import { inferResponse } from '../snapshot/infer.js';
import { groupEntries } from '../snapshot/merge.js';
import type { ResponseShape } from '../snapshot/shape.js';
import { Fault } from '../source/fault.js';
import { observedOf } from '../steps/request/observed.js';
import { sideOf, type Sides } from './sides.js';

/** All that a comparison keeps of a response. */
export interface Seen {
  shape: ResponseShape;
  /** Who gave the final answer. A third party is neither side. */
  side?: keyof Sides;
  setting?: SnapshotSetting;
}

export function seenOf(response: HttpResponse, sides: Sides, setting?: SnapshotSetting): Seen {
  return { shape: shapeOf(response), side: sideOf(response.url, sides), setting };
}

function shapeOf(response: HttpResponse): ResponseShape {
  try {
    return inferResponse(observedOf(response));
  } catch (error) {
    // A body in an unknown charset fails only the steps that read it.
    if (!(error instanceof Fault)) throw error;
    return inferResponse({ status: response.status, mediaType: response.headers.get('content-type')?.at(-1) });
  }
}

/** One time that a step ran, with the records of the steps that hold it. */
export interface Round {
  record: StepRecord;
  around: StepRecord[];
}

/**
 * The innermost records, by where their step is written and called from. The rounds of a loop thus come together, and
 * both runs agree on the keys. `inner` gives the records inside one.
 */
export function roundsByStep(
  records: StepRecord[],
  inner: (record: StepRecord) => StepRecord[] | undefined,
): Map<string, Round[]> {
  const within = (list: StepRecord[], around: StepRecord[]): Round[] =>
    list.flatMap((record) => {
      const steps = inner(record);
      return steps ? within(steps, [...around, record]) : [{ record, around }];
    });
  const keyOf = ({ record, around }: Round): string => {
    const places = [...around, record].map((each) => [each.file, each.line, each.column, each.nameAsWritten].join(':'));
    return [...new Set(places)].join('\n');
  };
  const rounds = within(records, []).filter(({ record }) => !record.cleanup);
  return groupEntries(rounds.map((round) => [keyOf(round), round] as const));
}
