import type { ScriptPosition } from '../../calls.js';
import { asText } from '../core/console.js';
import { here, tell } from '../core/host.js';

let chosen: { step: string | null; at: ScriptPosition | undefined } | undefined;

/**
 * Only a script's last call counts, and one without a name takes back the earlier ones. People also end a run with `''`
 * and `'null'`, which Postman takes for requests that it cannot find.
 */
export function setNextRequest(name?: unknown): void {
  const step = asText(name);
  chosen = name === undefined ? undefined : { step: step === '' || step === 'null' ? null : step, at: here() };
}

/** Is called when a script ends. */
export function jumpIfChosen(): void {
  const jump = chosen;
  chosen = undefined;
  if (jump) tell('steer', { kind: 'jump', ...jump });
}
