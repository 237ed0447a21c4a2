import { createHash } from 'node:crypto';
import { flowTitle } from '../../report/names.js';
import { flowKey, type FlowResult } from '../../run/result.js';
import { fitLine } from './text.js';

const LONGEST_NAME = 255;

export const checkRunName = (gate: string): string => `${gate} report`;

/** Whether a status or check run of this name is the gate's own. */
export const isOwnName = (name: string, gate: string): boolean =>
  name.toLowerCase() === gate.toLowerCase() || name === checkRunName(gate) || name.startsWith(`${gate} / `);

/** A context for each flow. No two are the same in any case of letters, or a pass could hide a failure. */
export function flowContexts(flows: FlowResult[], gate: string): Map<FlowResult, string> {
  const namings: ((flow: FlowResult) => string)[] = [
    (flow) => flowTitle(flow),
    (flow) => `${flow.name} (${flowKey(flow)})`,
    (flow) => `${createHash('sha256').update(flowKey(flow)).digest('hex').slice(0, 8)} ${flowTitle(flow)}`,
  ];
  const contexts = new Map<FlowResult, string>();
  let clashing = flows;
  for (const naming of namings) {
    for (const flow of clashing) contexts.set(flow, fitLine(`${gate} / ${naming(flow)}`, LONGEST_NAME));
    const uses = new Map<string | undefined, number>();
    for (const context of contexts.values())
      uses.set(context.toLowerCase(), (uses.get(context.toLowerCase()) ?? 0) + 1);
    clashing = flows.filter((flow) => uses.get(contexts.get(flow)?.toLowerCase()) !== 1);
  }
  return contexts;
}
