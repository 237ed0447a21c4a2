import { Fault } from '../../source/fault.js';
import type { GitHub } from '../api/client.js';
import { describeError, isDenied, statusOf } from '../api/errors.js';
import type { Gate } from '../gate.js';
import { isOwnName } from '../publish/names.js';
import type { Build, Commit, Source, SourceName } from './build.js';
import { checks } from './sources/checks.js';
import { deployments } from './sources/deployments.js';
import { statuses } from './sources/statuses.js';

const SOURCES: Record<SourceName, Source> = { deployment: deployments, status: statuses, check: checks };

/** Reads what is on a commit, again and again. A source that the token may not read is asked once. */
export class Survey {
  /** The sources that could not be read, and why. */
  readonly unread: string[] = [];
  readonly #open: Set<Source>;
  readonly #denials = new Map<Source, Fault>();

  constructor(
    only: SourceName | undefined,
    private readonly commit: Commit,
    private readonly gate: Pick<Gate, 'name' | 'publishFailures'>,
  ) {
    this.#open = new Set(only ? [SOURCES[only]] : Object.values(SOURCES));
  }

  /** Set where waiting could be in vain: most hosts give their URL only in a deployment. */
  get blindness(): Fault | undefined {
    return this.#open.size === 0 ? [...this.#denials.values()][0] : this.#denials.get(deployments);
  }

  async read(github: GitHub): Promise<Build[]> {
    const builds: Build[] = [];
    for (const source of this.#open) {
      try {
        builds.push(...(await source.read(github, this.commit)));
      } catch (error) {
        if (!isDenied(error)) throw error;
        const { label, permission } = source;
        const message = `The token needs "${permission}" to look for the preview among ${label}`;
        const hint = 'Grant it under "permissions" in the workflow, or name another source in wait-for.';
        this.#open.delete(source);
        this.#denials.set(source, new Fault(`${message}\n${describeError(error)}`, { hint }));
        this.unread.push(`${label}, which take "${permission}": ${describeError(error)}`);
        // A 404 need not be about permissions, so it is told only if no preview is found.
        if (statusOf(error) === 403) this.gate.publishFailures.note(`read ${label}`, permission, error);
      }
    }
    return builds.filter(({ source, name }) => source === 'deployment' || !isOwnName(name, this.gate.name));
  }
}
