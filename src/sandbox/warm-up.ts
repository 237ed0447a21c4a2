import type { ScriptApi } from './calls.js';

const SCRIPT_KEY = /\b(?:init|before|after|script)"?:/;
export const CHAI_CALL = /\b(?:assert(?:\.\w+)?|expect|pm\.test)\(/;
const OTHER_CALL = /\b(?:variables\.[gs]et|JSON\.parse|response\.json|api\.[gs]etValue|pm\.\w+\.[gs]et)\(/;
const API = /\bscriptApi"?: *["']?(postman|dynatrace|uptrends|bruno)/;

/**
 * Starts a sandbox where a flow's text plainly holds a script. That takes about as long as reading the flow, so the two
 * may as well overlap. A script that this misses starts its sandbox when its flow does.
 */
export async function warmUpSandbox(text: string): Promise<void> {
  if (!SCRIPT_KEY.test(text)) return;
  const withChai = CHAI_CALL.test(text);
  if (!withChai && !OTHER_CALL.test(text)) return;
  (await import('./thread.js')).prepareThread((API.exec(text)?.[1] ?? 'runscope') as ScriptApi, withChai);
}
