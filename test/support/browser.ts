import { afterAll } from 'vitest';
import { findBrowser } from '../../src/steps/browser/find.js';
import { launchBrowser as launch, type Launched } from '../../src/steps/browser/launch.js';

function find() {
  try {
    return findBrowser(undefined, process.env);
  } catch (error) {
    if (process.env.CI || process.env.CHROME_BIN) throw error;
    process.stderr.write('\nSKIPPING the tests that need a browser: install Chromium, or set CHROME_BIN\n\n');
  }
}

/** The installed Chromium or Chrome; `CHROME_BIN` names another. Use it with `describe.skipIf(!browserPath)`. */
export const browserPath = find();

let launched: Promise<Launched> | undefined;
afterAll(async () => (await launched)?.close());

/** One browser for the test file, started on first use and closed when the file ends. */
export const launchBrowser = async () => (await (launched ??= launch(browserPath, process.env))).browser;
