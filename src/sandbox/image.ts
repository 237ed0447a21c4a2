import { KB } from '../source/size.js';

const PIECE = 64 * KB;
const ZEROS = Buffer.alloc(PIECE);

/** A copy of a WebAssembly memory, which can be put back byte for byte. A piece of zeros is null. */
export type Image = (Uint8Array<ArrayBuffer> | null)[];

/** Writes over `spare`, since a thread collects such garbage late. */
export function imageOf(memory: WebAssembly.Memory, spare: Image = []): Image {
  return piecesOf(memory).map((piece, index) => {
    if (piece.equals(ZEROS)) return null;
    const copy = spare[index] ?? new Uint8Array(PIECE);
    copy.set(piece);
    return copy;
  });
}

/** Untouched pages stay untouched. False where the memory has grown, since it cannot shrink. */
export function restore(memory: WebAssembly.Memory, image: Image): boolean {
  const pieces = piecesOf(memory);
  if (pieces.length !== image.length) return false;
  pieces.forEach((piece, index) => {
    const saved = image[index] ?? ZEROS;
    if (!piece.equals(saved)) piece.set(saved);
  });
  return true;
}

/** What a message can hand over without copying. */
export const buffersOf = (image: Image = []): ArrayBuffer[] => image.flatMap((piece) => piece?.buffer ?? []);

const piecesOf = ({ buffer }: WebAssembly.Memory): Buffer[] =>
  Array.from({ length: buffer.byteLength / PIECE }, (_, index) => Buffer.from(buffer, index * PIECE, PIECE));
