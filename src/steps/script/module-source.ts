import path from 'node:path';
import { textOf } from '../../expression/json.js';
import type { FlowContext } from '../../run/context.js';
import { Fault } from '../../source/fault.js';

/** A file that a script requires. It lies in the flow's folder, or in the one that the variable `__collection__` names. */
export async function moduleSource(file: string, { flow, run, variables }: FlowContext): Promise<string> {
  if (!/\.c?js$/.test(file)) throw new Fault(`Cannot require ${file}: only JavaScript files can be required`);
  const root = run.workspace.resolve(textOf(variables.get('__collection__') ?? '.'), flow.file);
  return (await run.workspace.readText(path.join(root, file))).text;
}
