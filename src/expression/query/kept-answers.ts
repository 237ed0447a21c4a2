import type { Value } from '../value.js';
import type { Document } from './document.js';

/** Answers are dropped when their JSON comes to this many times the document's own length. */
const MOST_KEPT = 1.5;

/** A worker's answers about one document. Copying a large one between threads costs more than finding it did. */
class KeptAnswers {
  readonly #values = new Map<string, Value>();
  #length = 0;

  constructor(private readonly limit: number) {}

  get(question: string): Value | undefined {
    return this.#values.get(question);
  }

  keep(question: string, value: Value, jsonLength: number): void {
    const length = question.length + jsonLength;
    if (length > this.limit) return;
    if (this.#length + length > this.limit) {
      this.#values.clear();
      this.#length = 0;
    }
    this.#values.set(question, value);
    this.#length += length;
  }
}

const byDocument = new WeakMap<Document, KeptAnswers>();

export function keptAnswersOf(document: Document): KeptAnswers {
  const kept = byDocument.get(document) ?? new KeptAnswers(document.text.length * MOST_KEPT);
  byDocument.set(document, kept);
  return kept;
}
