import { locate } from '../../source/source-file.js';
import type { Assertion } from '../assertion.js';
import { columnsOf } from '../data.js';
import { withDefaults, type Defaults } from '../defaults.js';
import type { Flow } from '../flow.js';
import { MOCKS } from '../mock/mocks.js';
import type { RequestSettings } from '../request/settings.js';
import { SERVICES } from '../services.js';
import type { Reader } from '../shapes/shape.js';
import type { Checks } from '../steps/checks.js';
import { READS_NOTHING, type Readable } from '../steps/kind.js';
import { READS_IN_LONE_ASSERT } from '../steps/set.js';
import { allSteps, traitsOf, type Step, type StepOf } from '../steps/step.js';
import { READS_MESSAGE, type Stream } from '../steps/stream.js';
import { BASE_URL, LOCATION } from '../variables.js';
import { warnOfAlwaysTrue } from './always-true.js';
import { channelsWithin, checkChannelNames } from './channel-names.js';
import { checkMockAddresses, checkRouteNames } from './mock-names.js';
import { flowsWithin, hasScripts, namesSetBy, stepsOf, withItsDefaults } from './outline.js';
import { checkReferences, type KnownVariables } from './references.js';
import { checkServices } from './services.js';

/** Finds, before any request is sent, each name that cannot be known where it is read. `given` are the run's variables. */
export function checkNames(flow: Flow, given: string[], reader: Reader): void {
  const columns = new Set(flow.data?.flatMap(columnsOf));
  const provided = flow.services.byName.size > 0 ? [SERVICES] : [];
  if (!namesSetWithin(flow).has(LOCATION)) provided.push(LOCATION);
  new NameCheck(flow, reader).flow(flow, new Set([...given, ...columns, ...provided]));
  checkServices(flow, given, reader);
}

class NameCheck {
  /** The variables that are set by the time the walk gets here. */
  #known = new Set<string>();
  /** The flow being walked, and what its steps set anywhere. */
  #current: { flow: Flow; settable: Set<string> };
  /** The mocks of this flow and of the flows that call it. */
  #mocks = new Set<string>();
  readonly #channels: Set<string>;
  readonly #scripted: boolean;
  /** Keeps sub-flows that call each other twice from being walked an exponential number of times. */
  readonly #walked = new Set<string>();

  constructor(
    root: Flow,
    private readonly reader: Reader,
  ) {
    this.#channels = channelsWithin(root);
    this.#scripted = hasScripts(root);
    this.#current = { flow: root, settable: new Set() };
  }

