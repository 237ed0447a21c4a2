import { textOf } from '../../expression/json.js';
import type { RequestSettings } from '../../flow/request/settings.js';
import type { Script } from '../../flow/script.js';
import { BASE_URL } from '../../flow/variables.js';
import type { ScriptHost, ScriptInfo } from '../../sandbox/calls.js';
import { Fault } from '../../source/fault.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { scopeOf } from '../../run/scope.js';
import { cookieCalls } from './cookie-calls.js';
import { Jumps } from './jumps.js';
import { isSpelledIn } from './placeholders.js';
import { scopesOf } from './scopes.js';
import { variableCalls } from './variable-calls.js';

/** What a step shows of its request and response. */
export interface Exchange extends Partial<
  Pick<ScriptHost, 'request' | 'changeRequest' | 'response' | 'responseBody' | 'changeResponse' | 'asSent'>
> {
  url?(): Promise<string | undefined>;
  /** Of a request that is still to be built: whether it holds `{{placeholder}}`, and that one's value. */
  holds?(placeholder: string): boolean;
  fill?(placeholder: string): Promise<string | undefined>;
}

/** Where some scripts run. */
export interface ScriptContext {
  phase: ScriptInfo['phase'];
  record: StepRecord;
  context: FlowContext;
  exchange?: Exchange;
  /** The settings of the request step that the scripts belong to. */
  settings?: RequestSettings & { description?: string };
}

export function hostFor(scripts: Script[], where: ScriptContext, skipThis: () => void): ScriptHost {
  const { record, context, exchange = {}, settings = context.defaults } = where;
  const { flow, variables, order } = context;
  const isWritten = (name: string): boolean =>
    isSpelledIn([...scripts, ...flow.libraries], name) ||
    Boolean(exchange.holds?.(name)) ||
    scopesOf(context).placeholdersRead.has(name);
  return {
    ...variableCalls(context, isWritten),
    ...cookieCalls(context, async () => exchange.url?.()),
    request: () => exchange.request?.(),
    changeRequest: (request) => exchange.changeRequest?.(request),
    response: () => exchange.response?.(),
    responseBody: () => exchange.responseBody?.(),
    changeResponse: (change) => exchange.changeResponse?.(change),
    asSent: async (text) => exchange.asSent?.(text),
    async placeholder(name) {
      const value = name === BASE_URL ? scopeOf(context).baseUrl() : variables.get(name);
      return value === undefined ? exchange.fill?.(name) : textOf(value);
    },
    isWritten,
    secret(name) {
      const value = scopeOf(context).secret(name);
      if (value !== undefined) return value;
      throw new Fault(`The secret ${name} is not set`, {
        hint: `Pass --secret ${name}=VALUE, or the Action's "secrets" input.`,
      });
    },
    moduleSource: async (file) => (await import('./module-source.js')).moduleSource(file, context),
    metric: (name) => metricsOf(context).get(name),
    setMetric({ name, value }) {
      metricsOf(context).set(name, value);
      Object.defineProperty((record.metrics ??= {}), name, { value, enumerable: true, configurable: true });
    },
    steer(steering) {
      if (steering.kind === 'skipThis') skipThis();
      else if (order instanceof Jumps) order.steer(steering);
      else throw new Fault('A script in "cleanup" cannot choose which steps run');
    },
    send: async (request, signal) =>
      (await import('./side-request.js')).sendAside(request, settings, record, context, signal),
  };
}

const allMetrics = new WeakMap<object, Map<string, number>>();

/** A later step can read what an earlier one set. */
function metricsOf({ variables }: FlowContext): Map<string, number> {
  const metrics = allMetrics.get(variables) ?? new Map<string, number>();
  allMetrics.set(variables, metrics);
  return metrics;
}
