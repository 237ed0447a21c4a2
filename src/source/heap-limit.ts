import type { Diagnostic } from './diagnostic.js';
import { Fault } from './fault.js';
import { formatSize, MB } from './size.js';

const HEAP_PER_MULTIPLE = 512 * MB;
const MORE_HEAP = 'give Node a larger heap, as with NODE_OPTIONS=--max-old-space-size=8192';

let multiple: number | undefined;

/** A limit on what is held in memory. `base` fits a heap of 256 MB, and a heap of gigabytes allows a multiple of it. */
export class HeapLimit {
  constructor(
    private readonly base: number,
    private readonly unit: string,
    /** What the user can do, as the start of a sentence. */
    private readonly advice: string,
  ) {}

  get value(): number {
    // Few runs come near a limit, and the others need not load this module.
    multiple ??= Math.floor(
      process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit / HEAP_PER_MULTIPLE,
    );
    return this.base * Math.max(1, multiple);
  }

  allows(amount: number): boolean {
    return amount <= this.base || amount <= this.value;
  }

  fault(subject: string, place: Omit<Diagnostic, 'message'> = {}): Fault {
    const limit = this.unit === 'bytes' ? formatSize(this.value) : `${this.value.toLocaleString('en-US')} ${this.unit}`;
    return new Fault(`${subject} is over the limit of ${limit}`, {
      ...place,
      hint: `${this.advice}, or ${MORE_HEAP}.`,
    });
  }

  check(amount: number, subject: string): void {
    if (!this.allows(amount)) throw this.fault(subject);
  }
}
