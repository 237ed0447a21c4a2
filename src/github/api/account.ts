import type { GitHub } from './client.js';
import { isTransient } from './errors.js';

export interface Authored {
  user: { login: string } | null;
  body?: string | null;
}

/** The token's own login. Anybody can write a marker, so only this account's are believed. */
export async function ownLogin(github: GitHub): Promise<string> {
  const orElse = (error: unknown): undefined => {
    if (isTransient(error)) throw error;
  };
  const user = await github.get<{ login?: string }>('/user').catch(orElse);
  if (user?.login) return user.login;
  // An App's token, as the job's is, may not ask the REST API who it is.
  const app = await github.query<{ viewer?: { login: string } }>('{ viewer { login } }').catch(orElse);
  return `${app?.viewer?.login.replace(/\[bot\]$/, '') ?? 'github-actions'}[bot]`;
}

export const writtenBy = <T extends Authored>(login: string, items: T[]): T[] =>
  items.filter(({ user }) => user?.login === login);
