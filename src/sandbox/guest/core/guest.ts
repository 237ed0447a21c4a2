import { HOOKS, type Bridge, type Guest, type ScriptInfo } from '../../calls.js';
import { installCollation } from './collation.js';
import { console } from './console.js';
import { atob, btoa } from './encoding.js';
import { noteThrown, reportThrown } from './failures.js';
import { connect, evaluateScript, mute, placeIn, tell } from './host.js';
import { followVendor, noteUnused } from './idle-checks.js';
import { installJson } from './json.js';
import { loadNamed } from './libraries.js';
import { installLongNumbers, numberSpelled } from './long-number.js';
import { installPromises, runAsync, takeLoosePromises } from './promises.js';
import { crypto, installRandom } from './random.js';
import { discardNextReply, dropTasks, hasTasks, runNextTask, timerGlobals } from './tasks.js';
import { failUnfinishedTests } from './tests.js';

/** A vendor's API. */
export interface Layer {
  /** Defines the globals that last for the flow. */
  install(): void;
  /** Defines the globals of one script. The returned function is called when the script ends, even if it failed. */
  enter(info: ScriptInfo): () => void;
}

const NEVER_SETTLES = 'The script timed out: it waits for a promise that never settles';

const { parse } = JSON;

const HALT = new Error('The script has ended');

let leave: (() => void) | undefined;
let halted = false;

/** What an API's asset provides. */
export function guestFor(layer: Layer): (bridge: Bridge) => Guest {
  return (bridge) => {
    connect(bridge);
    installCollation();
    installJson();
    installLongNumbers();
    installPromises();
    installRandom();
    Object.assign(globalThis, timerGlobals, { console, crypto, atob, btoa });
    Object.defineProperties(globalThis, {
      [HOOKS.async]: { value: runAsync },
      [HOOKS.thrown]: { value: noteThrown },
      [HOOKS.unused]: { value: noteUnused },
      [HOOKS.number]: { value: numberSpelled },
    });
    layer.install();
    return { load: loadNamed, begin: (info) => begin(layer, parse(info) as ScriptInfo), turn };
  };
}

/** Ends the script here. It may catch what is thrown, but nothing that it does afterwards counts. */
export function halt(): never {
  leaveLayer();
  halted = true;
  mute(true);
  throw HALT;
}

function begin(layer: Layer, info: ScriptInfo): void {
  halted = false;
  followVendor(info.followsVendor === true);
  attempt(() => {
    leave = layer.enter(info);
    const main = evaluateScript();
    if (info.phase !== 'library') void runAsync(main as () => Promise<unknown>);
  });
}

function turn(): boolean {
  if (hasTasks() && !halted) {
    attempt(runNextTask);
    return true;
  }
  // A request that was sent before the script ended itself must arrive every time, not only on a fast network.
  if (halted && discardNextReply()) return true;
  dropTasks();
  leaveLayer();
  const { reasons, waiting } = takeLoosePromises();
  for (const stack of waiting) tell('fail', { message: NEVER_SETTLES, at: placeIn(stack) });
  failUnfinishedTests();
  mute(false);
  reasons.filter((reason) => reason !== HALT).forEach(reportThrown);
  return false;
}

function leaveLayer(): void {
  const leaving = leave;
  leave = undefined;
  if (leaving) attempt(leaving);
}

function attempt(action: () => void): void {
  try {
    action();
  } catch (thrown) {
    reportThrown(thrown);
  }
}
