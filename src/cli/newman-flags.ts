import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { parseWholeNumber } from '../engine/settings.js';
import type { NewmanOptions } from '../run/newman-options.js';
import { Fault } from '../source/fault.js';
import { pairsIn, repeated } from './flags.js';
import { refuseOtherFlags } from './newman-refusals.js';

type Parsed = 'iterationCount' | 'timeoutRequest' | 'delayRequest' | 'envVar' | 'globalVar';

export interface NewmanFlags extends Omit<NewmanOptions, Parsed> {
  iterationCount?: string;
  timeoutRequest?: string;
  delayRequest?: string;
  envVar?: string[];
  globalVar?: string[];
  reporters?: string;
  reporterJunitExport?: string;
  reporterJsonExport?: string;
}

/** They are added last, since every later flag would join their group in the help. */
export function addCollectionFlags(command: Command): Command {
  return command
    .optionsGroup("Newman's options, for a Postman collection:")
    .option('-e, --environment <file>', 'a Postman environment')
    .option('-g, --globals <file>', 'Postman globals')
    .option('-d, --iteration-data <file>', 'a CSV or JSON file with a row for each iteration')
    .option('-n, --iteration-count <n>', 'how many iterations to run, in order and sharing their variables')
    .option('--folder <name>', 'run only this folder or request; repeatable', repeated)
    .option('--env-var <name=value>', 'set a variable of the environment; repeatable', repeated)
    .option('--global-var <name=value>', 'set a global variable; repeatable', repeated)
    .option('-k, --insecure', "do not verify servers' certificates")
    .option('--timeout-request <ms>', 'how long a request may take')
    .option('--delay-request <ms>', 'how long to wait before each request')
    .option('--ssl-client-cert <file>', 'a client certificate, as PEM')
    .option('--ssl-client-key <file>', "the client certificate's key")
    .option('--ssl-client-passphrase <text>', "the key's passphrase")
    .option('--ssl-client-cert-list <file>', 'a JSON list of client certificates, each for some URLs')
    .option('--ssl-extra-ca-certs <file>', 'further certificate authorities to trust');
}

export function addNewmanFlags(program: Command, command: Command): void {
  addCollectionFlags(command)
    .option('-r, --reporters <names>', 'cli, junit or json, with commas')
    .option('--reporter-junit-export <path>', 'where -r junit writes; by default in newman/')
    .option('--reporter-json-export <path>', "where -r json writes Stepgate's report; by default in newman/")
    .hook('preAction', () => chooseReports(command));
  program.hook('preSubcommand', (_, chosen) => {
    if (chosen === command) refuseOtherFlags(program.args, command);
  });
}

/** Turns `-r junit` and `-r json` into `--junit` and `--json`. */
function chooseReports(command: Command): void {
  const flags = command.opts<NewmanFlags & { junit?: string; json?: string }>();
  const names = flags.reporters?.split(',').map((name) => name.trim()) ?? [];
  const unknown = names.find((name) => !['cli', 'junit', 'json'].includes(name));
  if (unknown !== undefined) {
    const hint = /html/.test(unknown) ? 'For a page, pass --html FILE.' : '-r takes cli, junit and json.';
    throw new Fault(`There is no reporter "${unknown}"`, { hint });
  }
  const reports = [
    { name: 'junit', named: flags.reporterJunitExport, ending: 'xml' },
    { name: 'json', named: flags.reporterJsonExport, ending: 'json' },
  ] as const;
  for (const { name, named, ending } of reports) {
    if (!names.includes(name)) {
      if (named !== undefined) console.error(`--reporter-${name}-export writes nothing without -r ${name}`);
    } else if (flags[name] === undefined) command.setOptionValue(name, reportPath(named, ending));
    else if (named !== undefined) throw new Fault(`Pass --${name} or --reporter-${name}-export, not both`);
  }
}

function reportPath(named: string | undefined, ending: string): string {
  const isFolder = !named || /[/\\]$/.test(named) || (existsSync(named) && statSync(named).isDirectory());
  const time = new Date().toISOString().replace(/\D+/g, '-');
  return isFolder ? path.join(named || 'newman', `newman-run-report-${time}0.${ending}`) : named;
}

/** Newman's `--bail` may be followed by `failure`, `folder` or both. With `folder` alone, a failure stops nothing. */
export function takeBailModifiers(paths: string[], flags: { bail?: boolean }): string[] {
  const word = process.argv[process.argv.indexOf('--bail') + 1] ?? '';
  if (!flags.bail || !/^(folder|failure)(,(folder|failure))?$/.test(word) || existsSync(word)) return paths;
  flags.bail = word.includes('failure');
  return paths.filter((each) => each !== word);
}

export function newmanOptionsFrom(flags: NewmanFlags): NewmanOptions {
  const { environment, globals, iterationData, iterationCount: count, folder, insecure } = flags;
  const { sslClientCert, sslClientKey, sslClientPassphrase, sslClientCertList, sslExtraCaCerts } = flags;
  const time = (given: string | undefined, flag: string): number | undefined =>
    given === undefined ? undefined : parseWholeNumber(given, `${flag} takes`);
  return {
    ...{ environment, globals, iterationData, folder, insecure },
    ...{ sslClientCert, sslClientKey, sslClientPassphrase, sslClientCertList, sslExtraCaCerts },
    iterationCount: count === undefined ? undefined : parseWholeNumber(count, '--iteration-count takes'),
    envVar: pairsIn(flags.envVar, '--env-var'),
    globalVar: pairsIn(flags.globalVar, '--global-var'),
    timeoutRequest: time(flags.timeoutRequest, '--timeout-request'),
    delayRequest: time(flags.delayRequest, '--delay-request'),
  };
}
