import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { Fault } from '../../source/fault.js';

export type Environment = Record<string, string | undefined>;

const COMMANDS = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser', 'chrome'];
// Edge is built on Chromium, and is the one browser that every Windows has. It is the last choice.
const EDGE_COMMANDS = ['microsoft-edge-stable', 'microsoft-edge', 'msedge'];

const HOW_TO_GET_ONE =
  'Install Chrome, Chromium or Edge ("apt-get install chromium", "brew install --cask google-chrome"), or give its path ' +
  'with CHROME_BIN, --browser or the Action\'s "browser" input.';

/** The browser's program: the one that `setting` names, else `CHROME_BIN`, else one in the usual places. */
export function findBrowser(setting: string | undefined, env: Environment): string {
  const folders = (env.PATH ?? env.Path ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const spellings = (file: string): string[] =>
    process.platform === 'win32' && !/\.exe$/i.test(file) ? [`${file}.exe`, file] : [file];
  const onPath = (command: string): string[] => folders.flatMap((folder) => spellings(path.join(folder, command)));
  const installed = installFolders(env);
  const placesOf = (name: string): string[] =>
    /[\\/]/.test(name)
      ? spellings(path.resolve(name))
      : [...onPath(name), ...installed.filter((file) => isCalled(file, name))];

  const named = setting || env.CHROME_BIN;
  const candidates = named
    ? placesOf(named)
    : [...COMMANDS.flatMap(onPath), ...installed, ...EDGE_COMMANDS.flatMap(onPath)];
  const found = candidates.find(isProgram);
  if (found) return found;
  const problem = named
    ? `${setting ? 'The browser setting' : 'CHROME_BIN'} names "${named}", which is not a program`
    : 'This step needs Chrome or Chromium, and none was found';
  throw new Fault(problem, { hint: HOW_TO_GET_ONE });
}

/** Windows installers do not add a browser to the PATH, so `chrome` and `msedge` also mean the installed programs. */
const isCalled = (file: string, name: string): boolean =>
  path.basename(file, '.exe').toLowerCase() === name.toLowerCase().replace(/\.exe$/, '');

/** The usual install locations on systems where the browser is not on the PATH. */
function installFolders(env: Environment): string[] {
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((name) =>
      ['', env.HOME ?? ''].map((home) => `${home}/Applications/${name}.app/Contents/MacOS/${name}`),
    );
  }
  if (process.platform !== 'win32') return [];
  // Windows ignores the case of a variable's name, but a copy of its environment does not.
  const roots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (root) => Object.entries(env).find(([name, value]) => value && name.toUpperCase() === root)?.[1] ?? [],
  );
  const programs = [
    'Google/Chrome/Application/chrome.exe',
    'Chromium/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  ];
  return programs.flatMap((program) => roots.map((root) => path.join(root, program)));
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