  flow(flow: Flow, inherited: Set<string>): void {
    const outer = [this.#known, this.#current, this.#mocks] as const;
    this.#known = new Set([BASE_URL, ...inherited]);
    this.#current = { flow, settable: namesSetWithin(flow) };
    const { mocks = [] } = flow;
    this.#mocks = new Set([...this.#mocks, ...mocks.map(({ name }) => name.text)]);
    if (mocks.length > 0) this.#known.add(MOCKS);
    const namesake = mocks.length > 0 && flow.variables.find(({ name }) => name === MOCKS);
    if (namesake)
      this.reader.report(namesake.at, `The variable "${MOCKS}" would hide the addresses of the flow's mocks`);
    for (const { name, value, from } of flow.variables) {
      // A shared definition may read what only some flows have. It fails the first step that uses it.
      if (from === 'flow') this.#check(value);
      this.#known.add(name);
    }
    for (const { value } of mocks) this.#check([value.host, value.port, value.publicUrl]);
    this.#steps([...flow.steps, ...flow.cleanup], flow.defaults);
    // A request may come at any time, so routes see whatever the flow ever sets.
    for (const { value } of mocks) checkRouteNames(value.routes ?? [], this.#knownVariables(), this.reader);
    [this.#known, this.#current, this.#mocks] = outer;
  }

  #steps(steps: Step[], defaults: Defaults): void {
    for (const step of steps) {
      this.#check(step.forEach);
      // A later round sees what an earlier one set.
      if (step.forEach || step.while || step.retry)
        this.#learn(allSteps([step]).flatMap(namesSetBy), step.kind === 'group');
      const item = step.forEach ? (step.as ?? 'item') : undefined;
      const isNewItem = item !== undefined && !this.#known.has(item);
      if (isNewItem) this.#known.add(item);
      this.#check([step.while, step.if]);
      this.#step(step, defaults);
      const retry = step.retry ?? (traitsOf(step).isRetried ? defaults.retry : undefined);
      this.#check(retry?.stopIf, this.#readsOf(step));
      if (isNewItem) this.#known.delete(item);
    }
  }

  #step(step: Step, defaults: Defaults): void {
    if (step.kind === 'group') return this.#steps(step.steps, withDefaults(defaults, step.defaults ?? {}));
    const handled = { retry: 0, name: 0, if: 0, while: 0, forEach: 0, extract: 0, assert: 0, set: 0, when: 0, do: 0 };
    const merged = withItsDefaults(step, defaults) as Step & RequestSettings;
    const { auth, headers = [] } = merged;
    const inheritedAuth = auth === defaults.auth ? auth : undefined;
    const inheritedHeaders = headers.filter((header) => defaults.headers?.includes(header));
    const ownHeaders = headers.filter((header) => !inheritedHeaders.includes(header));
    this.#check({ ...merged, ...handled, stream: 0, auth: inheritedAuth ? undefined : auth, headers: ownHeaders });
    // A login step often inherits the very token that it is meant to fetch.
    if (inheritedAuth) this.#checkInherited(inheritedAuth, step, 'auth: none');
    for (const header of inheritedHeaders)
      this.#checkInherited(header, step, `headers: { ${header.name.at.text}: null }`);
    if (step.kind === 'use') this.#subFlow(step);
    checkChannelNames(step, this.#channels, this.#mocks, this.reader);
    for (const { condition, parts } of (step as { stream?: Stream }).stream?.until ?? [])
      this.#check(parts ?? condition, READS_MESSAGE);
    for (const action of (step.kind === 'browser' && step.do) || []) {
      this.#check(action);
      if ('as' in action) this.#known.add(action.as);
    }
    if (step.kind === 'receive') this.#assertions(step.when ?? [], step);

    const { extract = [], assert = [] } = step as Checks;
    for (const { name, value } of (step.kind === 'set' && step.set) || extract) {
      this.#check(value, this.#readsOf(step));
      this.#known.add(name.text);
    }
    this.#assertions(assert, step);
    warnOfAlwaysTrue({ extract, assert }, this.#readsOf(step).names, this.reader);
  }

  #checkInherited(part: unknown, step: Step, wayOut: string): void {
    const which = `"${step.name?.at.text ?? step.label}" (line ${locate(step.at).line})`;
    const tooEarlyHint = `The step ${which} gets this from "defaults". To send it without, give that step "${wayOut}".`;
    checkReferences(part, READS_NOTHING, { ...this.#knownVariables(), tooEarlyHint }, this.reader);
    checkMockAddresses(part, this.#mocks, this.reader);
  }

  #assertions(assertions: Assertion[], step: Step): void {
    for (const { condition, parts, message } of assertions)
      this.#check([parts ?? condition, message], this.#readsOf(step));
  }

  #subFlow(step: StepOf<'use'>): void {
    const subFlow = this.#current.flow.subFlows.get(step.path);
    if (!subFlow) return;
    const inherited = new Set([...this.#known, ...(step.with ?? []).map(({ name }) => name.text)]);
    const visit = JSON.stringify([step.path, [...inherited], [...this.#mocks]]);
    if (!this.#walked.has(visit)) this.flow(subFlow, inherited);
    this.#walked.add(visit);
    this.#learn(namesSetWithin(subFlow), true);
  }

  #learn(names: Iterable<string>, applies: boolean): void {
    if (applies) for (const name of names) this.#known.add(name);
  }

  /** A `receive` step reads a request from a mock, and a message from a channel. */
  #readsOf(step: Step): Readable {
    if (step.kind === 'set' && !step.set) return READS_IN_LONE_ASSERT;
    return step.kind === 'receive' && this.#channels.has(step.receive.text) ? READS_MESSAGE : traitsOf(step).reads;
  }

  #check(part: unknown, readable = READS_NOTHING): void {
    checkReferences(part, readable, this.#knownVariables(), this.reader);
    checkMockAddresses(part, this.#mocks, this.reader);
  }

  #knownVariables(): KnownVariables {
    const { flow, settable } = this.#current;
    return {
      known: this.#known,
      settable,
      mayBeSet: () => this.#scripted,
      // An imported flow keeps its variables' names, since its scripts read them.
      allowsNamesakes: flow.scriptApi !== undefined,
      hintFor: ({ kind, name }) =>
        kind === 'name' ? `If it is text, write it in quotes: "${name}".` : definitionHint(flow, name),
    };
  }
}

function namesSetWithin(flow: Flow): Set<string> {
  return new Set(flowsWithin(flow).flatMap(stepsOf).flatMap(namesSetBy));
}

function definitionHint({ variables }: Flow, name: string): string {
  const later = variables.find((definition) => definition.name === name);
  if (later) return `It is defined only later, on line ${locate(later.at).line}. Variables are evaluated in order.`;
  return `Define it under "variables", extract it in an earlier step, or pass --var ${name}=VALUE.`;
}
