import type { DataNode } from '../data/data-node.js';
import type { DraftEnvironment, DraftFlow } from './draft/flow.js';
import { Code } from './draft/text.js';
import { fieldsOfFlow, partsOf } from './draft/walk.js';
import { BASE_URL, renameBaseUrlVariable } from './passes/base-url-variable.js';
import { extractBaseUrls } from './passes/base-url.js';
import { removeCredentialCopies } from './passes/credential-copies.js';
import { extractCredentials, extractVariableCredentials } from './passes/credentials.js';
import { extractDefaults } from './passes/defaults.js';
import { inlineLateVariables } from './passes/late-variables.js';
import { addSchemes } from './passes/scheme.js';
import { declareScopes, keepEnvironmentNames } from './passes/scopes.js';
import { extractScriptCredentials } from './passes/script-credentials.js';
import { noteSyntaxErrors } from './passes/script-syntax.js';
import {
  declareVariables,
  dropNeedlessRaw,
  environmentName,
  readOnlyByScripts,
  unsetVariables,
  type Needed,
} from './passes/variables.js';
import { Vault, type Credential } from './passes/vault.js';
import { writeExpression } from './write/template.js';

export interface Conversion {
  /** Taken out of the files. */
  credentials: Credential[];
  /** Secrets that the files name, and do not hold. */
  namedSecrets: Needed[];
  /** Environment variables that stand in for variables which nothing sets. */
  needed: Needed[];
  /** These stay undefined, as in the source, since a script may allow for that. */
  readByScripts: Needed[];
}

/** Turns drafts as the importers left them into those that are written. `given` are the variables that a run supplies. */
export function convertDrafts(flows: DraftFlow[], environments: DraftEnvironment[], given: string[] = []): Conversion {
  for (const flow of flows) {
    noteSyntaxErrors(flow);
    declareScopes(flow);
  }
  keepEnvironmentNames(flows, environments);
  const namedSecrets = secretsNamedIn(flows, environments);
  // Secrets and these share the process's environment.
  const unset = flows.flatMap((flow) => Array.from(unsetVariables(flow).keys(), environmentName));
  const vault = new Vault([...namedSecrets.map(({ name }) => name), ...unset]);
  const carriers = new Set<string>();
  for (const flow of flows) {
    inlineLateVariables(flow, environments);
    addSchemes(flow, environments);
    for (const name of extractCredentials(flow, vault)) carriers.add(name);
  }
  for (const { name, variables } of environments) extractVariableCredentials(variables, vault, carriers, name);
  for (const flow of flows) extractScriptCredentials(flow, vault);
  removeCredentialCopies(flows, environments, vault);

  if (!given.includes(BASE_URL)) renameBaseUrlVariable(flows, environments);
  extractBaseUrls(flows, environments);
  const needed = flows.flatMap((flow) => {
    const declared = declareVariables(flow, unsetVariables(flow));
    dropNeedlessRaw(flow, environments);
    extractDefaults(flow);
    return declared;
  });
  const isSupplied = ({ name }: Needed): boolean =>
    environments.some(({ variables, baseUrl }) => variables.has(name) || (name === BASE_URL && baseUrl !== undefined));
  const unsupplied = (all: Needed[]): Needed[] => firstOfEach(all.filter((each) => !isSupplied(each)));
  return {
    credentials: vault.credentials,
    namedSecrets,
    needed: unsupplied(needed).map(({ name, at }) => ({ name: environmentName(name), at })),
    readByScripts: unsupplied(flows.flatMap(readOnlyByScripts)),
  };
}

function secretsNamedIn(flows: DraftFlow[], environments: DraftEnvironment[]): Needed[] {
  const namedIn = (fields: unknown, at: DataNode): Needed[] =>
    partsOf(fields, Code).flatMap((expression) => {
      const [, name] = /^secrets\.(\w+)$/.exec(writeExpression(expression)) ?? [];
      return name ? [{ name, at }] : [];
    });
  return firstOfEach([
    ...flows.flatMap((flow) => namedIn(fieldsOfFlow(flow), flow.at)),
    ...environments.flatMap(({ variables }) => [...variables.values()].flatMap(({ value, at }) => namedIn(value, at))),
  ]);
}

function firstOfEach(needed: Needed[]): Needed[] {
  const first = new Map<string, Needed>();
  for (const each of needed) if (!first.has(each.name)) first.set(each.name, each);
  return [...first.values()];
}
