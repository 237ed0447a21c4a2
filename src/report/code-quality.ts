import { createHash } from 'node:crypto';
import path from 'node:path';
import { flowKey, type RunResult } from '../run/result.js';
import { repositoryRoot } from '../source/workspace.js';
import { clip } from './clip.js';
import { failuresOf, summarizeFailure } from './failures.js';
import { printableJson } from './printable.js';
import { headline } from './totals.js';

interface Finding {
  check: 'assertion' | 'step' | 'file' | 'run';
  description: string;
  severity: 'minor' | 'major' | 'blocker';
  file: string;
  line: number;
  /** What tells this finding from others. It holds no line or value, so that GitLab knows it again in the next run. */
  identity: unknown[];
}

const LONGEST_DESCRIPTION = 1000;

function findingsOf(result: RunResult): Finding[] {
  const faults = result.diagnostics.flatMap(({ file, line = 1, message, warn }): Finding[] => {
    if (file === undefined) return [];
    const severity = warn ? 'minor' : 'blocker';
    return [{ check: 'file', description: message, severity, file, line, identity: [file, message] }];
  });
  const failures = failuresOf(result)
    .filter(({ notEvaluated }) => !notEvaluated)
    .map((failure): Finding => ({
      check: failure.text === undefined ? 'step' : 'assertion',
      description: `${failure.title}: ${summarizeFailure(failure)}`,
      severity: failure.warn ? 'minor' : 'major',
      file: failure.file,
      line: failure.line,
      identity: [flowKey(failure.flow), failure.step.id, failure.text],
    }));
  const isUnexplained = result.status === 'error' && !faults.some(({ severity }) => severity === 'blocker');
  return [...(isUnexplained ? [runFinding(result)] : []), ...faults, ...failures];
}

/** GitLab would read an empty report as "everything is fixed", and it takes no finding without a place. */
function runFinding(result: RunResult): Finding {
  const file = result.flows[0]?.file ?? 'stepgate.yaml';
  return { check: 'run', description: headline(result), severity: 'blocker', file, line: 1, identity: [] };
}

/** GitLab's Code Quality report. A result names files from `cwd`, and GitLab wants them from the repository's root. */
export function renderCodeQuality(result: RunResult, cwd: string): string {
  const root = repositoryRoot(cwd);
  const seen = new Map<string, number>();
  const entries = findingsOf(result).map(({ check, description, severity, file, line, identity }) => {
    const where = path.relative(root, path.resolve(cwd, file)).split(path.sep).join('/');
    // GitLab shows only the first finding of each fingerprint.
    const key = JSON.stringify([check, where, identity]);
    const occurrence = (seen.get(key) ?? 0) + 1;
    seen.set(key, occurrence);
    return {
      description: clip(description.replace(/\s*\n\s*/g, ' '), LONGEST_DESCRIPTION),
      check_name: `stepgate/${check}`,
      fingerprint: createHash('sha256').update(`${key}${occurrence}`).digest('hex'),
      severity,
      location: { path: where, lines: { begin: line } },
    };
  });
  return `${printableJson(entries, 2)}\n`;
}
