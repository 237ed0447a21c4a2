import type { KeyInput, Page } from 'puppeteer-core';
import { Fault, messageOf } from '../../source/fault.js';

/** Presses a key such as `Enter`, or a chord such as `Control+a`. */
export async function pressKeys({ keyboard }: Page, chord: string): Promise<void> {
  const held: KeyInput[] = [];
  try {
    for (const key of chord.split(/\+(?=.)/) as KeyInput[]) {
      await keyboard.down(key);
      held.unshift(key);
    }
  } catch (error) {
    if (!messageOf(error).startsWith('Unknown key')) throw error;
    throw new Fault(messageOf(error), { hint: 'Keys have names such as Enter, Tab, Escape, ArrowDown and Control+a.' });
  } finally {
    for (const key of held) await keyboard.up(key);
  }
}
