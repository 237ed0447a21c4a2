import { PLAIN_TEXT, type Asset, type Bridge, type Calls, type ScriptPosition, type TestInStack } from '../../calls.js';
import { ownJson } from './own-json.js';

// Scripts may replace any global, so keep a reference to the original.
const { parse } = JSON;

type CallResult<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

let bridge: Bridge;
let muted = false;

export function connect(given: Bridge): void {
  bridge = given;
}

/** While muted, nothing that a script does has any effect outside. */
export function mute(value: boolean): void {
  muted = value;
}

export const isMuted = (): boolean => muted;

export function ask<Name extends keyof Calls>(...call: [Name, ...Parameters<Calls[Name]>]): CallResult<Name> {
  const answer = bridge.ask(ownJson(call));
  if (answer[0] === PLAIN_TEXT) return answer.slice(1) as CallResult<Name>;
  const { value, error, hint } = parse(answer) as { value: CallResult<Name>; error?: string; hint?: string };
  if (error !== undefined) throw Object.assign(new Error(error), { hint });
  return value;
}

export function tell<Name extends keyof Calls>(...call: [Name, ...Parameters<Calls[Name]>]): void {
  if (!muted) bridge.tell(ownJson(call));
}

export function tellTest(test: TestInStack): void {
  if (!muted) bridge.tellTest(ownJson(test));
}

export function placeIn(stack: unknown): ScriptPosition | undefined {
  return typeof stack === 'string' ? ((parse(bridge.locate(stack)) as ScriptPosition | null) ?? undefined) : undefined;
}

/** The script's current position. */
export const here = (): ScriptPosition | undefined => placeIn(new Error().stack);

export const evaluateScript = (): unknown => bridge.evaluate();

export const mayHoldLongNumber = (json: string): boolean => bridge.mayHoldLongNumber(json);

export const assetNamed = (name: string): Asset => bridge.asset(name);
