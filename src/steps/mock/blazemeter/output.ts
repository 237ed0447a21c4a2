import type { Part, Template } from '../../../expression/syntax/tree.js';
import { asText, Markup } from './call.js';

/**
 * The pieces that a template puts out. Handlebars only orders their indexes, so each value can still be told from the
 * template's own text, and be escaped for the place where it lands.
 */
export class Output {
  readonly #pieces: unknown[];
  /** A template of tags alone is a whole document, so there is nothing to escape it for. */
  readonly #isWhole: boolean;

  constructor(texts: string[]) {
    this.#pieces = texts.map((text) => new Markup(text));
    this.#isWhole = texts.every((text) => text.trim() === '');
  }

  /** Returns the marker that stands for the value in Handlebars' result. */
  add(value: unknown): string {
    return `${this.#pieces.push(value) - 1}\n`;
  }

  textOf(indexes: string): string {
    return this.#piecesOf(indexes).map(asText).join('');
  }

  /** One of our own templates, in which each value is a literal. */
  templateOf(indexes: string): Template {
    const nowhere = { offset: 0, length: 0, text: '' };
    const parts = this.#piecesOf(indexes).map((piece): Part => {
      const value = asText(piece);
      return this.#isWhole || piece instanceof Markup || value === '' ? value : { kind: 'literal', value, ...nowhere };
    });
    return { kind: 'template', parts, ...nowhere };
  }

  #piecesOf(indexes: string): unknown[] {
    return Array.from(indexes.matchAll(/\d+/g), ([index]) => this.#pieces[Number(index)]);
  }
}
