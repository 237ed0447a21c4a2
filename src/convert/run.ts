import type { Diagnostic } from '../source/diagnostic.js';
import type { Workspace } from '../source/workspace.js';
import { convertDrafts } from './convert.js';
import { ConvertedFile } from './converted-file.js';
import type { DraftEnvironment, DraftFlow } from './draft/flow.js';
import { fileInput } from './input/disk.js';
import { slug } from './names.js';
import { copyOf, settleEnvironments } from './passes/environments.js';
import { isCopy, linkSubFlows } from './passes/sub-flows.js';
import { notesOf, readInputs } from './read.js';
import { writeFiles } from './write/files.js';

export interface Converted {
  /** `part` tells apart the flows of a file that holds several. */
  flows: { source: ConvertedFile; part?: number }[];
  diagnostics: Diagnostic[];
  /** The files that are flows after all. */
  native: string[];
  /** The names of the environments that lie beside the files, and whether the run's is one of them. */
  environments?: { names: string[]; isChosen: boolean };
}

/** Converts other tools' files in memory, and provides the results to the workspace. `given` are the run's variables. */
export async function convertForRun(
  files: string[],
  workspace: Workspace,
  given: string[],
  environmentName?: string,
  adjust?: (draft: DraftFlow) => void,
): Promise<Converted> {
  const inputs = files.map((file) => {
    workspace.check(file);
    return { ...fileInput(file, workspace), mayBeFlow: true };
  });
  const {
    flows: drafts,
    environments,
    diagnostics,
    native,
  } = await readInputs(inputs, { all: false, split: false, run: { environment: environmentName } });
  if (drafts.length === 0) {
    const isExplained = native.length === files.length || diagnostics.some(({ warn }) => !warn);
    const hint = environments.length > 0 ? 'Name an environment together with its collection.' : undefined;
    const names = inputs.filter(({ path }) => !native.includes(path)).map(({ name }) => name);
    if (!isExplained) diagnostics.push({ message: `There are no requests in ${names.join(', ')}`, hint });
    return { flows: [], diagnostics, native };
  }
  const beside = environments.filter(({ of, global }) => of && !global);
  const isChosen = chooseEnvironment(beside, environmentName);
  const others = environments.filter((environment) => !beside.includes(environment));
  diagnostics.push(...applyEnvironment(drafts, settleEnvironments(drafts, others), files));
  if (adjust) drafts.forEach(adjust);
  linkSubFlows(drafts, environments);

  const byFile = new Map<string, DraftFlow[]>();
  for (const draft of drafts) byFile.set(draft.at.file.path, [...(byFile.get(draft.at.file.path) ?? []), draft]);
  // File by file, so that the names of a file's secrets do not depend on what else is run.
  const secrets = new Map(
    Array.from(byFile, ([file, own]) => {
      const { credentials } = convertDrafts(own, [], given);
      return [file, Object.fromEntries(credentials.map(({ name, value }) => [name, value]))];
    }),
  );
  // No real file can lie below a file, so none is hidden by these.
  const first = inputs.find(({ path }) => !native.includes(path));
  const written = writeFiles(drafts, (first?.isFolder ? drafts[0]?.at.file.path : first?.path) ?? '');
  for (const [file, bytes] of written.attachments) workspace.provide(file, bytes);
  const flows = written.flows.flatMap((flow) => {
    const { path } = flow.draft.at.file;
    const source = new ConvertedFile(flow, secrets.get(path) ?? {});
    const siblings = (byFile.get(path) ?? []).filter((draft) => !isCopy(draft));
    workspace.provide(source.path, source);
    if (isCopy(flow.draft)) return [];
    return { source, part: siblings.length > 1 ? siblings.indexOf(flow.draft) + 1 : undefined };
  });
  return {
    flows,
    diagnostics: [...diagnostics, ...drafts.flatMap(notesOf)],
    native,
    environments: { names: beside.map(({ name }) => name), isChosen },
  };
}

/** Gives flows the environment of this name that lies beside their files. It may be spelt as an import would name it. */
function chooseEnvironment(environments: DraftEnvironment[], wanted: string | undefined): boolean {
  if (wanted === undefined) return false;
  const exact = environments.filter(({ name }) => name === wanted);
  const chosen = exact.length > 0 ? exact : environments.filter(({ name }) => slug(name) === wanted);
  for (const environment of chosen) {
    for (const draft of environment.of ?? []) draft.variables = new Map([...draft.variables, ...copyOf(environment)]);
  }
  return chosen.length > 0;
}

/** An environment file that was named holds for every flow. Those inside a dump or an archive need an import. */
function applyEnvironment(drafts: DraftFlow[], environments: DraftEnvironment[], files: string[]): Diagnostic[] {
  const isNamed = ({ at: { file } }: DraftEnvironment): boolean =>
    files.includes(file.path) && !drafts.some((draft) => draft.at.file === file);
  const [chosen, ...rivals] = environments.filter(isNamed);
  if (rivals.length > 0) return [{ message: `Name one environment, not ${rivals.length + 1}` }];
  if (chosen) for (const draft of drafts) draft.variables = new Map([...draft.variables, ...copyOf(chosen)]);
  const unused = environments.filter((environment) => environment !== chosen).map(({ name }) => name);
  const hint = 'Run "stepgate import", and choose one with --env.';
  return unused.length > 0
    ? [{ message: `These environments are not used: ${unused.join(', ')}`, hint, warn: true }]
    : [];
}
