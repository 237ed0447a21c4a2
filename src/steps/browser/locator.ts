import type { ElementHandle, Page } from 'puppeteer-core';
import { Fault } from '../../source/fault.js';
import { beginFilling, chooseOption, isChecked, shortfall, visibleText, type Need } from './in-page.js';
import type { ActionTimeout } from './action-timeout.js';

export interface ElementQuery {
  selector: string;
  /** The selector without escapes, in which a secret can still be recognised. */
  label: string;
  /** Text that the element must hold. */
  contains?: string;
  /** The selector of the iframe that it is in. */
  frame?: string;
}

type Test = (element: ElementHandle) => Promise<string | undefined>;

const NO_MATCH = 'matches nothing';

/** Waits for the first element that matches a selector and is ready for the action. */
export class Locator {
  constructor(
    private readonly page: Page,
    private readonly target: ElementQuery,
    private readonly timeout: ActionTimeout,
  ) {}

  async click(): Promise<void> {
    await (await this.#find('clickable')).click();
  }

  async hover(): Promise<void> {
    await (await this.#find('visible')).hover();
  }

  async focus(): Promise<void> {
    await (await this.#find('enabled')).focus();
  }

  async setChecked(wanted: boolean): Promise<void> {
    const element = await this.#find('clickable');
    if ((await element.evaluate(isChecked)) === wanted) return;
    await element.click();
    // If the click navigates away, the element no longer exists.
    const isAsWanted = async (): Promise<boolean> => (await element.evaluate(isChecked).catch(() => wanted)) === wanted;
    await this.timeout.until(async () => ((await isAsWanted()) ? undefined : this.#say('does not change on a click')));
  }

  /** `onPassword` is called, before anything is typed, where the field is one for a password. */
  async fill(value: string, onPassword: () => void): Promise<void> {
    const field = await this.#find('editable');
    if (await field.evaluate((element) => element.matches('[type=password]'))) onPassword();
    const next = await field.evaluate(beginFilling, value);
    if (next === 'refused') throw new Fault(`The field ${this.#say(`does not take the text "${value}"`)}`);
    // Insert the text at once, so that a line break in it does not press Enter.
    if (next === 'type') await (value ? this.page.keyboard.sendCharacter(value) : this.page.keyboard.press('Delete'));
  }

  async select(value: string): Promise<void> {
    await this.#find('enabled', (element) => element.evaluate(chooseOption, value));
  }

  async text(): Promise<string> {
    let text = '';
    await this.#find('visible', async (element) => void (text = await element.evaluate(visibleText)));
    return text;
  }

  async attribute(name: string): Promise<string> {
    let value: string | null = null;
    await this.#find('present', async (element) => {
      value = await element.evaluate((each, wanted) => each.getAttribute(wanted), name);
      return value === null ? `has no attribute "${name}"` : undefined;
    });
    return value ?? '';
  }

  async waitUntilVisible(): Promise<void> {
    await this.#find('visible');
  }

  async waitUntilHidden(): Promise<void> {
    await this.timeout.until(async () => {
      const found = await this.#look('visible');
      if (found === undefined) return 'the page keeps changing';
      return typeof found === 'string' ? undefined : this.#say('is still visible');
    });
  }

  async #find(need: Need, test?: Test): Promise<ElementHandle> {
    let found: ElementHandle | string | undefined;
    await this.timeout.until(async () => {
      found = await this.#look(need, test);
      return typeof found === 'object' ? undefined : this.#say(found ?? NO_MATCH);
    });
    return found as ElementHandle;
  }

  /** Returns the element, or the reason why there is none. Returns undefined if the page changed during the search. */
  async #look(need: Need, test?: Test): Promise<ElementHandle | string | undefined> {
    const { page, target } = this;
    const { contains } = target;
    let sought = `The frame of "${target.label}"`;
    try {
      const frame = target.frame === undefined ? page : await (await page.$(target.frame))?.contentFrame();
      sought = `"${target.label}"`;
      if (!frame) return `${NO_MATCH}, as its frame is not there`;
      let firstProblem: string | undefined;
      let otherText: string | undefined;
      for (const element of await frame.$$(target.selector)) {
        const text = contains === undefined ? '' : await element.evaluate(visibleText);
        if (!text.includes(contains ?? '')) {
          otherText ??= `reads "${text}", without "${contains}"`;
          continue;
        }
        const problem = (await element.evaluate(shortfall, need)) ?? (await test?.(element));
        if (problem === undefined) return element;
        firstProblem ??= problem;
      }
      return firstProblem ?? otherText ?? NO_MATCH;
    } catch (error) {
      if (/not a valid|SyntaxError/.test(String(error))) throw new Fault(`${sought} is not a valid selector`);
      if (page.isClosed() || !page.browser().connected) throw error;
      return undefined;
    }
  }

  #say(problem: string): string {
    return `"${this.target.label}" ${problem}`;
  }
}
