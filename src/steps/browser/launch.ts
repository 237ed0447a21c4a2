import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import puppeteer, { type Browser } from 'puppeteer-core';
import { Fault, messageOf } from '../../source/fault.js';
import type { Environment } from './find.js';
import { ActionTimeout } from './action-timeout.js';

const START_LIMIT_MS = 60_000;
const CLOSE_LIMIT_MS = 10_000;
/** Chromium makes a socket 46 bytes below its temporary folder, and does not start if that path is over 103. */
const LONGEST_TMPDIR = 57;

// The browser runs the pages' code, so it inherits what it needs of the environment, and no credentials.
const INHERITED =
  /^(PATH|HOME|USER|LOGNAME|TMPDIR|TE?MP|TZ|LANG|LANGUAGE|LC_\w+|XDG_\w+|LD_LIBRARY_PATH|FONTCONFIG_\w+|SSL_CERT_\w+|(HTTPS?|ALL|NO)_PROXY|SYSTEM\w+|WINDIR|USERPROFILE|(LOCAL)?APPDATA|PROGRAM.+)$/i;

/** Puppeteer adds further flags, such as --disable-background-networking. */
const FLAGS = [
  '--no-startup-window',
  '--disable-gpu',
  '--disable-quic',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-features=AutofillServerCommunication,NetworkTimeServiceQuerying,SpareRendererForSitePerProcess',
  // Each window would draw parts of an address bar that nobody sees, in a process of its own.
  '--disable-features=PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  '--no-pings',
  // No switch turns off these two calls to Google, so they get an address that leads nowhere.
  '--component-updater=url-source=data:,',
  '--gaia-config-contents={"urls":{"list_accounts_url":{"url":"data:,"}}}',
  // Chromium's sandbox refuses to start as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

// Spell checking would download a dictionary.
const PREFERENCES = { browser: { enable_spellchecking: false }, spellcheck: { dictionaries: [], dictionary: '' } };

export interface Launched {
  browser: Browser;
  /** Ends the browser, by force if need be, and removes its profile. */
  close(): Promise<void>;
}

export async function launchBrowser(executablePath: string, env: Environment): Promise<Launched> {
  const profile = mkdtempSync(path.join(tmpdir(), 'stepgate-browser-'));
  mkdirSync(path.join(profile, 'Default'));
  writeFileSync(path.join(profile, 'Default/Preferences'), JSON.stringify(PREFERENCES));
  const kill = new AbortController();
  const discard = (): void => {
    process.off('exit', discard);
    kill.abort();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('exit', discard);

  const inherited = Object.entries(env).filter(([name]) => INHERITED.test(name));
  // A browser that is ended by force leaves its temporary files behind, so they go where we remove them.
  if (Buffer.byteLength(profile) <= LONGEST_TMPDIR) inherited.push(['TMPDIR', profile]);
  const start = (): Promise<Browser> =>
    puppeteer.launch({
      executablePath,
      args: [...FLAGS],
      userDataDir: profile,
      env: { ...Object.fromEntries(inherited), CHROME_CONFIG_HOME: profile },
      waitForInitialPage: false,
      // No port is opened, and the browser ends with the pipe even when we are killed.
      pipe: true,
      signal: kill.signal,
      // Each action has a time limit of its own.
      protocolTimeout: 0,
      // An interrupted run still has cleanup steps to do, and closes the browser itself.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  try {
    const browser = await new ActionTimeout(START_LIMIT_MS).bound(start, 'it does not respond');
    return {
      browser,
      close: () => new ActionTimeout(CLOSE_LIMIT_MS).bound(() => browser.close()).then(discard, discard),
    };
  } catch (error) {
    discard();
    const hint = 'Run it with --headless to see why. Unless the user is root, the system must allow its sandbox.';
    throw new Fault(`The browser ${executablePath} did not start: ${messageOf(error).split('\n')[0]}`, { hint });
  }
}
