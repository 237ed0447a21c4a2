import type { Frame, Page } from 'puppeteer-core';

/** A PNG in Base64, in which each text that `isSecret` picks is drawn as dots. */
export async function screenshot(page: Page, fullPage: boolean, isSecret: (text: string) => boolean): Promise<string> {
  // A frame that has no document yet shows nothing, and would never answer.
  const frames = page.frames().filter((frame) => frame.url() !== '');
  const restorers = await Promise.all(frames.map((frame) => maskSecrets(frame, isSecret)));
  try {
    return await page.screenshot({ encoding: 'base64', fullPage });
  } finally {
    for (const restore of restorers) await restore();
  }
}

/** The page's texts are checked here rather than in the page, so that no secret is sent to a page that lacks it. */
async function maskSecrets(frame: Frame, isSecret: (text: string) => boolean): Promise<() => Promise<void>> {
  const shown = await frame.evaluateHandle(shownTexts);
  const texts = await shown.evaluate((all) => all.map(({ text }) => text));
  const secret = texts.flatMap((text, index) => (isSecret(text) ? [index] : []));
  const restore = await shown.evaluateHandle(mask, secret);
  return () => restore.evaluate((undo) => undo()).catch(() => undefined);
}

interface Shown {
  element: HTMLElement;
  text: string;
  /** The browser draws such a text itself, and never as dots, so the whole element is greyed out. */
  isDrawnByBrowser?: boolean;
}

/** Runs in the page. An element with only inline children is read as one text, since a secret may span them. */
function shownTexts(): Shown[] {
  const shown: Shown[] = [];
  const roots: ParentNode[] = [document];
  for (const root of roots) {
    for (const element of root.querySelectorAll<HTMLElement>('*:not(script, style)')) {
      if (element.shadowRoot) roots.push(element.shadowRoot);
      const isLine = [...element.children].every((child) => getComputedStyle(child).display === 'inline');
      const nodes = [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])];
      const own = nodes.filter((node) => isLine || node.nodeType === Node.TEXT_NODE).map((node) => node.textContent);
      const text = element.matches('input, textarea') ? (element as HTMLInputElement).value : own.join('');
      if (text.trim()) shown.push({ element, text });
      const options = element instanceof HTMLSelectElement ? [...element.options].map(({ label }) => label) : [];
      for (const drawn of [...options, element.getAttribute('placeholder'), element.getAttribute('alt')])
        if (drawn) shown.push({ element, text: drawn, isDrawnByBrowser: true });
    }
  }
  return shown;
}

/** Runs in the page, and returns a function that undoes the masking. */
function mask(shown: Shown[], indexes: number[]): () => void {
  const masked = indexes.flatMap((index) => shown[index]?.element ?? []);
  const styles = masked.map(({ style }) => style.cssText);
  for (const { style } of masked) style.setProperty('-webkit-text-security', 'disc', 'important');
  for (const index of indexes)
    if (shown[index]?.isDrawnByBrowser) shown[index].element.style.setProperty('filter', 'contrast(0)', 'important');
  return () => {
    masked.forEach((element, index) => {
      element.style.cssText = styles[index] ?? '';
      if (element.getAttribute('style') === '') element.removeAttribute('style');
    });
  };
}
