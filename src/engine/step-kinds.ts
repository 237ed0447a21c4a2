import { scriptsOf } from '../flow/analysis/outline.js';
import { MOCKS } from '../flow/mock/mocks.js';
import { channelOpenedBy } from '../flow/steps/channel.js';
import { takeBodyEvidence } from '../run/body-evidence.js';
import type { Features, StepRunners } from '../run/features.js';
import { runGroup } from '../steps/basic/group.js';
import { runSet } from '../steps/basic/set.js';
import { runUse } from '../steps/basic/use.js';
import { runWait } from '../steps/basic/wait.js';
import { runRequest } from '../steps/request/run.js';
import { wantsSnapshots } from '../snapshot/wanted.js';
import type { Flow } from '../flow/flow.js';
import { cached } from '../source/cached.js';

const runners: StepRunners = {
  request: runRequest,
  wait: runWait,
  set: runSet,
  group: runGroup,
  use: runUse,
  receive: async (...args) => (await import('../steps/channel/receive.js')).runReceive(...args),
  websocket: async (...args) => (await import('../steps/websocket/run.js')).runWebSocket(...args),
  send: async (...args) => (await import('../steps/channel/send.js')).runSend(...args),
  close: async (...args) => (await import('../steps/channel/close.js')).runClose(...args),
  grpc: async (...args) => (await import('../steps/grpc/run.js')).runGrpc(...args),
  browser: async (...args) => (await import('../steps/browser/run.js')).runBrowser(...args),
  ghostInspector: async (...args) => (await import('../steps/ghost-inspector/run.js')).runGhostInspector(...args),
  script: async (...args) => (await import('../steps/script/run.js')).runScript(...args),
};

const scripted = new WeakMap<Flow, boolean>();

/** Connects the runner to `steps/`. A feature's code loads only when a flow uses it. */
export const features: Features = {
  runners,

  setUpFlow(context) {
    if (!context.flow.mocks) return undefined;
    return import('../steps/mock/start.js').then(({ startMocks }) => startMocks(context));
  },

  runInOwnOrder(context, parentId) {
    // A sub-flow's scripts steer only that sub-flow.
    if (!cached(scripted, context.flow, () => scriptsOf(context.flow).length > 0)) return undefined;
    return import('../steps/script/flow.js').then(({ runScriptedSteps }) => runScriptedSteps(context, parentId));
  },

  afterFlow(records, context) {
    if (!context.run.settings.updateSnapshots && !wantsSnapshots(context.flow)) return undefined;
    return import('../snapshot/judge.js').then(({ judgeSnapshots }) => judgeSnapshots(records, context));
  },

  afterAttempt(record, hasFailed, context) {
    record.bodyEvidence = takeBodyEvidence(record, hasFailed, context.run.secrets);
    const channel = record.definition && channelOpenedBy(record.definition);
    if (!channel && !context.variables.has(MOCKS)) return undefined;
    return (async () => {
      if (channel) await (await import('../steps/channel/left-open.js')).watchChannel(channel, record, context);
      if (context.variables.has(MOCKS))
        (await import('../steps/mock/problems.js')).addMockProblems(record, hasFailed, context);
    })();
  },
};
