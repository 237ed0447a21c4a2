import type { Diagnostic } from '../../source/diagnostic.js';
import { describeError, isDenied } from '../api/errors.js';

const list = (items: Iterable<string>): string => [...items].join(', ').replace(/, (?!.*, )/, ' and ');

/** What GitHub would not do. None of it changes the result, and all that a token lacks makes one warning. */
export class PublishFailures {
  readonly #denied = new Map<string, string>();
  readonly #others = new Map<string, string>();

  /** `what` completes "Could not …". Gives undefined where the work failed. */
  async attempt<T>(what: string, permission: string, work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      this.note(what, permission, error);
      return undefined;
    }
  }

  note(what: string, permission: string, error: unknown): void {
    if (isDenied(error)) this.#denied.set(what, permission);
    else this.#others.set(what, describeError(error));
  }

  lacks(permission: string): boolean {
    return [...this.#denied.values()].includes(permission);
  }

  warnings(): Diagnostic[] {
    const permissions = new Set([...this.#denied.values()].map((permission) => `"${permission}"`));
    const denial = {
      message: `The token lacks ${list(permissions)}, so Stepgate could not ${list(this.#denied.keys())}`,
      hint: 'Grant that under "permissions" in the workflow. A pull request from a fork always gets a read-only token.',
    };
    const others = [...this.#others].map(([what, reason]) => ({ message: `Could not ${what}: ${reason}` }));
    return [...(permissions.size > 0 ? [denial] : []), ...others].map((warning) => ({ ...warning, warn: true }));
  }
}
