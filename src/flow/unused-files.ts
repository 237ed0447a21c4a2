import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '../source/decode.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { MB } from '../source/size.js';
import type { Workspace } from '../source/workspace.js';

const LARGEST_FILE = MB;
const STEPS = /^steps *:/m;
// The pipelines of several CI systems have `steps` too, and none of these keys.
const STEP_KEY = /^[ \t]*(- +)?(\{ *)?(get|post|put|patch|delete|head|options|method|graphql|use|browser|assert) *:/m;

async function textOf(file: string): Promise<string> {
  try {
    const stats = statSync(file);
    return stats.isFile() && stats.size <= LARGEST_FILE ? (await decodeText(readFileSync(file))).text : '';
  } catch {
    return '';
  }
}

/** A warning for each of these YAML files that looks like a flow, and that the run has not read. */
export async function unusedFlowWarnings(files: string[], workspace: Workspace): Promise<Diagnostic[]> {
  const warnings: Diagnostic[] = [];
  for (const file of files.filter((each) => !workspace.files.has(each))) {
    const text = await textOf(file);
    const offset = text.search(STEPS);
    if (offset < 0 || !STEP_KEY.test(text.slice(offset))) continue;
    const name = workspace.nameOf(file);
    warnings.push({
      file: name,
      line: text.slice(0, offset).split('\n').length,
      column: 1,
      message: `${name} has steps, but nothing runs or uses it`,
      hint: 'To run it, end its name with .flow.yaml.',
      warn: true,
    });
  }
  return warnings;
}
