import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { Fault } from '../../source/fault.js';

export type Environment = Record<string, string | undefined>;

const COMMANDS = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser', 'chrome'];

const HOW_TO_GET_ONE =
  'Install Chrome or Chromium ("apt-get install chromium", "brew install --cask google-chrome"), or give its path ' +
  'with CHROME_BIN, --browser or the Action\'s "browser" input.';

/** The browser's program: the one that `setting` names, else `CHROME_BIN`, else one in the usual places. */
export function findBrowser(setting: string | undefined, env: Environment): string {
  const folders = (env.PATH ?? env.Path ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const onPath = (command: string): string[] => folders.map((folder) => path.join(folder, command));

  const named = setting || env.CHROME_BIN;
  const candidates = named
    ? /[\\/]/.test(named)
      ? [path.resolve(named)]
      : onPath(named)
    : [...COMMANDS.flatMap(onPath), ...installFolders(env)];
  const found = candidates.find(isProgram);
  if (found) return found;
  const problem = named
    ? `${setting ? 'The browser setting' : 'CHROME_BIN'} names "${named}", which is not a program`
    : 'This step needs Chrome or Chromium, and none was found';
  throw new Fault(problem, { hint: HOW_TO_GET_ONE });
}

/** The usual install locations on systems where the browser is not on the PATH. */
function installFolders(env: Environment): string[] {
  if (process.platform === 'darwin') {
    return ['', env.HOME ?? ''].flatMap((home) =>
      ['Google Chrome', 'Chromium'].map((name) => `${home}/Applications/${name}.app/Contents/MacOS/${name}`),
    );
  }
  if (process.platform !== 'win32') return [];
  const roots = [env.PROGRAMFILES ?? env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA];
  return roots.flatMap((root) =>
    root ? ['Google/Chrome', 'Chromium'].map((name) => path.join(root, name, 'Application/chrome.exe')) : [],
  );
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
