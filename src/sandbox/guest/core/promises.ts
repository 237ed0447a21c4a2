// QuickJS does not report unhandled rejections, so they are tracked here. Otherwise a failure would be lost.
import { noteThrown } from './failures.js';

const NativePromise = Promise;

const handled = new WeakSet<object>();
const rejected = new Map<Promise<unknown>, unknown>();
const unfinished = new Map<Promise<unknown>, string | undefined>();
let watching = false;

function watch<T>(promise: Promise<T>): Promise<T> {
  watching = true;
  promise.then(
    () => unfinished.delete(promise),
    (reason) => {
      unfinished.delete(promise);
      rejected.set(promise, reason);
    },
  );
  watching = false;
  return promise;
}

/** Runs the body of a script's async function. */
export function runAsync<T>(body: () => Promise<T>): Promise<T> {
  const promise = body();
  unfinished.set(promise, new Error().stack);
  return watch(promise);
}

export function installPromises(): void {
  const WatchedPromise: PromiseConstructor = new Proxy(NativePromise, {
    construct(target, args, newTarget) {
      const promise = Reflect.construct(target, args, newTarget) as Promise<unknown>;
      return newTarget === WatchedPromise ? watch(promise) : promise;
    },
  });
  const reject = NativePromise.reject.bind(WatchedPromise);
  NativePromise.reject = (reason) => reject(noteThrown(reason));
  // Both `await` and `then` read a promise's constructor, and `then` makes its own promise with it.
  void Object.defineProperty(NativePromise.prototype, 'constructor', {
    get(this: object) {
      if (watching) return NativePromise;
      handled.add(this);
      return WatchedPromise;
    },
  });
  globalThis.Promise = WatchedPromise;
}

/** The reasons of unhandled rejections, and the stacks of unawaited async calls that are still pending. */
export function takeLoosePromises(): { reasons: unknown[]; waiting: (string | undefined)[] } {
  const take = <T>(promises: Map<Promise<unknown>, T>): T[] => {
    const loose = [...promises].filter(([promise]) => !handled.has(promise)).map(([, value]) => value);
    promises.clear();
    return loose;
  };
  return { reasons: take(rejected), waiting: take(unfinished) };
}
