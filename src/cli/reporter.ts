import type { Reporter } from '../engine/pipeline.js';
import { writeReports, type ReportTargets } from '../engine/reports.js';
import { exitCodeOf } from './exit-code.js';
import type { Progress } from './progress.js';
import { prepareReportFiles } from '../engine/report-files.js';

/** Ends a command: prints the outcome, sets the exit code and writes the reports that the flags ask for. */
export function commandReporter(
  progress: Progress,
  targets: ReportTargets,
  isInput?: (file: string) => boolean,
): Reporter {
  return {
    onBegin: () => prepareReportFiles(targets, isInput),
    async onEnd(result) {
      progress.finish(result);
      process.exitCode = exitCodeOf(result);
      await writeReports(result, targets);
    },
  };
}
