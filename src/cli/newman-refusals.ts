import type { Command } from 'commander';
import { Fault } from '../source/fault.js';

const IN_ONE_RUN = 'Variables and cookies last for one run. Pass values on with --env-var, or join the collections.';
const NO_VERDICT = 'The exit code is the verdict. To ignore it, add "|| true" to the command.';

/** Newman's flags that `run` does not have, each with what to do instead. */
const INSTEAD = new Map([
  ['--export-environment', IN_ONE_RUN],
  ['--export-globals', IN_ONE_RUN],
  ['--export-collection', 'A run does not change the collection. To convert it, use "stepgate import".'],
  ['--export-cookie-jar', IN_ONE_RUN],
  ['--cookie-jar', 'Sign in with a request of the collection, or send a Cookie header.'],
  ['--postman-api-key', 'Download the collection and its environment first, and name the files.'],
  ['--ignore-redirects', 'Set "followRedirects": false in the collection\'s "protocolProfileBehavior".'],
  ['-x', NO_VERDICT],
  ['--suppress-exit-code', NO_VERDICT],
  ['--silent', 'Redirect the output, as in "> /dev/null".'],
  ['--disable-unicode', 'Leave it out. The output is UTF-8.'],
  ['--color', 'Set NO_COLOR=1 or FORCE_COLOR=1 in the environment.'],
  ['--no-color', 'Set NO_COLOR=1 in the environment.'],
  ['--timeout', "Limit each request with --timeout-request, and the whole run with the job's own timeout."],
  ['--timeout-script', 'Leave it out. Every script has the same time limit.'],
  ['--working-dir', 'Put the files that requests send beside the collection.'],
  ['--no-insecure-file-read', 'Leave it out. A collection cannot read files outside its repository or folder.'],
]);

function adviceFor(flag: string): string | undefined {
  if (flag.startsWith('--reporter-html')) return 'For a page, pass --html FILE.';
  if (flag.startsWith('--reporter-')) return 'Leave it out. The reporters have no settings but their export paths.';
  return INSTEAD.get(flag);
}

/** The arguments that are neither a flag of the command nor the value of one, each without what follows a "=". */
export function unknownFlagsIn(args: string[], { options }: Command): string[] {
  const unknown: string[] = [];
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    const [flag = '', ...value] = args[index]?.split('=') ?? [];
    const own = options.find(({ long, short }) => flag === long || flag === short);
    if (own?.required && value.length === 0) index++;
    if (!own) unknown.push(flag);
  }
  return unknown;
}

export function refuseOtherFlags(args: string[], command: Command): void {
  for (const flag of unknownFlagsIn(args, command)) {
    const hint = adviceFor(flag);
    if (hint) throw new Fault(`Stepgate does not have Newman's ${flag}`, { hint });
  }
}
