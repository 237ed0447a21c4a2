import { KB } from '../source/size.js';

const PIECE = 64 * KB;
const ZEROS = Buffer.alloc(PIECE);

/** A copy of a WebAssembly memory, which can be put back byte for byte. A piece of zeros is null. */
export type Image = (Uint8Array<ArrayBuffer> | null)[];

/** Reuses the buffers of `spare`, because a thread is slow to garbage-collect them. */
export function imageOf(memory: WebAssembly.Memory, spare: Image = []): Image {
  return piecesOf(memory).map((piece, index) => {
    if (piece.equals(ZEROS)) return null;
    const copy = spare[index] ?? new Uint8Array(PIECE);
    copy.set(piece);
    return copy;
  });
}

/**
 * Restores the image without writing to unused pages. Returns false if the memory has grown, since it cannot shrink.
 */
export function restore(memory: WebAssembly.Memory, image: Image): boolean {
  const pieces = piecesOf(memory);
  if (pieces.length !== image.length) return false;
  pieces.forEach((piece, index) => {
    const saved = image[index] ?? ZEROS;
    if (!piece.equals(saved)) piece.set(saved);
  });
  return true;
}

/** The buffers that a message can transfer without copying. */
export const buffersOf = (image: Image = []): ArrayBuffer[] => image.flatMap((piece) => piece?.buffer ?? []);

const piecesOf = ({ buffer }: WebAssembly.Memory): Buffer[] =>
  Array.from({ length: buffer.byteLength / PIECE }, (_, index) => Buffer.from(buffer, index * PIECE, PIECE));
