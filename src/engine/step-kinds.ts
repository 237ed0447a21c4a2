import { scriptsOf } from '../flow/analysis/outline.js';
import { MOCKS } from '../flow/mock/mocks.js';
import { channelOpenedBy } from '../flow/steps/channel.js';
import { takeBodyEvidence } from '../run/body-evidence.js';
import type { Features, StepRunner, StepRunners } from '../run/features.js';
import { runGroup } from '../steps/basic/group.js';
import { runSet } from '../steps/basic/set.js';
import { runUse } from '../steps/basic/use.js';
import { runWait } from '../steps/basic/wait.js';
import { runRequest } from '../steps/request/run.js';
import { judgeAnswers } from '../run/answers.js';
import { wantsSnapshots } from '../snapshot/wanted.js';
import type { Step } from '../flow/steps/step.js';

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

/** Whatever its kind, a step fails when the wrong server has answered it. */
function withAnswersJudged(table: StepRunners): StepRunners {
  const entries = Object.entries(table as Record<string, StepRunner<Step['kind']>>).map(([kind, runner]) => {
    const judged: StepRunner<Step['kind']> = async (step, record, context) => {
      const end = await runner(step, record, context);
      await judgeAnswers(step, record, context);
      return end ?? {};
    };
    return [kind, judged];
  });
  return Object.fromEntries(entries) as StepRunners;
}

/** Connects the runner to `steps/`. A feature's code loads only when a flow uses it. */
export const features: Features = {
  runners: withAnswersJudged(runners),

  async setUpFlow(context) {
    if (context.flow.mocks) await (await import('../steps/mock/start.js')).startMocks(context);
  },

  runInOwnOrder(context, parentId) {
    // A sub-flow's scripts steer only that sub-flow.
    if (scriptsOf(context.flow).length === 0) return undefined;
    return import('../steps/script/flow.js').then(({ runScriptedSteps }) => runScriptedSteps(context, parentId));
  },

  async afterFlow(records, context) {
    if (!context.run.settings.updateSnapshots && !wantsSnapshots(context.flow)) return;
    await (await import('../snapshot/judge.js')).judgeSnapshots(records, context);
  },

  async afterAttempt(record, hasFailed, context) {
    record.bodyEvidence = takeBodyEvidence(record, hasFailed, context.run.secrets);
    const channel = record.definition && channelOpenedBy(record.definition);
    if (channel) await (await import('../steps/channel/left-open.js')).watchChannel(channel, record, context);
    if (!context.variables.has(MOCKS)) return;
    (await import('../steps/mock/problems.js')).addMockProblems(record, hasFailed, context);
  },
};
