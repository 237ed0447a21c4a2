import { headersIn } from '../github/headers.js';
import { DEFAULTS, ON_SKIPPED, parseReadyPath, WAIT_FOR } from '../github/options.js';
import type { Environment } from '../http/proxy.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { parseDuration } from '../source/duration.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { boolean, commit, lines, oneOf, optional, shard, text, wholeNumber, words, type Kind } from './input-kinds.js';
import { secrets, texts, urls, variables } from './input-maps.js';

interface Input<T> {
  kind: Kind<T>;
  description: string;
  /** As action.yml has it. The runner fills in an expression. */
  default?: string;
}

const input = <T>(kind: Kind<T>, description: string, preset?: string): Input<T> => ({
  kind,
  description,
  default: preset,
});

const headers: Kind<Record<string, string>> = (given, name) => headersIn(lines(given, name), name);

const interval: Kind<number> = (given, name) => {
  const milliseconds = parseDuration(given, name);
  if (milliseconds === 0) throw new Fault(`${name} must be longer than ${given}`);
  return milliseconds;
};

/** Every input. Tests hold action.yml and the manual to this table. */
export const INPUTS = {
  flows: input(lines, "Files, folders or globs, one a line. By default the config's `flows`, or every flow."),
  tags: input(words, 'Run only flows with one of these tags, given with commas or one a line.'),
  environment: input(optional(text), 'One of the `environments` in `stepgate.yaml`.'),
  'working-directory': input(text, 'Where paths start and `stepgate.yaml` is looked for.', '.'),
  config: input(optional(text), "The config's file, in place of `stepgate.yaml` in the working directory."),
  variables: input(variables, '`NAME=value` lines, or a YAML or JSON map.'),
  secrets: input(secrets, '`NAME=value` lines, or a YAML or JSON map for values of several lines.'),
  concurrency: input(optional(wholeNumber), 'How many flows run side by side; 8 unless set.'),
  retries: input(optional(wholeNumber), 'How often to rerun a failed flow. One that then passes is marked flaky.'),
  browser: input(
    optional(text),
    'The Chrome or Chromium for browser steps. By default `CHROME_BIN`, or one that is installed.',
  ),
  'base-url': input(optional(text), 'Test this URL, and look for no preview.'),
  services: input(urls, '`NAME=URL` lines: test these `services` at these URLs, and look for no preview of them.'),
  start: input(lines, 'Commands that start the app in this job, one a line. No preview is looked for.'),
  stop: input(
    optional(text),
    'With `start`: a command that runs after the app has ended, such as `docker compose down`.',
  ),
  'wait-for': input(
    oneOf(WAIT_FOR),
    '`auto`; `deployment`, `status` or `check` for one source of previews; `url` for readiness only; or `none`.',
    'auto',
  ),
  preview: input(
    optional(text),
    'Which deployment environment, status context or check run: a glob that ignores case and the kind of dash.',
  ),
  'preview-headers': input(
    headers,
    "`Name: value` lines that get past deployment protection. They are secret, and go to the previews' origins only.",
  ),
  'ready-path': input(parseReadyPath, 'Polled until the app itself answers.', DEFAULTS.readyPath),
  'wait-timeout': input(
    optional(parseDuration),
    'How long to wait for the preview and its readiness together: 10m, or 2m with `start`, unless set.',
  ),
  'poll-interval': input(interval, 'The shortest time between two looks.', DEFAULTS.pollInterval),
  'on-skipped-preview': input(oneOf(ON_SKIPPED), '`pass` or `fail`, when the host chose not to build.', 'pass'),
  'github-token': input(text, 'The token that reads previews and publishes results.', '${{ github.token }}'),
  sha: input(optional(commit), "The commit to check. By default the event's."),
  name: input(text, "The commit status's context. The check run is `NAME report`.", DEFAULTS.name),
  'commit-status': input(
    oneOf(['true', 'false', 'per-flow']),
    '`true`, `false`, or `per-flow` for one more status for each flow.',
    'true',
  ),
  'check-run': input(boolean, 'Whether a check run carries the annotations. Otherwise workflow commands do.', 'true'),
  comment: input(
    oneOf(['true', 'false', 'on-failure']),
    '`true` or `on-failure`: one pull request comment, edited in place.',
    'false',
  ),
  'allow-fork-secrets': input(
    boolean,
    "Whether flows checked out from a fork's commit get `secrets`, `env` and `preview-headers`.",
    'false',
  ),
  'fail-job': input(boolean, 'Whether `failed` and `error` fail the step.', 'true'),
  'alert-issue': input(boolean, 'Keep one issue open for each failing flow, and close it on recovery.', 'false'),
  alerts: input(optional(boolean), "Whether to send the config's `alerts`. By default only on `schedule`."),
  compare: input(
    optional(text),
    'A URL or an environment, such as production. The reads also go there, and the shapes of the responses are compared.',
  ),
  load: input(optional(text), 'Make this a load run, with this scenario from `load` in stepgate.yaml.'),
  'allow-origin': input(words, 'In a load run, the origins besides the target that may get load.'),
  history: input(optional(text), 'A file to read baselines and uptime from, and to add this run to.'),
  shard: input(optional(shard), 'Run only this part of the flows, such as `1/4`, and publish nothing.'),
  'merge-reports': input(
    lines,
    "Run nothing: publish these shards' JSON reports as one result. Files, folders or globs, one a line.",
  ),
  location: input(optional(text), 'Names the place that this run is made from, such as `eu-west`.'),
  locations: input(
    words,
    'With `merge-reports`: the locations that must have reported, given with commas or one a line.',
  ),
  quorum: input(
    optional(wholeNumber),
    'With `merge-reports`: in how many locations a flow must fail to count as failed; 1 unless set.',
  ),
  bail: input(
    boolean,
    'Start no more flows after one has failed, and stop a Postman collection at its first failure.',
    'false',
  ),
  'postman-environment': input(optional(text), "For a Postman collection: an environment file, as Newman's `-e`."),
  globals: input(optional(text), 'For a Postman collection: a file of globals.'),
  'iteration-data': input(
    optional(text),
    'For a Postman collection: a CSV or JSON file with a row for each iteration.',
  ),
  'iteration-count': input(optional(wholeNumber), 'For a Postman collection: how many iterations to run.'),
  folder: input(lines, 'For a Postman collection: the folders or requests to run, one a line.'),
  'env-var': input(texts, 'For a Postman collection: `NAME=value` lines for its environment.'),
  'global-var': input(texts, 'For a Postman collection: `NAME=value` lines for its globals.'),
  insecure: input(boolean, "For a Postman collection: do not verify servers' certificates.", 'false'),
  'timeout-request': input(
    optional(wholeNumber),
    'For a Postman collection: how many milliseconds a request may take.',
  ),
  'delay-request': input(
    optional(wholeNumber),
    'For a Postman collection: how many milliseconds to wait before each request.',
  ),
  'ssl-client-cert': input(optional(text), "For a Postman collection: a client certificate's PEM file."),
  'ssl-client-key': input(optional(text), "For a Postman collection: the PEM file of that certificate's key."),
  'ssl-client-passphrase': input(optional(text), "For a Postman collection: that key's passphrase."),
  'ssl-client-cert-list': input(
    optional(text),
    'For a Postman collection: a JSON file that lists client certificates by URL.',
  ),
  'ssl-extra-ca-certs': input(optional(text), 'For a Postman collection: a PEM file of further authorities to trust.'),
};

