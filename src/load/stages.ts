import type { LoadStage } from '../run/load.js';
import { sumOf } from './counts.js';

/** One of `total` generators, counting from 0. It takes every `total`th journey or user. */
export interface Share {
  index: number;
  total: number;
}

const levelOf = (stage?: LoadStage): number => stage?.rate ?? stage?.users ?? 0;

export const durationOf = (stages: LoadStage[]): number => sumOf(stages, ({ durationMs }) => durationMs);

export const peakOf = (stages: LoadStage[]): number => Math.max(...stages.map(levelOf));

export const hasUsers = (stages: LoadStage[]): boolean => stages[0]?.users !== undefined;

/** The timeline has about 120 intervals at most, each of whole seconds. */
export const intervalOf = (stages: LoadStage[]): number => Math.ceil(durationOf(stages) / 120_000) * 1000;

/** When each of a share's journeys is due, in milliseconds after the start. */
export function* plannedStarts(stages: LoadStage[], share: Share): Generator<number, undefined> {
  let journey = share.index;
  let journeysBefore = 0;
  let startMs = 0;
  for (const [index, stage] of stages.entries()) {
    const seconds = stage.durationMs / 1000;
    const to = levelOf(stage);
    const from = stage.ramp ? levelOf(stages[index - 1]) : to;
    const journeys = ((from + to) / 2) * seconds;
    // The margin keeps a rounding error from adding a journey at the very end.
    for (; journey < journeysBefore + journeys - 1e-6; journey += share.total) {
      const nth = journey - journeysBefore;
      // This solves nth = from * t + slope * t² / 2 for t, in a form that also holds for a slope of 0.
      const root = Math.sqrt(Math.max(0, from ** 2 + (2 * nth * (to - from)) / seconds));
      yield startMs + (nth > 0 ? (2000 * nth) / (from + root) : 0);
    }
    journeysBefore += journeys;
    startMs += stage.durationMs;
  }
  return undefined;
}

/** How many users a share has at this time. */
export function usersAt(stages: LoadStage[], share: Share, timeMs: number): number {
  let left = timeMs;
  for (const [index, stage] of stages.entries()) {
    if (left < stage.durationMs) {
      const from = levelOf(stage.ramp ? stages[index - 1] : stage);
      const users = Math.ceil(from + ((levelOf(stage) - from) * left) / stage.durationMs);
      return Math.max(0, Math.ceil((users - share.index) / share.total));
    }
    left -= stage.durationMs;
  }
  return 0;
}
