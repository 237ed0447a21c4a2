import type { Command } from 'commander';
import { Fault } from '../source/fault.js';
import { unknownFlagsIn } from './newman-refusals.js';

/** Flags of `run` that `monitor` does not have, and why. */
const REASONS: [flags: string[], reason: string][] = [
  [
    ['--start', '--stop', '--app-log'],
    'A monitor must outlive the app to tell of its crash. Run the app as a service of its own, and pass --wait.',
  ],
  [
    ['--compare'],
    'A fault of the reference would count as an outage. Use "snapshot: true" to watch the shape of a response.',
  ],
  [['--update-snapshots'], 'Every change would then pass. Record the snapshots with "stepgate run".'],
  [['--bail'], 'Each flow runs on its own, so that one outage cannot hide another.'],
  [['--keep'], 'What the flows make would pile up without their cleanup.'],
  [['--reveal'], 'It would write credentials into the log. Use "stepgate run --reveal".'],
  [['--watch'], 'Leave it out. The monitor always picks up edited files.'],
  [['--list'], 'To see what would run, use "stepgate run --list".'],
  [['--github'], 'A monitor checks a site, and not a commit. To gate one, use "stepgate run --github".'],
  [
    ['--json', '--junit', '--html', '--markdown', '--codequality', '-r', '--reporters'],
    'A monitor has no end to report on. Its results are in --history, and at --listen.',
  ],
];

export function refuseFlagsOfRun(args: string[], command: Command): void {
  for (const flag of unknownFlagsIn(args, command)) {
    const [, hint] = REASONS.find(([flags]) => flags.includes(flag)) ?? [];
    if (hint) throw new Fault(`The monitor does not take ${flag}`, { hint });
  }
}
