import type { DataNode } from '../../data/data-node.js';
import type { References } from '../../contract/references.js';

/** One way to satisfy some JSON Schemas: all that `$ref` and `allOf` bring in, and one branch of each choice. */
export class Schema {
  readonly parts = new Set<DataNode>();
  /** What the discriminators of the chosen branches must say. */
  readonly tags = new Map<string, string>();
  /** Those that describe the whole value. An example elsewhere, as in a base type, may lack members. */
  readonly #whole: DataNode[] = [];

  /** `open` holds the schemas of the values around this one: a choice prefers a branch that is not among them. */
  constructor(
    readonly nodes: DataNode[],
    readonly references: References,
    private readonly open: ReadonlySet<DataNode> = new Set(),
  ) {
    for (const node of nodes) this.#add(node, true);
  }

  get type(): string {
    const stated = this.get('type')?.oneOrMany.find(({ text }) => text !== 'null')?.text;
    if (stated) return stated.toLowerCase();
    if (this.get('properties') ?? this.get('additionalProperties')) return 'object';
    if (this.get('items') ?? this.get('prefixItems')) return 'array';
    if (this.get('minimum') ?? this.get('maximum')) return 'number';
    return this.get('type') ? 'null' : 'string';
  }

  get isBinary(): boolean {
    const isRaw = this.get('contentMediaType') && !this.get('contentEncoding');
    return this.type === 'file' || this.get('format')?.text === 'binary' || Boolean(isRaw);
  }

  get example(): DataNode | undefined {
    const holders = this.type === 'object' ? this.#whole : [...this.parts];
    const examples = holders.flatMap((part) => [part.either('example', 'x-example'), ...part.get('examples').items]);
    return examples.find(({ exists }) => exists);
  }

  get required(): Set<string> {
    return new Set(this.all('required').flatMap(({ items }) => items.map(({ text }) => text)));
  }

  /** Each member's schemas: several parts may describe one member. */
  get properties(): Map<string, DataNode[]> {
    const properties = new Map<string, DataNode[]>();
    for (const member of this.all('properties').flatMap(({ members }) => members)) {
      properties.set(member.key, [...(properties.get(member.key) ?? []), member]);
    }
    return properties;
  }

  /** Whether it describes a value that it is itself a part of. */
  get isCircular(): boolean {
    const last = this.#whole.at(-1);
    return last !== undefined && this.open.has(last);
  }

  get(key: string): DataNode | undefined {
    return this.all(key)[0];
  }

  all(key: string): DataNode[] {
    return Array.from(this.parts, (part) => part.get(key)).filter(({ exists }) => exists);
  }

  /** The schema of a member or an item. */
  inner(nodes: DataNode[] = []): Schema {
    return new Schema(nodes, this.references, new Set([...this.open, ...this.parts]));
  }

  #add(node: DataNode, isWhole: boolean): void {
    if (node.kind !== 'map' || this.parts.has(node)) return;
    this.parts.add(node);
    if (isWhole) this.#whole.push(node);
    if (node.get('$ref').text) this.#add(this.references.target(node.get('$ref')), isWhole);
    const { items } = node.get('allOf');
    const isWrapper = isWhole && !node.has('properties');
    for (const part of items) this.#add(part, isWrapper && items.length === 1);
    for (const key of ['oneOf', 'anyOf']) this.#choose(node, node.get(key).items, isWrapper);
  }

  #choose(node: DataNode, branches: readonly DataNode[], isWhole: boolean): void {
    const resolved = (branch: DataNode): DataNode => this.references.resolve(branch);
    // A subtype that brings in its base type has made the base's choice already.
    const taken = branches.find((branch) => this.parts.has(resolved(branch)));
    const usable = branches.filter((branch) => resolved(branch).get('type').text !== 'null');
    const branch = taken ?? usable.find((candidate) => !this.open.has(resolved(candidate))) ?? branches.at(-1);
    if (!branch) return;
    const discriminator = node.get('discriminator');
    const name = branch.get('$ref').text.split('/').at(-1);
    const mapped = discriminator.get('mapping').members.find(({ text }) => text.split('/').at(-1) === name);
    if (name && discriminator.has('propertyName')) {
      this.tags.set(discriminator.get('propertyName').text, mapped?.key ?? name);
    }
    this.#add(branch, isWhole);
  }
}
