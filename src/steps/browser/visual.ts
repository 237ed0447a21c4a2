import type { Page } from 'puppeteer-core';
import type { BrowserAction } from '../../flow/steps/browser-actions.js';
import { scopeOf } from '../../run/scope.js';
import { judgePicture } from '../../snapshot/picture.js';
import { comparePictures } from '../../snapshot/pixels.js';
import { locate } from '../../source/source-file.js';
import type { ActionTimeout } from './action-timeout.js';
import type { Visit } from './actions.js';
import { targetOf } from './element.js';
import { screenshot } from './screenshot.js';

type ScreenshotAction = Extract<BrowserAction, { kind: 'screenshot' }>;

/** Takes a screenshot that has `mask` or `snapshot`. For a snapshot, it waits until two pictures in a row agree. */
export async function takeMaskedPicture(
  name: string,
  action: ScreenshotAction,
  timeout: ActionTimeout,
  { tab: { page }, record, context }: Visit,
): Promise<void> {
  const { fullPage = false, threshold = 0, mask = [], at } = action;
  const masks = await Promise.all(mask.map((selector) => targetOf(selector, {}, scopeOf(context))));
  const matched = new Set<number>();

  async function take(): Promise<Buffer> {
    const restorers: (() => Promise<void>)[] = [];
    try {
      if (action.snapshot) restorers.push(await holdStill(page));
      for (const [index, { selector }] of masks.entries()) {
        for (const element of await page.$$(selector)) {
          matched.add(index);
          const undo = await element.evaluateHandle(greyOut);
          restorers.push(() => undo.evaluate((run) => run()));
        }
      }
      return Buffer.from(await screenshot(page, fullPage, (text) => context.run.secrets.holds(text)), 'base64');
    } finally {
      for (const restore of restorers.reverse()) await restore().catch(() => undefined);
    }
  }

  let png = await take();
  if (action.snapshot) {
    await timeout.until(async () => {
      const previous = { png, name: 'The screenshot' };
      png = await take();
      return comparePictures(previous, png, threshold) && 'the page keeps changing. Put what moves under "mask"';
    });
  }
  for (const [index, selector] of mask.entries()) {
    if (matched.has(index)) continue;
    const message = `The mask ${selector.at.text} matches nothing`;
    record.assertions.push({ text: 'mask', ...locate(selector.at), passed: false, warn: true, message });
  }
  if (action.snapshot) judgePicture({ name, png, threshold, at }, record, context);
  else (record.screenshots ??= []).push({ name, png: png.toString('base64') });
}

/** Waits for the fonts, ends the animations and hides the caret. It returns a function that undoes what it can. */
async function holdStill(page: Page): Promise<() => Promise<void>> {
  const undo = await page.evaluateHandle(async () => {
    await document.fonts.ready;
    const animations = document.getAnimations();
    const endless = animations.filter(({ effect }) => effect?.getComputedTiming().endTime === Infinity);
    for (const animation of animations) {
      if (endless.includes(animation)) animation.cancel();
      else if (animation.playbackRate !== 0) animation.finish();
    }
    // A page's content security policy can forbid a style element, and does not apply to a constructed sheet.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('* { caret-color: transparent !important }');
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
      for (const animation of endless) animation.play();
    };
  });
  return () => undo.evaluate((run) => run());
}

/** Runs in the page. It draws the element as a plain grey box, and returns a function that undoes that. */
function greyOut(element: Element): () => void {
  const { style } = element as HTMLElement;
  const before = style.cssText;
  const grey = { transition: 'none', background: '#000', filter: 'contrast(0)', 'clip-path': 'inset(0)' };
  for (const [property, value] of Object.entries(grey)) style.setProperty(property, value, 'important');
  return () => {
    style.cssText = before;
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  };
}
