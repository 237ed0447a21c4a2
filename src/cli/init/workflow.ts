import type { ScriptSetup, Setup } from './survey.js';
import { scalar } from './templates.js';

export interface WorkflowOptions {
  /** What `uses` names. */
  action: string;
  /** Where the config lies, from the repository's root; empty for the root itself. */
  folder: string;
  setup: Setup;
  /** They run as they are, beside the flows. */
  collections: string[];
  /** Set when the config does not tell where the started app answers. */
  baseUrl?: string;
}

const indented = (lines: (string | false | undefined)[], depth: number): string =>
  lines.flatMap((line) => (line ? [' '.repeat(depth) + line] : [])).join('\n');

/** The commands for the `start` and `stop` inputs, or nothing where a host builds previews. */
export function commandsOf(setup: Setup): { start: string; stop?: string } | undefined {
  if (setup.kind === 'preview') return undefined;
  // Without -d, the containers' logs are shown with the step that failed.
  if (setup.kind === 'compose') return { start: 'docker compose up', stop: 'docker compose down' };
  return { start: `${setup.manager} run ${setup.script}` };
}

function installCommands({ manager, isLocked, builds, hasServices }: ScriptSetup): string[] {
  return [
    ...(manager === 'pnpm' || manager === 'yarn' ? ['corepack enable'] : []),
    manager === 'npm' && isLocked ? 'npm ci' : `${manager} install`,
    ...(builds ? [`${manager} run build`] : []),
    ...(hasServices ? ['docker compose up --detach --wait'] : []),
  ];
}

/** Installing and building get steps of their own, so that they do not count towards the wait for the app. */
function preparation({ setup, folder }: WorkflowOptions): string[] {
  const run = (command: string): string[] => [
    `- run: ${command}`,
    ...(folder ? [`  working-directory: ${scalar(folder)}`] : []),
  ];
  if (setup.kind === 'preview') return [];
  if (setup.kind === 'compose') return run('docker compose build');
  const runtime =
    setup.manager === 'bun'
      ? ['- uses: oven-sh/setup-bun@v2']
      : ['- uses: actions/setup-node@v6', '  with:', '    node-version: 24'];
  return [...runtime, ...installCommands(setup).flatMap(run)];
}

function inputsOf({ setup, folder, collections, baseUrl }: WorkflowOptions): (string | false | undefined)[] {
  const commands = commandsOf(setup);
  const host = setup.kind === 'preview' ? setup.host : undefined;
  return [
    folder && `working-directory: ${scalar(folder)}`,
    ...(collections.length > 0 ? ['flows: |', '  .', ...collections.map((file) => `  ${file}`)] : []),
    ...(commands
      ? [
          `start: ${commands.start}`,
          commands.stop && `stop: ${commands.stop}`,
          baseUrl && `base-url: ${scalar(baseUrl)}`,
        ]
      : ['wait-timeout: 10m']),
    ...(commands || host
      ? []
      : [
          '# Where no host builds previews, have the Action start the API:',
          '# start: npm run dev',
          '# base-url: http://localhost:3000',
        ]),
    ...(host === 'Vercel'
      ? [
          '# Gets past Deployment Protection. A header whose secret is not set is left out.',
          'preview-headers: |',
          '  x-vercel-protection-bypass: ${{ secrets.VERCEL_AUTOMATION_BYPASS_SECRET }}',
        ]
      : []),
    ...(host === 'Railway'
      ? [
          "# Railway links only to its dashboard. Put in your service's address, and take the # away:",
          '# wait-for: deployment',
          '# base-url: https://SERVICE-PROJECT-pr-${{ github.event.number }}.up.railway.app',
        ]
      : []),
    '# secrets: |',
    '#   PASSWORD=${{ secrets.TEST_PASSWORD }}',
  ];
}

export function workflow(options: WorkflowOptions): string {
  const hasPreview = options.setup.kind === 'preview';
  const permissions = ['contents: read', hasPreview && 'deployments: read', 'statuses: write', 'checks: write'];
  const steps = [
    '- uses: actions/checkout@v7',
    '  with:',
    "    # The status is set on the pull request's head. Without this, GitHub checks out a test merge.",
    '    ref: ${{ github.event.pull_request.head.sha }}',
    ...preparation(options),
    `# ${hasPreview ? "Waits for this commit's preview" : 'Starts the app'}, runs the flows against it, and posts the status "stepgate".`,
    `- uses: ${options.action}`,
    '  with:',
  ];
  return `name: Stepgate
on: pull_request

permissions:
${indented(permissions, 2)}

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  api:
    runs-on: ubuntu-latest
    steps:
${indented(steps, 6)}
${indented(inputsOf(options), 10)}
`;
}
