import type { Build } from './preview/build.js';

/** What a run is about, as far as what started it tells. */
export interface Trigger {
  /** The commit whose preview is tested, and that gets the status. */
  sha?: string;
  pullRequest?: number;
  /** The commit that the pull request is to be merged into, where the event says. */
  base?: string;
  /** The commit is not merged yet, so production says nothing about it. */
  proposed?: boolean;
  /** Whether the commit comes from a fork, where the event says. */
  fork?: boolean;
  /** The build that the event tells of. */
  build?: Build;
  /** Why the checks cannot run. */
  failure?: string;
  /** Why the event is none of the gate's business. */
  unrelated?: string;
  /** When a `baseUrl` in the files is what to test: always, or if the chosen environment has one. */
  filesUrl?: 'always' | 'environment';
  /** It watches whatever is live, which need not be this commit. */
  monitoring?: boolean;
}
