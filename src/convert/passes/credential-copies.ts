import type { DataNode } from '../../data/data-node.js';
import { credentialsIn } from '../../secrets/places.js';
import type { DraftEnvironment, DraftFlow } from '../draft/flow.js';
import { code, secret, Text, type Piece } from '../draft/text.js';
import { fieldsOfFlow, partsOf } from '../draft/walk.js';
import type { Vault } from './vault.js';

/** Finds known credentials wherever else they stand, as in an expected value or a description. */
export function removeCredentialCopies(flows: DraftFlow[], environments: DraftEnvironment[], vault: Vault): void {
  for (const flow of flows) {
    const targets = flow.allSteps.map(({ request }) => [request?.url, request?.body.body]);
    replaceCopies(targets, vault, true);
    replaceCopies(fieldsOfFlow(flow), vault);
    hideInProse(flow, vault);
    warnOfScripts(flow, [flow.init, flow.defaults.before, flow.defaults.after], vault);
    for (const step of flow.allSteps)
      warnOfScripts(step, [step.before, step.after, step.defaults.before, step.defaults.after], vault);
  }
  for (const { variables } of environments) for (const { value } of variables.values()) replaceCopies(value, vault);
}

/** In an `encoded` place the copy stands as it is sent, and must not be escaped again. */
function replaceCopies(fields: unknown, vault: Vault, encoded = false): void {
  const replaced = (literal: string): Piece[] =>
    vault.split(literal).map((part) => {
      if (typeof part === 'string') return part;
      return encoded && /[^\w.-]/.test(part.value) ? code`raw(${secret(part.name)})` : secret(part.name);
    });
  for (const template of partsOf(fields, Text))
    template.replace(template.pieces.flatMap((piece) => (typeof piece === 'string' ? replaced(piece) : piece)));
}

function hideInProse(flow: DraftFlow, vault: Vault): void {
  flow.description &&= vault.hide(flow.description);
  for (const step of flow.allSteps) {
    step.remarks.forEach((remark, index) => {
      if (typeof remark === 'string') step.remarks[index] = vault.hide(remark);
    });
    step.name &&= vault.hide(step.name);
    step.description &&= vault.hide(step.description);
  }
}

function warnOfScripts(
  owner: { at: DataNode; note(at: DataNode, message: string): void },
  scripts: unknown[],
  vault: Vault,
): void {
  const holdsCredential = (script: unknown): boolean =>
    typeof script === 'string' && (vault.hide(script) !== script || credentialsIn(script).length > 0);
  if (scripts.flat().some(holdsCredential))
    owner.note(owner.at, 'A script seems to hold a credential, and is kept as it is: have it read a variable instead');
}
