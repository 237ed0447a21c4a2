import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { comparePictures } from '../../src/snapshot/pixels.js';

test('a picture of another size, or a file that is no picture, never passes', () => {
  const blank = (height: number) => PNG.sync.write(new PNG({ width: 10, height }));
  expect(comparePictures({ png: blank(10), name: 'a.png' }, blank(11), 0.9)?.problem).toBe(
    'is 10x11, and a.png is 10x10',
  );
  expect(() => comparePictures({ png: Buffer.from('text'), name: 'a.png' }, blank(1), 0)).toThrow('not a PNG');
  expect(() => comparePictures({ png: blank(1).subarray(0, 40), name: 'a.png' }, blank(1), 0)).toThrow('damaged');
});
