import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CONFIG_NAMES } from '../../flow/config.js';
import { discover } from '../../flow/discover.js';
import { printableLine } from '../../report/printable.js';
import { Fault } from '../../source/fault.js';
import { makeFolder } from '../../source/make-folder.js';
import { fileProblem } from '../../source/read-file.js';
import { repositoryRoot } from '../../source/workspace.js';
import type { Output } from '../progress.js';
import { originOfStepgate } from './origin.js';
import { surveyProject, type Survey } from './survey.js';
import { config, firstFlow } from './templates.js';
import { commandsOf, workflow } from './workflow.js';

const UNKNOWN_ORIGIN = 'OWNER/stepgate';
const DEFAULT_PORT = 3000;

const relative = (from: string, to: string): string => path.relative(from, to).split(path.sep).join('/');

/** The schemas of a Stepgate that the project depends on. Any other copy's path would be wrong for a colleague. */
function installedSchemas(cwd: string, root: string): string | undefined {
  for (let folder = cwd; ; folder = path.dirname(folder)) {
    const schemas = path.join(folder, 'node_modules/stepgate/schema');
    if (existsSync(schemas)) return schemas;
    if (folder === root) return undefined;
  }
}

function checkBaseUrl(baseUrl: string): void {
  if (/^https?:\/\/\S+$/i.test(baseUrl) && URL.canParse(baseUrl)) return;
  throw new Fault('--base-url must be a URL that starts with http:// or https://');
}

function findingsOf({ setup, openApi, collections }: Survey): string[] {
  return [
    setup.kind === 'preview' && setup.file && `${setup.file}, so ${setup.host} builds the previews`,
    setup.kind === 'compose' && `${setup.file}, which starts the app`,
    setup.kind === 'script' && `the script "${setup.script}" in package.json, which starts the app`,
    openApi && `${openApi}, an OpenAPI description`,
    ...collections.map((file) => `${file}, a Postman collection`),
  ].filter((finding) => typeof finding === 'string');
}

/** Writes what a project lacks of a first flow, a config and a workflow, and says what to do next. */
export async function initProject(cwd: string, givenUrl: string | undefined, output: Output): Promise<void> {
  const root = repositoryRoot(cwd);
  const survey = await surveyProject(cwd, root);
  const { setup, openApi, collections } = survey;
  const baseUrl = givenUrl ?? `http://localhost:${(setup.kind !== 'preview' && setup.port) || DEFAULT_PORT}`;
  checkBaseUrl(baseUrl);
  const commands = commandsOf(setup);
  const origin = await originOfStepgate(cwd, root, realpathSync(process.argv[1] ?? '.'));
  const action = `${origin ?? UNKNOWN_ORIGIN}@v1`;
  for (const finding of findingsOf(survey)) output.write(`Found  ${printableLine(finding)}\n`);
  const schemas = installedSchemas(cwd, root);
  const nameOf = (file: string): string => printableLine(relative(cwd, file));

  /** `others` are files that would do the same job. */
  function add(file: string, others: string[], text: string, schema?: string): { name: string; isNew: boolean } {
    const existing = [file, ...others].find((candidate) => existsSync(candidate));
    if (existing === undefined) {
      const address = schemas && schema && relative(path.dirname(file), path.join(schemas, schema));
      try {
        makeFolder(path.dirname(file));
        writeFileSync(file, address ? `# yaml-language-server: $schema=${address}\n${text}` : text, { flag: 'wx' });
      } catch (error) {
        throw new Fault(`Cannot write ${nameOf(file)}: ${fileProblem(error)}`);
      }
    }
    output.write(existing ? `Kept   ${nameOf(existing)}\n` : `Wrote  ${nameOf(file)}\n`);
    return { name: nameOf(existing ?? file), isNew: !existing };
  }

  const { files: flows } = await discover([], cwd);
  const configs = CONFIG_NAMES.map((name) => path.join(cwd, name));
  const workflows = path.join(root, '.github/workflows');
  const flow = add(path.join(cwd, 'checks/first.flow.yaml'), flows, firstFlow(openApi !== undefined), 'flow.json');
  const configText = config({ baseUrl, startsApp: commands !== undefined, openApi });
  const settings = add(path.join(cwd, 'stepgate.yaml'), configs, configText, 'config.json');
  // A config that was there before may name any server, and a collection names its own.
  const trustsConfig = settings.isNew && collections.length === 0;
  const gate = add(
    path.join(workflows, 'stepgate.yml'),
    [path.join(workflows, 'stepgate.yaml')],
    workflow({ action, folder: relative(root, cwd), setup, collections, baseUrl: trustsConfig ? undefined : baseUrl }),
  );

  const command = schemas ? 'npx stepgate' : 'stepgate';
  const startFlags = commands ? ` --start "${commands.start}"${commands.stop ? ` --stop "${commands.stop}"` : ''}` : '';
  const build = setup.kind === 'script' && setup.builds ? `${setup.manager} run build && ` : '';
  const next = [
    commands && `Check that your app answers at ${printableLine(baseUrl)}: ${build}${command} run${startFlags}`,
    !commands && `Start your API${settings.isNew ? ` at ${printableLine(baseUrl)}` : ''}, and run: ${command} run`,
    gate.isNew &&
      collections[0] &&
      `The workflow runs the collection as it is. To turn it into flows: ${command} import "${printableLine(collections[0])}" --out checks`,
    flow.isNew && `Add your own steps to ${flow.name}, with: ${command} run --watch${startFlags}`,
    gate.isNew &&
      setup.kind === 'preview' &&
      !setup.host &&
      `Nothing here shows how the app is deployed or started. Without a preview host, set "start" in ${gate.name}.`,
    gate.isNew && !origin && `In ${gate.name}, change ${action} to the repository that you got Stepgate from.`,
    gate.isNew && 'Open a pull request, then make the status "stepgate" a required check.',
  ].filter(Boolean);
  output.write(`\nNext:\n${next.map((step, index) => `  ${index + 1}. ${step}\n`).join('')}`);
  if (!schemas && flow.isNew) {
    output.write("\nFor completion as you type, point your editor's YAML support at Stepgate's schema/flow.json.\n");
  }
}
