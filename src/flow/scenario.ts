import type { Expression } from '../expression/parse.js';
import { childrenOf, constantText } from '../expression/syntax/tree.js';
import { references } from '../expression/references.js';
import { Fault } from '../source/fault.js';
import { didYouMean } from '../source/suggest.js';
import { listOf, oneOrMore } from './shapes/collections.js';
import { object, optional, required, type Values } from './shapes/object.js';
import { boolean, duration, integer, text } from './shapes/scalars.js';
import { refine } from './shapes/shape.js';
import { expression } from './shapes/templates.js';

export const MOST_USERS = 10_000;
const HIGHEST_RATE = 100_000;
const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600 };

export const LATENCIES = ['p50', 'p90', 'p95', 'p99', 'max'] as const;
const FIGURES: string[] = [...LATENCIES, 'errorRate', 'rate'];
const FIGURES_HINT = `A threshold reads ${FIGURES.join(', ')}, or one of them for a step, as in steps["Log in"].p95.`;

/** Journeys a second in `50/s`, `30/m` or `100/h`. `what` names the setting in the error. */
export function parseRate(given: string, what: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?\/ ?([smh])$/.exec(given.trim()) ?? [];
  const seconds = SECONDS[unit];
  if (!seconds) throw new Fault(`${what} must be a rate such as 50/s, 30/m or 100/h, not "${given}"`);
  const rate = Number(amount) / seconds;
  if (rate > HIGHEST_RATE) throw new Fault(`${what} must be ${HIGHEST_RATE}/s at most, not ${given}`);
  return rate;
}

/** A figure that a threshold reads: the whole run's, or one step's. */
export interface FigureRead {
  figure: string;
  step?: string;
}

/** Throws a `Fault` for a threshold that reads anything else, or nothing. */
export function figuresReadBy(threshold: Expression): FigureRead[] {
  const visit = (node: Expression): FigureRead[] => {
    if (node.kind === 'name') return [{ figure: node.name }];
    if (node.kind === 'member' && node.target.kind === 'member' && node.target.target.text === 'steps') {
      const step = constantText(node.target.key);
      const figure = constantText(node.key);
      if (step !== undefined && figure !== undefined) return [{ figure, step }];
    }
    return childrenOf(node).flatMap(visit);
  };
  const read = visit(threshold);
  const unknown =
    read.find(({ figure }) => !FIGURES.includes(figure))?.figure ??
    references(threshold).find(({ kind }) => kind !== 'name')?.name;
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, FIGURES) ?? FIGURES_HINT;
    throw new Fault(`A threshold cannot read "${unknown}"`, { hint });
  }
  if (read.length === 0) throw new Fault('This threshold reads no figure of the run', { hint: FIGURES_HINT });
  return read;
}

const threshold = refine(expression, (written) => {
  // After a syntax error, which has been reported, the tree is a stand-in.
  if (written.parsed.text !== 'true' || written.at.text.trim() === 'true') figuresReadBy(written.parsed);
  return written;
});

const stageFields = {
  rate: optional(
    refine(text, (given) => parseRate(given, '"rate"')),
    'How many journeys start, as in 50/s, 30/m or 100/h.',
  ),
  users: optional(integer(0, MOST_USERS), 'How many users each run one journey after another.'),
  for: required(duration, 'How long the stage lasts.'),
  ramp: optional(boolean, 'Move evenly from the level of the stage before, or from zero, to this one.'),
};

const stage = refine(object('a stage', stageFields), (values) => {
  if ('rate' in values === 'users' in values) throw new Fault('A stage takes either "rate" or "users"');
  return values;
});

const stages = refine(listOf(stage, { atLeastOne: true }), (list) => {
  if (new Set(list.map((each) => 'rate' in each)).size > 1)
    throw new Fault('The stages of a scenario must all have "rate", or all have "users"');
  return list;
});

const scenarioFields = {
  flows: optional(oneOrMore(text), 'The files, folders or globs to run when none is named.'),
  stages: required(stages, 'The levels of load, one after another.'),
  thresholds: optional(oneOrMore(threshold), 'What must hold at the end, such as p95 < 300.'),
};

export type Scenario = Values<typeof scenarioFields>;

export const scenario = object('a load scenario', scenarioFields);
