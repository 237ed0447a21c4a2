import path from 'node:path';
import { dataOf, membersOf, textOf } from './survey.js';

const GITHUB_REPOSITORY = /(?:^|^github:|[/@]github\.com[/:])([a-z\d][a-z\d-]*\/[\w.-]+?)(?:\.git)?\/?(?:#.*)?$/i;

const repositoryIn = (address: unknown): string | undefined =>
  typeof address === 'string' ? GITHUB_REPOSITORY.exec(address.trim())?.[1] : undefined;

/**
 * The GitHub repository that Stepgate came from, as `OWNER/NAME`. The project's own dependency on it counts first, then
 * what npm noted when it installed the running copy, and then that copy's clone.
 */
export async function originOfStepgate(cwd: string, root: string, program: string): Promise<string | undefined> {
  for (const folder of [cwd, root]) {
    const { dependencies, devDependencies } = await dataOf(path.join(folder, 'package.json'));
    const found = repositoryIn(membersOf(devDependencies).stepgate ?? membersOf(dependencies).stepgate);
    if (found) return found;
  }
  const installation = path.resolve(program, '../..');
  const { packages } = await dataOf(path.join(installation, '../.package-lock.json'));
  const installed = membersOf(membersOf(packages)['node_modules/stepgate']).resolved;
  if ((await dataOf(path.join(installation, 'package.json'))).name !== 'stepgate') return undefined;
  const remote = /^\[remote "origin"\][^[]*?^\s*url\s*=(.*)/m.exec(
    await textOf(path.join(installation, '.git/config')),
  );
  // A remote without a host is a folder, however much it looks like OWNER/NAME.
  return repositoryIn(installed) ?? (remote?.[1]?.includes('github.com') ? repositoryIn(remote[1]) : undefined);
}