export type ActionInputs = { [Name in keyof typeof INPUTS]: ReturnType<(typeof INPUTS)[Name]['kind']> };

/** An input with a fault reads as its default, so that the gate can still be closed with the reason. */
export function readInputs(env: Environment): { inputs: ActionInputs; faults: Diagnostic[]; faulty: Set<string> } {
  const faults = new Map<string, Diagnostic>();
  const entries = Object.entries(INPUTS).map(([name, { kind, default: preset = '' }]) => {
    const fallback = preset.startsWith('${{') ? '' : preset;
    try {
      return [name, kind(env[`INPUT_${name.toUpperCase()}`]?.trim() || fallback, name)];
    } catch (error) {
      faults.set(name, diagnosticOf(error));
      return [name, kind(fallback, name)];
    }
  });
  const inputs = Object.fromEntries(entries) as ActionInputs;
  inputs['github-token'] ||= env.GITHUB_TOKEN ?? '';
  if (inputs.shard && inputs['merge-reports'].length > 0) {
    faults.set('merge-reports', { message: 'shard and merge-reports cannot be set in one step' });
  }
  if (inputs.start.length > 0 && inputs['merge-reports'].length > 0) {
    faults.set('start', { message: 'start and merge-reports cannot be set in one step' });
  }
  if (inputs['merge-reports'].length === 0) {
    if (inputs.locations.length > 0) faults.set('locations', { message: 'locations needs merge-reports' });
    if (inputs.quorum !== undefined) faults.set('quorum', { message: 'quorum needs merge-reports' });
  }
  if (inputs.stop && inputs.start.length === 0) faults.set('stop', { message: 'stop needs start' });
  return { inputs, faults: [...faults.values()], faulty: new Set(faults.keys()) };
}
