import { statSync } from 'node:fs';
import path from 'node:path';
import { contractsOf } from '../flow/analysis/outline.js';
import { brunoRoot } from '../flow/collection-folders.js';
import type { Config } from '../flow/config.js';
import { discover, isFlowName, isMockName } from '../flow/discover.js';
import type { Flow } from '../flow/flow.js';
import { FlowLoader } from '../flow/load.js';
import type { Reader } from '../flow/shapes/shape.js';
import { givenFlags } from '../run/newman-options.js';
import type { RunSettings } from '../run/options.js';
import { warmUpSandbox } from '../sandbox/warm-up.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { unusedFlowWarnings } from '../flow/unused-files.js';

export interface ReadOptions {
  /** Also check mock files that no flow names. */
  withMocks?: boolean;
}

/** Finds and reads the flows that the settings or the config name. Faults go to the reader. */
export async function readFlows(
  cwd: string,
  config: Config,
  settings: RunSettings,
  reader: Reader,
  { withMocks }: ReadOptions,
): Promise<Flow[]> {
  const { workspace, diagnostics } = reader;
  const named = settings.paths?.length ? settings.paths : undefined;
  const isWanted = (file: string): boolean => isFlowName(file) || (Boolean(withMocks) && isMockName(file));
  // A config speaks of the flows below its own folder, wherever the run starts.
  const start = named || config.path === undefined ? cwd : path.dirname(config.path);
  const scenario = config.base.load?.find(({ name }) => name.text === settings.load?.scenario)?.value;
  const found = await discover(
    named ?? scenario?.flows ?? config.environment.flows ?? config.base.flows ?? [],
    start,
    isWanted,
  );
  diagnostics.push(...found.diagnostics);
  // Whoever starts the run may name any folder. The config comes with the pull request, and may not.
  if (named && settings.workspace === undefined)
    for (const folder of found.folders) workspace.admit(brunoRoot(folder) ?? folder);

  const loader = new FlowLoader(config, reader);
  const flows: Flow[] = [];
  const guarded = async (work: () => Promise<void>): Promise<void> => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      diagnostics.push(diagnosticOf(error));
    }
  };
  const load = async (file: string): Promise<void> => {
    if (isMockName(file)) {
      if (!withMocks)
        throw new Fault(`${workspace.nameOf(file)} is a mock, not a flow`, { hint: 'Serve it with "stepgate mock".' });
      return (await import('../flow/mock/load.js')).validateMockFile(file, reader);
    }
    const source = await workspace.readText(file);
    if (!withMocks) await warmUpSandbox(source.text);
    const flow = await loader.load(source);
    if (flow) flows.push(flow);
  };

  // Mocks come last: one that a flow serves is checked against that flow's variables.
  for (const file of [...found.files.filter(isFlowName), ...found.files.filter(isMockName)])
    await guarded(() => load(file));
  const others = found.files.filter((file) => !isFlowName(file) && !isMockName(file));
  if (others.length > 0) {
    await guarded(async () => {
      const foreign = await (await import('./foreign.js')).loadForeign(others, loader, reader, settings);
      flows.push(...foreign.flows);
      const { unknownEnvironment } = config;
      const { names = [], isChosen } = foreign.environments ?? {};
      if (unknownEnvironment && isChosen) diagnostics.splice(diagnostics.indexOf(unknownEnvironment), 1);
      else if (unknownEnvironment && names.length > 0)
        unknownEnvironment.hint = `The files that are run have ${[...new Set(names)].join(', ')}.`;
      for (const file of foreign.unrecognised) await guarded(() => load(file));
    });
  }

  const [flag] = givenFlags(settings.newman);
  if (flag && diagnostics.every(({ warn }) => warn) && !flows.some(({ collection }) => collection)) {
    const hint = 'For a flow, use --env, --var, and the keys "data", "timeout" and "tls".';
    diagnostics.push({ message: `${flag} is for a Postman collection, and none is named`, hint });
  }

  // A flow that could not be read may be the one that uses such a file.
  if (flows.length === 0 || diagnostics.every(({ warn }) => warn))
    diagnostics.push(...(await unusedFlowWarnings(found.passedOver, workspace)));

  for (const contract of contractsOf(flows)) {
    if (statSync(contract.path, { throwIfNoEntry: false })) {
      diagnostics.push(
        ...(await (await import('../steps/request/contracts.js')).validateContract(contract, workspace)),
      );
    }
  }
  return flows;
}
