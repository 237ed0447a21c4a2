import type { Fields } from '../../convert/draft/fields.js';
import type { DraftFlow } from '../../convert/draft/flow.js';
import { copyOf } from '../../convert/passes/environments.js';
import { columnsOf } from '../../flow/data.js';
import type { Flow } from '../../flow/flow.js';
import type { Reader } from '../../flow/shapes/shape.js';
import type { RunSettings } from '../../run/options.js';
import { Fault } from '../../source/fault.js';
import type { SourceFile } from '../../source/source-file.js';
import { readCertificates } from './certificates.js';
import { NamedFiles } from './files.js';
import { keepFolders } from './folders.js';
import { iterationsOf } from './iteration-data.js';
import { scopeFrom } from './variables.js';

/** What Newman's flags do to a collection, before it is converted and after. */
export interface NewmanRun {
  /** The names that the iteration data gives values to. */
  columns: string[];
  adjustDraft: (draft: DraftFlow) => void;
  adjustFlow: (flow: Flow) => void;
}

/** Reads the files that the flags name. */
export async function prepareNewmanRun(settings: RunSettings, { workspace, diagnostics }: Reader): Promise<NewmanRun> {
  const { newman: options = {}, bail } = settings;
  const files = new NamedFiles(workspace, settings);
  const read = async (named: string | undefined, flag: string): Promise<SourceFile | undefined> =>
    named === undefined ? undefined : files.text(named, flag);
  const environmentFile = await read(options.environment, '--environment');
  const environment = scopeFrom('environment', environmentFile, options.envVar, diagnostics);
  const globals = scopeFrom('globals', await read(options.globals, '--globals'), options.globalVar, diagnostics);
  const dataFile = await read(options.iterationData, '--iteration-data');
  if (options.iterationCount === 0) throw new Fault('--iteration-count takes a number from 1');
  const data = iterationsOf(dataFile, options.iterationCount);
  if (dataFile && !data?.[0]?.file)
    throw new Fault(`${dataFile.name} has no rows, so the run would not check its data`);
  const columns = [...new Set(data?.flatMap(columnsOf))];
  const collection = { delayMs: options.delayRequest, tlsFor: await readCertificates(options, files) };

  function adjustDraft(draft: DraftFlow): void {
    const { at, name, scopes, defaults } = draft;
    if (!scopes) return;
    const ownGlobals = copyOf({ at, name, variables: globals });
    const stronger = [...draft.variables].filter(([key, declared]) => declared !== scopes.globals.get(key));
    scopes.globals = new Map([...scopes.globals, ...ownGlobals]);
    draft.variables = new Map([...scopes.globals, ...stronger, ...copyOf({ at, name, variables: environment })]);
    if (options.folder?.length) keepFolders(draft, options.folder);
    // The passes must not take a variable for a constant when each row may replace it.
    draft.steps[0]?.sets.push(...columns);
    if (bail) defaults.continueOnFailure = undefined;
    if (options.insecure) defaults.tls = { ...(defaults.tls as Fields | undefined), verify: false };
    if (options.timeoutRequest) defaults.timeout = `${options.timeoutRequest}ms`;
  }

  // Jobs of one group run in order, and on one shard.
  const adjustFlow = (flow: Flow): void =>
    void Object.assign(flow, { collection }, data && { data, serial: `${flow.file.name} ${flow.part ?? 1}` });
  return { columns, adjustDraft, adjustFlow };
}
