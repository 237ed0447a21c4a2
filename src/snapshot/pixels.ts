import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { Fault } from '../source/fault.js';

/** A picture takes four bytes a pixel in memory, and a comparison holds three pictures. */
const PIXEL_LIMIT = 40_000_000;
const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');

export interface PictureDifference {
  /** How the actual picture differs, in words that follow its name. */
  problem: string;
  /** A PNG with the differing pixels in red. */
  draw(): Buffer;
}

/** Undefined if the pictures have one size, and at most the share `threshold` of their pixels differ. */
export function comparePictures(
  expected: { png: Buffer; name: string },
  actual: Buffer,
  threshold: number,
): PictureDifference | undefined {
  if (expected.png.equals(actual)) return undefined;
  const before = decode(expected.png, expected.name);
  const after = decode(actual, 'The screenshot');
  const width = Math.max(before.width, after.width);
  const height = Math.max(before.height, after.height);
  checkSize(width, height, 'The difference');
  const marked = new PNG({ width, height });
  const differing = pixelmatch(padded(before, marked), padded(after, marked), marked.data, width, height);
  const draw = (): Buffer => PNG.sync.write(marked);
  if (before.width !== after.width || before.height !== after.height)
    return { problem: `is ${sizeOf(after)}, and ${expected.name} is ${sizeOf(before)}`, draw };
  const share = differing / (width * height);
  if (share <= threshold) return undefined;
  const pixels = `${differing} of ${width * height} pixels (${percent(share)})`;
  return { problem: `differs from ${expected.name} in ${pixels}, and the threshold is ${percent(threshold)}`, draw };
}

/** Throws for a picture that could be stored and never compared. */
export function checkPicture(png: Buffer, name: string): void {
  if (png.length < 24 || !png.subarray(0, 8).equals(SIGNATURE)) {
    const isPointer = png.toString('utf8', 0, 40).includes('git-lfs');
    throw new Fault(`${name} is not a PNG picture`, {
      hint: isPointer ? 'It is a Git LFS pointer. Check out with "lfs: true".' : 'Delete it, and record it again.',
    });
  }
  checkSize(png.readUInt32BE(16), png.readUInt32BE(20), name);
}

function checkSize(width: number, height: number, name: string): void {
  if (width * height > PIXEL_LIMIT)
    throw new Fault(`${name} is ${width}x${height}, which is over the limit of ${PIXEL_LIMIT / 1e6} million pixels`);
}

function decode(png: Buffer, name: string): PNG {
  checkPicture(png, name);
  try {
    return PNG.sync.read(png);
  } catch {
    throw new Fault(`${name} is a damaged PNG picture`, { hint: 'Delete it, and record it again.' });
  }
}

/** The picture's pixels on a canvas of this size. The rest is magenta, so that it shows as a difference. */
function padded(picture: PNG, { width, height }: PNG): Buffer {
  if (picture.width === width && picture.height === height) return picture.data;
  const canvas = new PNG({ width, height });
  canvas.data.fill(Buffer.from([255, 0, 255, 255]));
  PNG.bitblt(picture, canvas, 0, 0, picture.width, picture.height, 0, 0);
  return canvas.data;
}

const sizeOf = ({ width, height }: PNG): string => `${width}x${height}`;
const percent = (share: number): string => `${Number((share * 100).toPrecision(2))}%`;
