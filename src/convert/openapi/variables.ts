import type { DataNode } from '../../data/data-node.js';
import { toJson } from '../../expression/json.js';
import type { Value } from '../../expression/value.js';
import { wordsOf } from '../../secrets/names.js';
import { jsonField } from '../draft/fields.js';
import type { DraftFlow } from '../draft/flow.js';
import { isIdentifier, Variable } from '../draft/text.js';
import { camelCase, UniqueNames } from '../names.js';

const MOST_LISTED = 12;

/** Ids in paths are the flow's variables, so that each is set in one place, or with `--var`. */
export class ParameterVariables {
  readonly #names = new UniqueNames();
  readonly #byExample = new Map<string, string>();
  readonly #byName = new Map<string, string>();
  readonly #madeUp: string[] = [];

  constructor(private readonly flow: DraftFlow) {
    for (const reserved of ['baseUrl', 'vars', 'secrets', 'env', 'mocks']) this.#names.take(reserved);
  }

  /** A made-up value yields to whatever the name already stands for; another example gets a variable of its own. */
  declare(written: string, value: Value, isMadeUp: boolean, at: DataNode): Variable {
    const wanted = isIdentifier(written) ? written : camelCase(wordsOf(written));
    const key = `${wanted} ${toJson(value)}`;
    const known = this.#byExample.get(key) ?? (isMadeUp ? this.#byName.get(wanted) : undefined);
    if (known) return new Variable(known);
    const name = this.#names.take(wanted);
    this.#byExample.set(key, name);
    if (!this.#byName.has(wanted)) this.#byName.set(wanted, name);
    if (isMadeUp) this.#madeUp.push(name);
    this.flow.variables.set(name, { at, value: jsonField(value) });
    return new Variable(name);
  }

  noteMadeUp(): void {
    const first = this.flow.variables.get(this.#madeUp[0] ?? '');
    if (!first) return;
    const more = this.#madeUp.length - MOST_LISTED;
    const names = this.#madeUp.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
    this.flow.note(first.at, `No example is given for ${names}: replace the made-up values with some that exist`);
  }
}
