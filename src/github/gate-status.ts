import type { GitHub } from './api/client.js';
import { postStatus, statusHistory, type StatusPlace, type CommitStatus } from './publish/status.js';
import type { PublishFailures } from './publish/failures.js';

/** A final status that has yet to reach GitHub. */
export type UnpostedStatus = StatusPlace & CommitStatus;

const PERMISSION = 'statuses: write';
const PENDING: CommitStatus = { state: 'pending', description: 'The checks are under way' };
export const UNFINISHED: CommitStatus = { state: 'error', description: 'The job ended before the checks did' };
// How long the final status waits for a `pending` that is still being sent, which would otherwise overwrite it.
const PENDING_GRACE_MS = 2000;
// A cancelled job has only seconds left, so it posts its status without an answer from GitHub after this long.
const HISTORY_TIMEOUT_MS = 1500;

/** The commit status that is the gate. It ends once, with the first verdict that it is given. */
export class GateStatus {
  #opening?: Promise<{ id: number } | undefined>;
  #closing?: Promise<boolean>;
  readonly #createdAt = Date.now();
  readonly #givenUp = new AbortController();

  /** `onUnposted` is told which status would have to be posted if this process died now. */
  constructor(
    private readonly github: GitHub,
    readonly place: StatusPlace,
    private readonly publishFailures: PublishFailures,
    private readonly onUnposted?: (status: UnpostedStatus | undefined) => void,
  ) {}

  async open(): Promise<void> {
    if (this.#closing) return;
    this.onUnposted?.({ ...this.place, ...UNFINISHED });
    // Only the final status is worth a warning.
    const github = this.github.within({ signal: this.#givenUp.signal });
    await (this.#opening = postStatus(github, this.place, PENDING).catch(() => undefined));
  }

  /**
   * Posts the final status, and tells whether GitHub has one. Later calls only wait for the first. With
   * `unlessOvertaken`, a status that another run has set since this one began is left as it is.
   */
  close(verdict: CommitStatus, { unlessOvertaken = false } = {}): Promise<boolean> {
    return (this.#closing ??= this.#close(verdict, unlessOvertaken));
  }

  async #isOvertaken(pending: { id: number } | undefined): Promise<boolean> {
    const github = this.github.within({ signal: AbortSignal.timeout(HISTORY_TIMEOUT_MS) });
    const [newest] = await statusHistory(github, this.place).catch(() => []);
    if (!newest) return false;
    if (pending) return newest.id > pending.id;
    return newest.state !== 'pending' && Date.parse(newest.created_at) > this.#createdAt;
  }

  async #close(verdict: CommitStatus, unlessOvertaken: boolean): Promise<boolean> {
    this.onUnposted?.({ ...this.place, ...verdict });
    const timer = setTimeout(() => this.#givenUp.abort(), PENDING_GRACE_MS);
    const pending = await this.#opening;
    clearTimeout(timer);
    if (unlessOvertaken && (await this.#isOvertaken(pending))) {
      this.onUnposted?.(undefined);
      return true;
    }
    const post = (): Promise<object> => postStatus(this.github, this.place, verdict);
    const posted = (await this.publishFailures.attempt('set the commit status', PERMISSION, post)) !== undefined;
    if (posted || this.publishFailures.lacks(PERMISSION)) this.onUnposted?.(undefined);
    return posted;
  }
}
