export type Callback = (error: unknown, result?: unknown, ...more: unknown[]) => void;

/** Postman's calls take a callback, or else return a promise. */
export function settle(callback: Callback | undefined, outcome: Promise<unknown>): Promise<unknown> | undefined {
  if (typeof callback !== 'function') return outcome;
  outcome.then((result) => callback(null, result), callback);
  return undefined;
}

export const callBack = (callback: Callback | undefined, action: () => unknown): Promise<unknown> | undefined =>
  settle(callback, new Promise((resolve) => resolve(action())));
