export interface Closable {
  close(): unknown;
}

/** Things that are opened on first use, and closed together: a browser, a sandbox, a mock's server. */
export class Resources {
  readonly #opened = new Map<unknown, Promise<Closable>>();

  get isEmpty(): boolean {
    return this.#opened.size === 0;
  }

  get<T extends Closable>(key: unknown, open: () => T | Promise<T>): Promise<T> {
    let resource = this.#opened.get(key);
    if (!resource) this.#opened.set(key, (resource = Promise.resolve().then(open)));
    return resource as Promise<T>;
  }

  /** Closes in reverse order. A failure to open has already been reported, and a failure to close changes no verdict. */
  async close(): Promise<void> {
    const resources = [...this.#opened.values()].reverse();
    this.#opened.clear();
    for (const resource of resources) await resource.then((opened) => opened.close()).catch(() => undefined);
  }
}
