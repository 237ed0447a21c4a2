import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../source/diagnostic.js';
import { Fault } from '../source/fault.js';
import { didYouMean } from '../source/suggest.js';
import { layerFields } from './layer.js';
import { scenario } from './scenario.js';
import { parameters } from './request/body.js';
import { services } from './services.js';
import { listOf, mapOf, oneOrMore } from './shapes/collections.js';
import { object, optional, type Values } from './shapes/object.js';
import { text } from './shapes/scalars.js';
import { refine, type Reader } from './shapes/shape.js';
import { template } from './shapes/templates.js';
import { parseYaml } from '../data/yaml/parse.js';

export const CONFIG_NAMES = ['stepgate.yaml', 'stepgate.yml'];

const alertFields = {
  slack: optional(template, "A Slack incoming webhook's URL."),
  webhook: optional(template, 'A URL to post JSON to.'),
  headers: optional(parameters, 'Headers to send with the alert.'),
  email: optional(oneOrMore(template), 'The addresses to send an e-mail to.'),
  smtp: optional(template, "With `email`: the mail server's URL, from a secret."),
  from: optional(template, "With `email`: the sender's address."),
};

export type Alert = Values<typeof alertFields>;

const alert = refine(object('an alert', alertFields), (values) => {
  if (['slack', 'webhook', 'email'].filter((kind) => kind in values).length !== 1) {
    throw new Fault('An alert takes one of "slack", "webhook" and "email"');
  }
  for (const key of ['smtp', 'from']) {
    if (key in values === 'email' in values) continue;
    throw new Fault(key in values ? `"${key}" needs "email"` : `An e-mail alert needs "${key}"`);
  }
  if ('email' in values && 'headers' in values) throw new Fault('An e-mail alert takes no "headers"');
  if (values.email?.length === 0) throw new Fault('"email" names no address');
  return values;
});

const environmentFields = {
  flows: optional(oneOrMore(text), 'The files, folders or globs to run when none is named.'),
  ...layerFields,
  services: optional(services, 'The apps that flows choose between with "service", by name.'),
  alerts: optional(listOf(alert), 'Where to report a failure and a recovery.'),
};

const configFields = {
  ...environmentFields,
  notSecret: optional(oneOrMore(text), 'Names that look like those of secrets, but whose values may be shown.'),
  load: optional(mapOf(scenario), 'Scenarios for load runs, by name.'),
  environments: optional(mapOf(object('an environment', environmentFields)), 'Named sets of the same keys.'),
};

export const configFile = object('the config', configFields);

export interface Config {
  /** The absolute path of the file that was read, if any was. */
  path?: string;
  base: Values<typeof environmentFields> & Pick<Values<typeof configFields>, 'load' | 'notSecret'>;
  /** The chosen one, or an empty one. */
  environment: Values<typeof environmentFields>;
  /** All of them, chosen or not. */
  environments?: Values<typeof environmentFields>[];
  /** The fault of naming an environment that it lacks. A collection that has one of that name withdraws it. */
  unknownEnvironment?: Diagnostic;
}

/** The config that a run names, or else the one in its working directory. */
export function findConfig(cwd: string, named: string | undefined): string | undefined {
  // An unset shell variable must not select another app's config.
  if (named === '') throw new Fault("The config's path is empty");
  if (named !== undefined) return path.resolve(cwd, named.replaceAll('\\', '/'));
  const [file, rival] = CONFIG_NAMES.map((name) => path.join(cwd, name)).filter(existsSync);
  if (rival) throw new Fault(`There are two configs, ${CONFIG_NAMES.join(' and ')}`, { hint: 'Keep one of them.' });
  return file;
}

export const notSecretIn = ({ base }: Config): string[] | undefined => base.notSecret;

export async function loadConfig(
  file: string | undefined,
  environmentName: string | undefined,
  reader: Reader,
): Promise<Config> {
  const root = file ? parseYaml(await reader.workspace.readText(file), reader.diagnostics) : undefined;
  const { environments = [], ...base } = (root && reader.read(configFile, root, 'the config')) ?? {};
  await reader.finish();

  const chosen = environments.find(({ name }) => name.text === environmentName);
  let unknownEnvironment: Diagnostic | undefined;
  if (environmentName !== undefined && !chosen) {
    const names = environments.map(({ name }) => name.text);
    const known =
      names.length > 0 ? `stepgate.yaml has ${names.join(', ')}.` : 'Define it under "environments" in stepgate.yaml.';
    unknownEnvironment = {
      message: `There is no environment "${environmentName}"`,
      hint: didYouMean(environmentName, names) ?? known,
    };
    reader.diagnostics.push(unknownEnvironment);
  }
  return {
    path: file,
    base,
    environment: chosen?.value ?? {},
    environments: environments.map(({ value }) => value),
    unknownEnvironment,
  };
}
