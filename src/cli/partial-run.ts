import { existsSync, readFileSync } from 'node:fs';
import type { Suite } from '../engine/suite.js';
import { breakpointAt } from '../flow/analysis/breakpoint.js';
import { splitLine } from '../flow/discover.js';
import { Fault } from '../source/fault.js';
import type { RunFlags } from './run-once.js';

/** `stepgate run FILE:LINE`. */
export interface PartialRun {
  file: string;
  line: number;
}

/** These flags tell others about the run, who would take its pass for the whole flow's. */
const GATE_FLAGS = ['github', 'history', 'alerts', 'shard'] as const;

/** The place to stop at, if a path names one. Throws where that does not go with the rest of the command. */
export function partialRunOf(paths: string[], flags: RunFlags): PartialRun | undefined {
  const [partial] = paths.flatMap((path) => (existsSync(path) ? [] : (splitLine(path) ?? [])));
  if (!partial) return undefined;
  const place = `${partial.file}:${partial.line}`;
  if (paths.length > 1) throw new Fault(`${place} runs a part of one flow, so it must be the only path`);
  const flag = GATE_FLAGS.find((name) => flags[name]);
  if (flag) {
    throw new Fault(`--${flag} cannot be used with ${place}: a partial run is no gate`, {
      hint: `Leave out ":${partial.line}" to run the whole flow.`,
    });
  }
  return partial;
}

/** Narrows a valid suite to the flow that holds the line, and has that flow stop after the step there. */
export function stopAtLine(suite: Suite, { file, line }: PartialRun): Suite {
  if (!suite.valid) return suite;
  const found = breakpointAt(suite.flows, line);
  // The suite holds another tool's file as the flow that it was converted to, whose lines are not the file's.
  const lineCount = existsSync(file) ? readFileSync(file, 'latin1').trimEnd().split('\n').length : Infinity;
  if (found && line <= lineCount) return { ...suite, flows: [{ ...found.flow, stopAfter: found.breakpoint }] };
  const hint = `"stepgate run ${file} --list" shows the line of each step.`;
  const message = `There is no step on line ${line} of ${file}`;
  return { ...suite, valid: false, diagnostics: [...suite.diagnostics, { message, hint }] };
}
