import { randomUUID } from 'node:crypto';
import { allSteps, type Step } from '../../flow/steps/step.js';
import type { Steering } from '../../sandbox/calls.js';
import { Fault } from '../../source/fault.js';
import { didYouMean } from '../../source/suggest.js';
import type { Bypass, StepOrder } from '../../run/features.js';
import { writtenName } from '../../run/step-record.js';

const JUMP_LIMIT = 1000;

/** The jumps and skips that scripts ask for. A jump back ends the present pass through the steps, and starts a new one. */
export class Jumps implements StepOrder {
  readonly #steps: Step[];
  readonly #skipped = new Set<Step>();
  readonly #ids: string[];
  #requestsToSkip = 0;
  #jumpsBack = 0;
  #position = -1;
  #jump: { to: number; way: 'ahead' | 'back' | 'again' } | undefined;

  constructor(steps: Step[]) {
    this.#steps = allSteps(steps);
    this.#ids = this.#steps.map(() => randomUUID());
  }

  /** The running step's id, by which a script can jump to it, and its path: the groups around it, and then the step. */
  current(): { id: string | undefined; path: Step[] } {
    const path = this.#steps
      .slice(0, this.#position + 1)
      .filter(
        (step, index) =>
          index === this.#position || (step.kind === 'group' && index + allSteps([step]).length > this.#position),
      );
    return { id: this.#ids[this.#position], path };
  }

  steer(steering: Exclude<Steering, { kind: 'skipThis' }>): void {
    if (steering.kind === 'skipNext') this.#requestsToSkip = steering.count;
    else if (steering.kind === 'jump') this.#jumpTo(steering.step, steering.takesFirst);
    else for (const number of steering.numbers) this.#skipped.add(this.#request(number));
  }

  bypassOf(step: Step): Bypass | undefined {
    const next = this.#position + 1;
    const position = this.#steps[next] === step ? next : this.#steps.indexOf(step);
    this.#position = position;
    const jump = this.#jump;
    if (jump && (jump.way === 'back' || position + allSteps([step]).length <= jump.to)) {
      if (jump.way !== 'ahead') return 'leftOut';
      return { skipReason: jump.to === Infinity ? 'a script ended the flow' : 'a script jumped past it' };
    }
    if (jump && position >= jump.to) this.#jump = undefined;
    const isNext = step.kind === 'request' && this.#requestsToSkip > 0;
    if (isNext) this.#requestsToSkip--;
    return isNext || this.#skipped.has(step) ? { skipReason: 'a script skipped it' } : undefined;
  }

  /** Whether the steps need another pass. */
  turnBack(): boolean {
    if (this.#jump?.way !== 'back') return false;
    this.#jump.way = 'again';
    this.#jumpsBack++;
    return true;
  }

  #jumpTo(name: string | null, takesFirst = false): void {
    const to = name === null ? Infinity : this.#positionOf(name, takesFirst);
    const way = to > this.#position ? 'ahead' : 'back';
    if (way === 'back' && this.#jumpsBack === JUMP_LIMIT) {
      throw new Fault(`setNextRequest has jumped back as often as the limit of ${JUMP_LIMIT} allows`);
    }
    this.#jump = { to, way };
  }

  #positionOf(name: string, takesFirst: boolean): number {
    if (this.#ids.includes(name)) return this.#ids.indexOf(name);
    const isNamed = (step: Step): boolean => step.kind !== 'group' && writtenName(step) === name;
    const position = takesFirst ? this.#steps.findIndex(isNamed) : this.#steps.findLastIndex(isNamed);
    if (position >= 0) return position;
    const names = this.#steps.filter(({ kind }) => kind !== 'group').map(writtenName);
    const hint = didYouMean(name, names) ?? 'To end the flow, pass null.';
    throw new Fault(`setNextRequest: this flow has no step named "${name}"`, { hint });
  }

  #request(number: number): Step {
    const requests = this.#steps.filter(({ kind }) => kind === 'request');
    const request = requests[number - 1];
    if (!request) throw new Fault(`There is no request ${number} to skip: the flow has ${requests.length}`);
    return request;
  }
}
