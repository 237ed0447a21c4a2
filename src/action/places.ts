import path from 'node:path';
import type { Links } from '../github/publish/comment.js';
import { repositoryRoot } from '../source/workspace.js';
import { checkedOutIn } from './checkout.js';
import type { ActionContext } from './job.js';

export interface Places extends Links {
  /** A result names files from the workspace, and GitHub from the repository, which may be a folder in it. */
  pathOf: (file: string) => string;
}

export function placesOf({ settings: { workspace, cwd }, gate, env, link }: ActionContext): Places {
  const root = repositoryRoot(cwd);
  const checkedOut = checkedOutIn(root);
  const prefix = checkedOut ? `${path.relative(workspace, root).split(path.sep).join('/')}/` : '/';
  const pathOf = (file: string): string => (file.startsWith(prefix) ? file.slice(prefix.length) : file);
  // The lines are those of the files that ran, which on a pull request are the test merge's.
  const sha = checkedOut ?? env.GITHUB_SHA;
  const { serverUrl, repository } = gate.github.access;
  const linkTo = (file: string, line: number): string =>
    `${serverUrl}/${repository}/blob/${sha}/${pathOf(file).split('/').map(encodeURIComponent).join('/')}#L${line}`;
  return { pathOf, linkTo: sha ? linkTo : undefined, run: link };
}
