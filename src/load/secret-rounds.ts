import type { Secrets } from '../secrets/secrets.js';

const JOURNEYS_IN_A_ROUND = 1000;

/**
 * Keeps memory flat where each journey gets a token of its own. Journeys are counted off in rounds, and a secret is
 * forgotten when a whole round has not met it and every journey that did has ended.
 */
export class SecretRounds {
  #current = { started: 0, running: 0 };
  #previous = { started: 0, running: 0 };
  #roundsToKeep = 0;

  constructor(
    private readonly secrets: Secrets,
    private readonly length = JOURNEYS_IN_A_ROUND,
  ) {
    // What the first journeys find is often shared by all, as an OAuth token is.
    this.keep();
  }

  /** Keeps for good the secrets of the running journeys and of those around them, for what outlives a journey. */
  keep(): void {
    this.#roundsToKeep = 2;
  }

  /** Returns the function to call when the journey has ended and is recorded. */
  startJourney(): () => void {
    if (this.#current.started >= this.length && this.#previous.running === 0) this.#startRound();
    const round = this.#current;
    round.started++;
    round.running++;
    return () => void round.running--;
  }

  #startRound(): void {
    if (this.#roundsToKeep > 0) {
      this.#roundsToKeep--;
      this.secrets.keepAll();
    }
    this.secrets.startRound();
    this.#previous = this.#current;
    this.#current = { started: 0, running: 0 };
  }
}
