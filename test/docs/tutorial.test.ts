import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readPage } from '../support/docs.js';
import { runAction } from '../support/github/runner.js';
import { startGitHub } from '../support/github/stand-in.js';
import { project, root } from '../support/project.js';
import { sparePort } from '../support/spare-port.js';
import { workflowProblems } from '../support/workflow.js';
import { readTranscript, steady } from './transcript.js';

const WORKFLOW = '.github/workflows/stepgate.yml';

/** Runs commands one at a time, and keeps the folder and the variables that they set, as a terminal does. */
class Terminal {
  constructor(
    public cwd: string,
    private env: Record<string, string | undefined>,
  ) {}

  async run(command: string) {
    const [, folder] = /^cd (.+)/.exec(command) ?? [];
    const [, name, value] = /^export (\w+)=(.*)/.exec(command) ?? [];
    if (folder) this.cwd = path.join(this.cwd, folder);
    if (name) this.env[name] = value;
    if (folder || name) return { code: 0, output: '' };
    return new Promise<{ code: unknown; output: string }>((resolve) =>
      execFile('sh', ['-c', `exec 2>&1\n${command}`], { cwd: this.cwd, env: this.env }, (error, output) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, output }),
      ),
    );
  }

  async succeed(command: string) {
    const { code, output } = await this.run(command);
    expect(code, `${command}\n${output}`).toBe(0);
    return output;
  }
}

test('the tutorial leads from an empty folder to a gated pull request', { timeout: 240_000 }, async () => {
  const port = String(await sparePort());
  const home = project({
    '.gitconfig': '[user]\nname = test\nemail = test@example.com\n',
    '.npmrc': 'offline=true\naudit=false\nfund=false\nupdate-notifier=false\n',
  });
  const env = { PATH: process.env.PATH, HOME: home, PORT: port };

  // Two local repositories stand for those on GitHub: Stepgate's, and the reader's own.
  const release = project();
  const { files } = JSON.parse(readPage('package.json'));
  for (const name of [...files, 'package.json', 'README.md'])
    cpSync(path.join(root, name), path.join(release, name), { recursive: true });
  await new Terminal(release, env).succeed('git init --quiet && git add . && git commit --quiet --message Release');
  const origin = project();
  await new Terminal(origin, env).succeed('git init --quiet --bare');
  const page = readPage('docs/tutorial.md')
    .replace('https://github.com/OWNER/stepgate.git', pathToFileURL(release).href)
    .replace('https://github.com/YOU/shop.git', origin)
    .replaceAll('localhost:4000', `localhost:${port}`);

  const terminal = new Terminal(project(), env);
  const inProject = (name: string) => path.join(terminal.cwd, name);
  for (const [, language, block] of page.matchAll(/^```(\w*)\n([^]*?)^```$/gm)) {
    const file = /^# (\S+)\n/.exec(block)?.[1];
    if (language === 'sh') {
      for (const command of block.trim().split('\n')) await terminal.succeed(command);
    } else if (language === 'console') {
      const { command, shown } = readTranscript(block);
      const { code, output } = await terminal.run(command);
      expect(steady(output)).toBe(shown);
      expect(code).toBe(shown.includes('✗') ? 1 : 0);
    } else if (file) {
      mkdirSync(path.dirname(inProject(file)), { recursive: true });
      writeFileSync(inProject(file), block);
    } else {
      // The one block without a file's name shows the workflow after the reader has edited its last two lines.
      const edited = readFileSync(inProject(WORKFLOW), 'utf8').replace(/# (.*\n *)# (.*\n)$/, '$1$2');
      writeFileSync(inProject(WORKFLOW), edited);
      expect(parse(edited).jobs.api.steps.slice(-1)).toEqual(parse(block));
      expect(await workflowProblems(edited)).toEqual([]);
    }
  }

  const manual = inProject('node_modules/stepgate/docs/README.md');
  expect(await terminal.succeed('node_modules/.bin/stepgate --help')).toContain(manual);
  expect(readFileSync(manual, 'utf8')).toBe(readPage('docs/README.md'));

  /** Runs the workflow's step on a commit that was pushed. */
  async function gate(commit: string) {
    const checkout = project();
    await new Terminal(origin, env).succeed(`git archive ${commit} | tar -x -C "${checkout}"`);
    const step = parse(readFileSync(path.join(checkout, WORKFLOW), 'utf8')).jobs.api.steps.at(-1);
    const secrets = step.with.secrets.replace('${{ secrets.TEST_PASSWORD }}', 'correct-horse-battery');
    // Without a check run, the annotations are in the log.
    const inputs = { ...step.with, secrets, 'check-run': 'false' };
    return runAction(await startGitHub(), { files: checkout, inputs, env });
  }
  const broken = await gate('new-tax~1');
  expect(broken.status).toMatchObject({ context: 'stepgate', state: 'failure' });
  expect(broken.annotations).toMatchObject([{ file: 'checks/checkout.flow.yaml', line: '18' }]);
  const mended = await gate('new-tax');
  expect([mended.status?.state, mended.outputs.passed]).toEqual(['success', '3']);
});
