import { expect, test } from 'vitest';
import { runPipeline, type Reporter } from '../../src/engine/pipeline.js';
import { unrunResult } from '../../src/engine/run.js';
import { fromFlows, type Task } from '../../src/engine/tasks.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

/** Runs one flow within the tasks a, b and c, and lists what happened. `b` changes the middle task. */
async function trace(b: Partial<Task> = {}, flow = 'steps:\n  - get: /\n') {
  const calls: string[] = [];
  const note = (call: string) => () => void calls.push(call);
  const api = await serve(() => (calls.push('request'), {}));
  const task = (name: string): Task => ({ setUp: note(`+${name}`), tearDown: note(`-${name}`) });
  const reporter: Reporter = {
    onBegin: note('begin'),
    onResult: ({ status }) => void calls.push(status),
    onEnd: note('end'),
    close: async () => note('close')(),
  };
  await runPipeline({
    settings: { cwd: project({ 'a.flow.yaml': flow }), baseUrl: api.url, env: {} },
    source: fromFlows({ tasks: [task('a'), { ...task('b'), ...b }, task('c')] }),
    reporters: [reporter],
  }).catch(({ message }) => calls.push(message));
  return calls.join(' ');
}

const broken = () => Promise.reject(new Error('broken'));

test('tasks are torn down in reverse order, before the result is reported', async () => {
  expect(await trace()).toBe('begin +a +b +c request -c -b -a passed end close');
});

test('a set-up that gives a result ends the run with it', async () => {
  const setUp = async () => ({ result: unrunResult('skipped', 'No preview', {}) });
  expect(await trace({ setUp })).toBe('begin +a -b -a skipped end close');
});

test('after an error, all that began is still torn down', async () => {
  expect(await trace({ setUp: broken })).toBe('begin +a -b -a close broken');
  expect(await trace({ tearDown: broken })).toBe('begin +a +b +c request -c -a close broken');
});

test('an invalid flow starts only the tasks that ask for it', async () => {
  expect(await trace({ evenIfInvalid: true }, 'steps: 1\n')).toBe('begin +b -b error end close');
});
