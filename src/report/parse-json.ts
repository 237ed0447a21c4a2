import { Ajv } from 'ajv';
import type { RunResult } from '../run/result.js';
import { Fault, messageOf } from '../source/fault.js';
import { reportSchema } from './json-schema.js';

const timestamp = (text: string): boolean => /^\d{4}-\d\d-\d\dT/.test(text) && !Number.isNaN(Date.parse(text));
const validate = new Ajv({ formats: { timestamp }, meta: false, validateSchema: false }).compile<RunResult>(
  reportSchema,
);

/** A verdict that its own details deny. */
function contradictionIn({ status, flows, shard, load }: RunResult): string | undefined {
  const fails = (list: { status: string }[]): boolean => list.some((one) => one.status === 'failed');
  const odd = flows.find((flow) => (flow.status === 'failed') !== fails(flow.steps));
  if (odd) return `the status of the flow "${odd.name}" disagrees with its steps`;
  if (shard && shard.index > shard.total) return `there is no shard ${shard.index} of ${shard.total}`;
  const ran = load !== undefined || flows.some((flow) => flow.status !== 'skipped');
  if (status === 'passed' ? fails(flows) || !ran : status === 'skipped' && ran) {
    return `its status "${status}" disagrees with its flows`;
  }
  return undefined;
}

/** Reads a JSON report back. It may have been cut short, edited, or written by something else. */
export function parseReport(json: string, name: string): RunResult {
  const refuse = (reason: string): Fault => new Fault(`${name} is not a Stepgate JSON report: ${reason}`);
  let report: unknown;
  try {
    report = JSON.parse(json);
  } catch (error) {
    throw refuse(json.trim() ? messageOf(error) : 'it is empty');
  }
  const { version } = (report ?? {}) as { version?: unknown };
  if (typeof version === 'number' && version > 1) {
    const hint = 'Use the same release of Stepgate for the shards and the merge.';
    throw new Fault(`${name} is a report of version ${version}, and this Stepgate reads version 1`, { hint });
  }
  if (!validate(report)) {
    const [problem] = validate.errors ?? [];
    throw refuse(`${problem?.instancePath.slice(1) || 'it'} ${problem?.message}`);
  }
  const contradiction = contradictionIn(report);
  if (contradiction) throw refuse(contradiction);
  return { ...report, history: undefined };
}
