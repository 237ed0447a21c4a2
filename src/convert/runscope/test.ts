import type { DataNode } from '../../data/data-node.js';
import { DraftFlow, type DraftEnvironment } from '../draft/flow.js';
import { applyEnvironments, type EnvironmentChoice } from './environment.js';
import { noteUnknownFields, TEST_FIELDS } from './fields.js';
import { readSteps } from './steps.js';

/** One test as a flow, in its default environment unless another is chosen. */
export function readTest(
  test: DataNode,
  name: string,
  choice?: EnvironmentChoice,
): { flow: DraftFlow; environments: DraftEnvironment[] } {
  const flow = new DraftFlow(test, name);
  flow.description = test.get('description').text;
  flow.steps = readSteps(test.get('steps'), flow);
  const environments = applyEnvironments(test, flow, choice);
  if (flow.scripts.length > 0) flow.keys.scriptApi = 'runscope';
  const schedules = test.get('schedules');
  const intervals = schedules.items.map((schedule) => schedule.get('interval').text).join(', ');
  if (schedules.filled) flow.note(schedules, `Schedules (${intervals}) belong in a workflow's "on: schedule"`);
  noteUnknownFields(flow, test, TEST_FIELDS);
  return { flow, environments };
}
