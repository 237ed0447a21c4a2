import { convertForRun, type Converted } from '../convert/run.js';
import type { Flow } from '../flow/flow.js';
import type { FlowLoader } from '../flow/load.js';
import type { Reader } from '../flow/shapes/shape.js';
import type { RunSettings } from '../run/options.js';
import { prepareNewmanRun } from './newman/apply.js';

/** Loads the files that are in other tools' formats. `unrecognised` are the rest, to be read as flows. */
export async function loadForeign(
  files: string[],
  loader: FlowLoader,
  reader: Reader,
  settings: RunSettings = {},
): Promise<{ flows: Flow[]; unrecognised: string[] } & Pick<Converted, 'environments'>> {
  const { variables = {}, environment } = settings;
  const newman = await prepareNewmanRun(settings, reader);
  const given = [...Object.keys(variables), ...newman.columns];
  const converted = await convertForRun(files, reader.workspace, given, environment, newman.adjustDraft);
  for (const diagnostic of converted.diagnostics) reader.diagnostics.push(diagnostic);
  const flows: Flow[] = [];
  for (const { source, part } of converted.flows) {
    const flow = await loader.load(source);
    if (flow?.scriptApi === 'postman') newman.adjustFlow(flow);
    if (flow) flows.push(Object.assign(flow, { part, secrets: source.secrets }));
  }
  return { flows, unrecognised: converted.native, environments: converted.environments };
}
