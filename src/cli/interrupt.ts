import { EXIT } from './exit-code.js';
import { now } from '../source/clock.js';

// npm and npx pass on a Ctrl-C that the terminal has already sent to us.
const ECHO_MS = 500;

/** Aborts on the first Ctrl-C, termination or hang-up, so that cleanup can run. A second one ends the process. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  const interrupt = (): void => {
    if (firstAt !== undefined) {
      if (now() - firstAt > ECHO_MS) process.exit(EXIT.interrupted);
      return;
    }
    firstAt = now();
    // A run with nothing to clean up is over before this shows.
    const notice = '\nRunning cleanup. Interrupt again to stop at once.\n';
    setTimeout(() => process.stderr.write(notice), ECHO_MS).unref();
    controller.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  // A closing terminal may hang up more than once, and nobody is there who could mean to cut cleanup short.
  process.on('SIGHUP', () => controller.abort());
  return controller.signal;
}
