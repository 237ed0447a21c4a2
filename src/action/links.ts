import path from 'node:path';
import type { Links } from '../github/publish/comment.js';
import { repositoryRoot } from '../source/workspace.js';
import { checkedOutIn } from './checkout.js';
import type { ActionContext } from './context.js';

export interface RepositoryLinks extends Links {
  /** Turns a path in the workspace into one in the repository, which may be checked out in a subfolder. */
  pathOf: (file: string) => string;
}

export function linksOf({ settings: { workspace, cwd }, gate, env, link }: ActionContext): RepositoryLinks {
  const root = repositoryRoot(cwd);
  const checkedOut = checkedOutIn(root);
  const prefix = checkedOut ? `${path.relative(workspace, root).split(path.sep).join('/')}/` : '/';
  const pathOf = (file: string): string => (file.startsWith(prefix) ? file.slice(prefix.length) : file);
  // Link to the commit whose files ran, so that line numbers match. On a pull request that is the test merge.
  const sha = checkedOut ?? env.GITHUB_SHA;
  const { serverUrl, repository } = gate.github.access;
  const linkTo = (file: string, line: number): string =>
    `${serverUrl}/${repository}/blob/${sha}/${pathOf(file).split('/').map(encodeURIComponent).join('/')}#L${line}`;
  return { pathOf, linkTo: sha ? linkTo : undefined, run: link };
}
