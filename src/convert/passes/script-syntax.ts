import { Script } from 'node:vm';
import type { DraftFlow } from '../draft/flow.js';
import type { ScriptLine } from '../draft/script-lines.js';

/** Warns of each script that cannot be parsed, so that `validate` and `import` find it without a request. */
export function noteSyntaxErrors(flow: DraftFlow): void {
  // Bruno's steps each hold the scripts that they inherit.
  const seen = new Set<string>();
  for (const owner of [flow, ...flow.allSteps]) {
    for (const phase of ['before', 'after'] as const) {
      const scripts = [owner.defaults[phase], 'before' in owner ? owner[phase] : []].flat();
      for (const script of scripts.filter((each) => typeof each === 'string')) {
        const index = seen.has(script) ? undefined : faultyLineIn(script);
        seen.add(script);
        if (index === undefined) continue;
        const line = lineAmong(owner.scriptLines[phase] ?? [], script, index);
        // The parser's own message may quote a credential.
        owner.note(line?.at ?? owner.at, 'This script has a syntax error, so it fails when it runs');
      }
    }
  }
}

/** Counts from 0. The script is only compiled here: it runs in the sandbox, as an async function's body. */
function faultyLineIn(script: string): number | undefined {
  try {
    return void new Script(`(async function () {\n${script}\n})`, { filename: 'script' });
  } catch (error) {
    const { name, stack = '' } = error as Error;
    return name === 'SyntaxError' ? Number(/^script:(\d+)/.exec(stack)?.[1] ?? 2) - 2 : undefined;
  }
}

/** `lines` are those of several scripts, one after another. */
function lineAmong(lines: ScriptLine[], script: string, index: number): ScriptLine | undefined {
  const own = script.split('\n');
  const start = lines.findIndex((_, first) =>
    own.every((text, offset) => lines[first + offset]?.text.trim() === text.trim()),
  );
  return start < 0 ? undefined : lines[start + Math.min(index, own.length - 1)];
}
