import { ask } from './host.js';

function getRandomValues<T extends ArrayBufferView>(view: T): T {
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength).set(ask('randomBytes', view.byteLength));
  return view;
}

export function uuid(): string {
  const hex = ask('randomBytes', 32);
  let index = 0;
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot) => {
    const digit = (hex[index++] ?? 0) % 16;
    return (slot === 'x' ? digit : 8 + (digit % 4)).toString(16);
  });
}

export const randomBelow = (bound: number): number => Math.floor(Math.random() * bound);

export function randomText(length: number, alphabet: string): string {
  const characters = [...alphabet];
  return Array.from({ length }, () => characters[randomBelow(characters.length)]).join('');
}

export const crypto = { getRandomValues, randomUUID: uuid };

/** QuickJS seeds from the clock, so flows that start together would draw the same "unique" names. */
export function installRandom(): void {
  const builtIn = Math.random;
  let shift: number | undefined;
  Math.random = () => {
    shift ??= ask('randomBytes', 6).reduce((fraction, byte) => (fraction + byte) / 256, 0);
    return (builtIn() + shift) % 1;
  };
}
