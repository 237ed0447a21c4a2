import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { now } from '../../source/clock.js';

interface ProcessEntry {
  pid: number;
  parent: number;
  group: number;
  /** In clock ticks since the machine started. With the id, it names one process for good. */
  startedAt: number;
  isZombie: boolean;
}

// A runner kills Stepgate ten seconds after it cancels a job, and cleanup steps and the stop command need their share.
const GRACE_MS = 3000;
const POLL_MS = 25;

/** A command's process and all that it started. The command must lead a process group of its own. */
export class ProcessTree {
  /** Start times by process id. A process stays a member when its parent dies. */
  readonly #members = new Map<number, number>();
  readonly #startedAt: number | undefined;
  #hasGroup = true;

  /** `mark` is a `NAME=value` that only this command's environment has. It finds a daemon that has left the group. */
  constructor(
    private readonly pid: number,
    private readonly mark: string,
  ) {
    this.#startedAt = process.platform === 'linux' ? entryOf(pid)?.startedAt : undefined;
  }

  /** Call this when the command exits. The id of an empty group may be given to a stranger's process. */
  noteExit(): void {
    this.#hasGroup = process.platform !== 'win32' && send(-this.pid, 0);
  }

  /** Asks every process to end, and kills those that are left after the grace period. */
  async end(): Promise<void> {
    for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
      const deadline = now() + GRACE_MS;
      this.signal(signal);
      while (this.#targets().length > 0 && now() < deadline) {
        await sleep(POLL_MS);
        if (signal === 'SIGKILL') this.signal(signal);
      }
    }
  }

  signal(signal: NodeJS.Signals): void {
    for (const target of this.#targets()) {
      if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(this.pid), '/T', '/F']);
      else send(target, signal);
    }
  }

  /** The ids to signal. Without Linux's /proc, that is the process group as a whole. */
  #targets(): number[] {
    const since = this.#startedAt;
    if (since === undefined) {
      const id = process.platform === 'win32' ? this.pid : -this.pid;
      return this.#hasGroup && send(id, 0) ? [id] : [];
    }
    const younger = readdirSync('/proc')
      .flatMap((name) => (/^\d+$/.test(name) && entryOf(Number(name))) || [])
      .filter(({ startedAt, isZombie }) => startedAt >= since && !isZombie);
    const tree = new Set(younger.filter((entry) => this.#isMember(entry)));
    for (const { pid, startedAt } of tree) {
      this.#members.set(pid, startedAt);
      for (const entry of younger) if (entry.parent === pid) tree.add(entry);
    }
    return [...tree].map(({ pid }) => pid);
  }

  #isMember({ pid, group, startedAt }: ProcessEntry): boolean {
    if ((this.#hasGroup && group === this.pid) || this.#members.get(pid) === startedAt) return true;
    return readProcessFile(pid, 'environ').includes(this.mark);
  }
}

function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** The text is empty if the process has ended, or is another user's. */
function readProcessFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}

function entryOf(pid: number): ProcessEntry | undefined {
  const stat = readProcessFile(pid, 'stat');
  if (!stat) return undefined;
  // The program's name comes first, in brackets, and may itself hold spaces and brackets.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const [state, parent, group] = fields;
  return { pid, parent: Number(parent), group: Number(group), startedAt: Number(fields[19]), isZombie: state === 'Z' };
}
