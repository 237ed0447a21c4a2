import type { DataNode } from '../../data/data-node.js';
import type { DraftFlow } from '../draft/flow.js';
import type { DraftStep } from '../draft/step.js';

const CHECKING = /assert|expect|valid|verif|constraint|condition/i;

/** The members that say something and are not among `known`, which is names with spaces between them. */
function leftoversOf(node: DataNode, known: string): DataNode[] {
  const names = new Set(known.toLowerCase().split(/\s+/));
  return node.members.filter(
    (member) => member.filled && member.flag !== false && !names.has(member.key.toLowerCase()),
  );
}

/** Tells of each member that was not read. One that sounds like a check fails the step. */
export function noteLeftovers(step: DraftStep, node: DataNode, known: string): void {
  for (const member of leftoversOf(node, known)) {
    if (CHECKING.test(member.key)) step.lose(member, `"${member.key}" has no counterpart`);
    else step.note(member, `"${member.key}" is left out`);
  }
}

/** One note for a monitor's schedule, locations, alerts and the like. */
export function noteSettings(flow: DraftFlow, monitor: DataNode, known: string): void {
  const settings = leftoversOf(monitor, known);
  const names = settings.map(({ key }) => key).join(', ');
  if (settings[0]) flow.note(settings[0], `The monitor's own settings are left out: ${names}`);
}
