import type { Fault } from '../../source/fault.js';

export interface BodyListener {
  data(chunk: Buffer): void;
  /** With a fault if the body broke off. */
  end(fault?: Fault): void;
}

/** A body that is handed on as it arrives. What comes before anyone listens is kept for them. */
export class LiveBody implements BodyListener {
  #listener: BodyListener | undefined;
  #early: ((listener: BodyListener) => void)[] = [];

  listen(listener: BodyListener): void {
    this.#listener = listener;
    for (const tell of this.#early.splice(0)) tell(listener);
  }

  data(chunk: Buffer): void {
    if (this.#listener) this.#listener.data(chunk);
    else this.#early.push((listener) => listener.data(chunk));
  }

  end(fault?: Fault): void {
    if (this.#listener) this.#listener.end(fault);
    else this.#early.push((listener) => listener.end(fault));
  }
}
