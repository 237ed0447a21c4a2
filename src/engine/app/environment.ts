import type { Environment } from '../../http/proxy.js';

const RUNNER_PREFIX = /^(INPUT|ACTIONS)_/i;
const TOKEN_NAME = /^(GITHUB|GH)_(ENTERPRISE_)?TOKEN$/i;
// Whoever writes to these files sets the environment, the path and the outputs of the job's later steps.
const COMMAND_FILE = /^GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY|ARTIFACTS\w*)$/i;

/** The GitHub tokens in an environment. */
export function tokensIn(env: Environment): string[] {
  return Object.entries(env).flatMap(([name, value]) =>
    TOKEN_NAME.test(name.replace(/^INPUT_GITHUB-/i, 'GITHUB_')) && value?.trim() ? [value.trim()] : [],
  );
}

/** What the app gets: the environment without the runner's credentials, under whatever name, and its command files. */
export function appEnvironment(env: Environment): Environment {
  // A placeholder such as "none" is no token, and would match unrelated values.
  const tokens = tokensIn(env).filter((token) => token.length >= 8);
  const kept = Object.entries(env).filter(
    ([name, value = '']) =>
      ![RUNNER_PREFIX, TOKEN_NAME, COMMAND_FILE].some((pattern) => pattern.test(name)) &&
      !tokens.some((token) => value.includes(token)),
  );
  // Python holds back what it prints to a pipe, so its lines would come long after the step that caused them.
  return { PYTHONUNBUFFERED: '1', ...Object.fromEntries(kept) };
}
