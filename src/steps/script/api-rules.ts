import type { Flow } from '../../flow/flow.js';
import type { ScriptApi } from '../../sandbox/calls.js';

/** Where the tools whose script APIs we offer differ in when their scripts run. */
interface ApiRules {
  /** Whether `before` scripts get the request with its templates already filled in. */
  buildsBeforeScripts: boolean;
  /** Whether `assert` is evaluated before the `after` scripts run. */
  assertsBeforeScripts: boolean;
}

const rules: Record<ScriptApi, ApiRules> = {
  runscope: { buildsBeforeScripts: true, assertsBeforeScripts: false },
  postman: { buildsBeforeScripts: false, assertsBeforeScripts: false },
  bruno: { buildsBeforeScripts: false, assertsBeforeScripts: false },
  dynatrace: { buildsBeforeScripts: false, assertsBeforeScripts: false },
  jetbrains: { buildsBeforeScripts: false, assertsBeforeScripts: false },
  uptrends: { buildsBeforeScripts: false, assertsBeforeScripts: true },
};

export const apiRulesOf = ({ scriptApi = 'runscope' }: Flow): ApiRules => rules[scriptApi];
