import { chmodSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { findBrowser } from '../../../src/steps/browser/find.js';
import { project } from '../../support/project.js';

const CHROME = 'files/Google/Chrome/Application/chrome.exe';
const EDGE = 'x86/Microsoft/Edge/Application/msedge.exe';

beforeEach(() => void vi.spyOn(process, 'platform', 'get').mockReturnValue('win32'));
afterEach(() => void vi.restoreAllMocks());

test.each([
  ['chrome', ['bin/chrome.exe', CHROME], 'bin/chrome.exe'],
  ['chrome', [CHROME, EDGE], CHROME],
  ['msedge', [CHROME, EDGE], EDGE],
  [undefined, [CHROME, EDGE], CHROME],
  [undefined, [EDGE], EDGE],
])('on Windows the setting %s, with %j installed, finds %s', (setting, programs, expected) => {
  const root = project(Object.fromEntries(programs.map((program) => [program, ''])));
  const at = (name: string) => path.join(root, name);
  for (const program of programs) chmodSync(at(program), 0o755);
  const env = { Path: at('bin'), ProgramFiles: at('files'), 'PROGRAMFILES(X86)': at('x86') };
  expect(findBrowser(setting, env)).toBe(at(expected));
});
