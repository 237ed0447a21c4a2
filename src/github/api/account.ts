import type { GitHub } from './client.js';
import { isTransient } from './errors.js';

/** The login of the token's account. Anybody can put a marker in a comment, so only this account's are trusted. */
export async function ownLogin(github: GitHub): Promise<string> {
  const unlessTransient = (error: unknown): undefined => {
    if (isTransient(error)) throw error;
  };
  const user = await github.user().catch(unlessTransient);
  if (user?.login) return user.login;
  // The job's token belongs to a GitHub App, and the REST API refuses to name an App's account. GraphQL names it.
  const app = await github.query<{ viewer?: { login: string } }>('{ viewer { login } }').catch(unlessTransient);
  return `${app?.viewer?.login.replace(/\[bot\]$/, '') ?? 'github-actions'}[bot]`;
}

export const writtenBy = <T extends { user: { login: string } | null }>(login: string, items: T[]): T[] =>
  items.filter(({ user }) => user?.login === login);
