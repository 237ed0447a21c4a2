import type { DataNode } from '../../data/data-node.js';
import { isUnmistakable } from '../../secrets/credential-signs.js';
import { secret, type Code } from '../draft/text.js';
import { constantCase, UniqueNames } from '../names.js';

export interface Credential {
  name: string;
  value: string;
  at: DataNode;
}

/** The credentials taken out of one import's files. One value has one name in all its flows. */
export class Vault {
  readonly #byValue = new Map<string, Credential>();
  readonly #names = new UniqueNames('_');

  /** `taken` are the secrets that the files name themselves. */
  constructor(taken: Iterable<string>) {
    for (const name of taken) this.#names.take(name);
  }

  get credentials(): Credential[] {
    return [...this.#byValue.values()];
  }

  /** A text in parts: its own words, and the credentials that it holds. The longer of two that overlap wins. */
  split(source: string): (string | Credential)[] {
    const held = this.credentials.filter(({ value }) => source.includes(value) && isUnmistakable(value));
    let parts: (string | Credential)[] = [source];
    for (const credential of held.sort((one, other) => other.value.length - one.value.length)) {
      parts = parts.flatMap((part) => {
        if (typeof part !== 'string') return part;
        return part.split(credential.value).flatMap((rest, index) => (index === 0 ? [rest] : [credential, rest]));
      });
    }
    return parts.filter((part) => part !== '');
  }

  hide(prose: string, mask = '***'): string {
    return this.split(prose)
      .map((part) => (typeof part === 'string' ? part : mask))
      .join('');
  }

  /** Takes the value, and gives what reads it. */
  keep(value: string, label: string, at: DataNode): Code {
    const credential = this.#byValue.get(value) ?? { name: this.#names.take(constantCase(label)), value, at };
    this.#byValue.set(value, credential);
    return secret(credential.name);
  }
}
